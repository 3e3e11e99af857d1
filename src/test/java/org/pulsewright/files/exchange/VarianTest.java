package org.pulsewright.files.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pulsewright.files.exchange.Imports.assertWaveform;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Section;

class VarianTest extends ImportTestBase {
  private static final String SIZE = "duration=20 ns & peak=20 MHz";
  private static final String DEC_ROWS = "9 90 511.5\n18 180 1023 1\n9 0 1023 0\n0 0 1023 0\n";

  @Test
  void rfRowsHaveCountsGatesAndDefaults() {
    Path file =
        file("a.RF", "0\t511.5\n450.0\t1023.0\t2.0 # along y\n180\t1023\t0\n0\t1023\t1\t0\n");
    Pulse pulse = read(file, QUBIT, SIZE);
    assertWaveform(pulse, 0, 10, 0, 0, 0);
    assertWaveform(pulse, 1, 0, 20, 20, 0);
    assertThat(notes).contains("The gate is off in 1 row");
    assertWaveform(read(file("b.RF", "180\n0 511.5 3\n"), QUBIT, SIZE), 0, -20, 10, 10, 10);
    assertThat(notes).contains("short rows, first on line 1");
    assertWaveform(
        read("# EXCITEWIDTH 1.37\n\t 0\t 1024\t 1\n\t 180\t 512\t 1\n", SIZE), 0, 20, 20, -10, -10);
  }

  @Test
  void aCountOfZeroSetsTheFullScaleOfTheRowsBelow() {
    Path file = file("a.RF", "0 511.5 1\n0 500 0 0\n0 500 1\n0 250 1\n0 4095 0\n0 819 1\n");
    assertWaveform(read(file, QUBIT, SIZE), 0, 10, 20, 10, 4);
    assertThat(notes).contains("Line 2", "is 500").doesNotContain("gate");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "a.DEC, '', by the file it is 5 MHz",
    "a.dec, # Pbox 0.02, ''",
    "a, # Pbox/# type      = d   mod = n, ''",
    "a.txt, # Pbox/#  length  phase  amplitude  gate, ''",
    "a.RF, # Pbox/# type = d, goes by its ending"
  })
  void aDecPatternStartsWithTheLength(String name, String head, String warning) {
    Pulse pulse = read(file(name, head.replace('/', '\n') + "\n" + DEC_ROWS), QUBIT, SIZE);
    assertWaveform(pulse, 0, 0, -20, -20, 0);
    assertWaveform(pulse, 1, 10, 0, 0, 0);
    assertThat(warnings).contains(warning).matches(text -> text.isEmpty() == warning.isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"duration=20 ns", "peak=75 MHz", "peak=75 MHz & from=varian"})
  void theTurnsOfADecPatternTieItsDurationToItsPower(String answer) {
    Path composite = file("a.DEC", "90 0\n180 180\n270 0\n");
    Pulse pulse = read(composite, QUBIT, answer + " & fit=keep");
    assertWaveform(pulse, 0, 75, -75, -75, 75, 75, 75);
    assertThat(pulse.grid().duration()).isCloseTo(20, within(1e-12));
  }

  @Test
  void theLengthsOfPboxSayNothingOfThePower() {
    assertThatThrownBy(() -> read(file("a.DEC", "# Pbox\n" + DEC_ROWS), QUBIT, "duration=20 ns"))
        .hasMessageContaining("Give --peak");
  }

  @ParameterizedTest
  @CsvSource({
    "a, 0 1023 1, needs the ending .DEC",
    "a.RF, 0 1023 1.5, count of 1.5",
    "a.RF, 0 1023 256, count of 256",
    "a.DEC, 90 0 -5, below zero"
  })
  void whatTheSpectrometerMayPlayOtherwiseIsWarnedOf(String name, String row, String warning) {
    read(file(name, row), QUBIT, SIZE + " & from=varian");
    assertThat(warnings).contains(warning);
  }

  /** The widths of a square pulse are those that VnmrJ's library states, about any axis. */
  @ParameterizedTest
  @CsvSource({"10, 0", "0, 25", "-7, 7"})
  void theHeaderHasWhatImagingSequencesRead(double x, double y) {
    String text = export(x, x, x, x, y, y, y, y);
    assertThat(value(text, "TYPE")).isEqualTo("selective");
    assertThat(value(text, "MODULATION")).isEqualTo("amplitude");
    assertThat(number(text, "EXCITEWIDTH")).isCloseTo(1.37, within(0.01));
    assertThat(number(text, "INVERTWIDTH")).isCloseTo(0.8, within(0.01));
    assertThat(number(text, "INTEGRAL")).isEqualTo(1);
    assertThat(number(text, "RF_FRACTION")).isEqualTo(0.5);
    assertThat(number(text.substring(text.indexOf("flip angle")), "of"))
        .isCloseTo(7.2 * Math.hypot(x, y), within(1e-3));
  }

  /** The width of 90x 180y 90x is from SciPy's matrix exponential and root finder. */
  @Test
  void aShapeOfSeveralPhasesHasTheWidthAtItsOwnPower() {
    String text = export(50, 0, 0, 50, 0, 50, 50, 0);
    assertThat(value(text, "MODULATION")).isEqualTo("adiabatic");
    assertThat(number(text, "INVERTWIDTH")).isCloseTo(2.63699, within(1e-4));
    assertThat(value(text, "EXCITEWIDTH")).isEqualTo(value(text, "INVERTWIDTH"));
    assertThat(number(export(new double[8]), "EXCITEWIDTH")).isEqualTo(-1);
  }

  /** Exports x and then y in MHz, under a name that holds the header's keys. */
  private static String export(double... megahertz) {
    Problem problem =
        Imports.QUBIT
            .with(Keys.TITLE, "PROTOTYPE INTEGRAL 3 RF_FRACTION 7")
            .remove(Section.CONTROL, 2)
            .resolve();
    double[] amplitudes = Arrays.stream(megahertz).map(Unit.MHZ::toInternal).toArray();
    return Imports.export(PulseFormat.VARIAN, problem, new Pulse(problem.grid(), amplitudes))
        .text();
  }

  /** As VnmrJ finds it: the word after the first that contains the key. */
  private static String value(String text, String key) {
    List<String> words = List.of(text.substring(text.indexOf(key)).split("\\s+", -1));
    return words.get(1);
  }

  private static double number(String text, String key) {
    return Double.parseDouble(value(text, key));
  }

  @Test
  void aPeakThatContradictsTheLengthsIsWarnedOf() {
    Path file = file("turn.DEC", "180 0 1023\n180 90 1023\n");
    read(file, QUBIT, "duration=20 ns & peak=10 MHz");
    assertThat(warnings)
        .isEqualTo("--peak is given as 10 MHz, which is used, but by the file it is 50 MHz.");

    read(file, QUBIT, "duration=20 ns & peak=49.9 MHz");
    assertThat(warnings).isEmpty();
  }
}
