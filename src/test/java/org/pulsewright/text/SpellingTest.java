package org.pulsewright.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
  private static final List<String> KNOWN =
      List.of("operator", "strength", "sites", "duration", "cnot", "x", "--force");

  @ParameterizedTest
  @CsvSource({
    "stregnth,strength",
    "Operater,operator",
    "cnto,cnot",
    "dur,duration",
    "strength_mhz,strength",
    "--forse,--force"
  })
  void aSlipFindsItsWord(String wrong, String meant) {
    assertThat(Spelling.hint(wrong, KNOWN)).startsWith(" Did you mean \"" + meant + "\"?");
  }

  @ParameterizedTest
  @CsvSource({"temperature", "envelope", "q", "states2", "--fast"})
  void anUnlikeWordOnlyGetsTheChoices(String wrong) {
    assertThat(Spelling.hint(wrong, KNOWN)).startsWith(" The choices are operator, strength");
  }
}
