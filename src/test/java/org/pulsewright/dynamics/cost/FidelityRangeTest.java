package org.pulsewright.dynamics.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.model.spec.Table;

class FidelityRangeTest {
  private static final ProblemSpec PAIR =
      Specs.change(Specs.PAIR, "target.gate=").withTables(Section.DECOHERENCE, List.of());

  /** Jumps are written as "sm[1]", or "lost sm[1]", with commas between them. */
  private static Optional<FidelityRange> under(String jumps) {
    List<Table> tables =
        Stream.of(jumps.split(", "))
            .map(
                jump ->
                    Table.of(Section.DECOHERENCE)
                        .with(Keys.OPERATOR, jump.replace("lost ", ""))
                        .with(Keys.TIME, "1 us")
                        .with(Keys.LOST, String.valueOf(jump.startsWith("lost"))))
            .toList();
    return FidelityRange.ofMixedStart(
        Specs.change(PAIR, "target.initial_density=1 + 0.5 Z[1] & target.observable=X[2]")
            .withTables(Section.DECOHERENCE, tables)
            .resolve());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        // A polarisation P can be moved or inverted, and no more: (1 ± P) / 2.
        "1 + 0.5 Z[1]; observable=X[2]; 0.25; 0.75",
        "1 + 1e-5 Z[1]; observable=3 + 7 Z[2]; 0.499995; 0.500005",
        "1 + Z[1]; observable=Z[1] Z[2]; 0; 1",
        // Populations 0.4, 0.3, 0.2, 0.1 against weights 1, ½, ½, 0.
        "1 + 0.4 Z[1] + 0.2 Z[2]; observable=X[1] + Y[2]; 0.35; 0.65",
        "1 + 0.4 Z[1] + 0.2 Z[2]; state=|00> + |11>; 0.1; 0.4",
        "1 + Z[1]; state=11; 0; 0.5"
      })
  void sortedEigenvaluesGiveTheRange(String start, String aim, double least, double bound) {
    FidelityRange range =
        FidelityRange.ofMixedStart(
                Specs.change(PAIR, "target.initial_density=" + start + " & target." + aim)
                    .resolve())
            .orElseThrow();
    assertThat(range.least()).isCloseTo(least, within(1e-13));
    assertThat(range.bound()).isCloseTo(bound, within(1e-13));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Z[i]",
        "X[1] + Z[2]",
        "sm[1], sp[1]",
        "lost sm[1]",
        "Z[1], lost sm[2]",
        "sm[1], lost sp[1]"
      })
  void unitalChannelsAndLossKeepTheBound(String jumps) {
    assertThat(under(jumps).orElseThrow().bound()).isCloseTo(0.75, within(1e-13));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"sm[1]", "sm[1], sp[2]", "sm[1], 0.999 sp[1]", "sm[1] sp[2]", "sm[1], lost sm[1]"})
  void decayCanPurifyAndSoLeavesNoBound(String jumps) {
    assertThat(under(jumps)).isEmpty();
  }

  @Test
  void aPureStartHasNone() {
    assertThat(FidelityRange.ofMixedStart(Specs.change(PAIR, "target.observable=X[2]").resolve()))
        .isEmpty();
  }
}
