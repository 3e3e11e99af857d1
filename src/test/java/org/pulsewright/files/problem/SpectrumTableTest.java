package org.pulsewright.files.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.text.InputException;

class SpectrumTableTest {
  private static SpectrumTable parse(String lines) {
    return SpectrumTable.parse(lines.replace('¶', '\n'), "s.csv");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "f (K Hz),S¶1.5,100¶20,1|kHz|0",
        "S (1/Hz),Frequency (kHz)¶100,1.5¶1,20|kHz|0",
        "Flux noise¶¶Frequenz [MHz];S¶20;1,0¶1,5;100,0|MHz|0",
        "' # freq_Hz psd¶0 7e9¶1.5 100¶20 1'|Hz|1",
        "1.5\t100¶20\t1|Hz|1",
        "f/GHz,PSD (dBc/Hz)¶1.5,20¶20,0|GHz|1",
        "omega,PSD¶rad/us,a.u.¶1.5,100¶20,1|rad/us|0",
        "f (Hz),noise (V/sqrt(Hz))¶1.5,10¶20,1|Hz|1"
      })
  void tablesAreReadAsPeopleSaveThem(String lines, String unit, int notes) {
    SpectrumTable spectrum = parse(lines);
    Table noise = spectrum.into(Table.of(Section.NOISE).with(Keys.CORRELATION_TIME, "1 ns"));

    assertThat(noise.values().values())
        .containsExactly("[1.5 %1$s, 20 %1$s]".formatted(unit), "[100, 1]");
    assertThat(spectrum.notes()).hasSize(notes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "f,S,T¶1,2,3¶2,3,4|two columns",
        "f,S¶1,-80¶2,-90|line 2: A density must be above zero",
        "f,S¶1,5¶1,6|line 3: The frequency 1 is given twice",
        "f,S¶0,5¶1,6|two or more",
        "f (kHz),S¶n/a,7¶1,5¶2,6|line 2: The row",
        "f (mHz),S¶1,5¶2,6|millihertz"
      })
  void aBadTableNamesItsCause(String lines, String message) {
    assertThatThrownBy(() -> parse(lines))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aLongTableIsAveragedAndKeepsItsShape() {
    SpectrumTable spectrum =
        parse(
            IntStream.rangeClosed(1, 20_000)
                .mapToObj(f -> f + "," + 1.0 / f)
                .collect(Collectors.joining("¶")));

    assertThat(spectrum.points()).hasSizeLessThanOrEqualTo(1000).containsKeys(1.0, 20_000.0);
    assertThat(spectrum.points())
        .allSatisfy((f, density) -> assertThat(f * density).isBetween(0.9999, 1.0001));
    assertThat(spectrum.notes()).anyMatch(note -> note.contains("Averaged 20000 points"));
  }
}
