package org.pulsewright.files.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.numerics.linalg.ComplexNumber;
import org.pulsewright.text.InputException;

class MeasuredLineTest {
  private static final ComplexNumber ONE = new ComplexNumber(1, 0);
  private static final double CUTOFF = 0.3;
  private static final double[] EVEN =
      IntStream.rangeClosed(1, 500).mapToDouble(k -> 0.02 * k).toArray();

  /** At a frequency in GHz. */
  private static ComplexNumber onePole(double frequency, double delay) {
    return ComplexNumber.ofPhase(-2 * Math.PI * frequency * delay)
        .over(new ComplexNumber(1, frequency / CUTOFF))
        .times(0.8);
  }

  /** In the layout, f is the frequency in GHz, h in Hz, and RI, MA and DB are S21. */
  private static String rows(
      double[] frequencies, DoubleFunction<ComplexNumber> s21, String layout) {
    return Arrays.stream(frequencies)
        .mapToObj(
            f -> {
              ComplexNumber value = s21.apply(f);
              double degrees = Math.toDegrees(value.phase());
              return layout
                  .replace("f", "" + f)
                  .replace("h", "" + f * 1e9)
                  .replace("RI", value.re() + " " + value.im())
                  .replace("MA", value.abs() + " " + degrees)
                  .replace("DB", 20 * Math.log10(value.abs()) + " " + degrees);
            })
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static String twoPort(double[] frequencies, DoubleFunction<ComplexNumber> s21) {
    return "# GHz S RI R 50\n" + rows(frequencies, s21, "f 0 0 RI 0 0 0 0");
  }

  private static MeasuredLine read(
      String text, String name, double step, double carrier, boolean normalize) {
    return MeasuredLine.parse(
        text,
        name,
        new MeasuredLine.Options(OptionalDouble.of(step), Unit.GHZ.toInternal(carrier), normalize));
  }

  private static void assertFollows(
      MeasuredLine line, DoubleFunction<ComplexNumber> response, double tolerance) {
    for (int k = 0; k < line.samples().size() + 10; k++) {
      ComplexNumber sample = line.samples().get(Math.min(k, line.samples().size() - 1));
      assertThat(sample.minus(response.apply(k * line.step())).abs())
          .as("sample %s", k)
          .isLessThan(tolerance);
    }
  }

  static Stream<Arguments> spreads() {
    return Stream.of(
        Arguments.of(EVEN, 2),
        Arguments.of(EVEN, 30),
        Arguments.of(
            IntStream.rangeClosed(0, 500)
                .mapToDouble(k -> 1e-3 * Math.pow(10, k / 125.0))
                .toArray(),
            9));
  }

  /** In the last two the phase turns by more than half a cycle between neighbours. */
  @ParameterizedTest
  @MethodSource("spreads")
  void aOnePoleGivesItsDelayAndItsRise(double[] frequencies, double delay) {
    MeasuredLine line = read(twoPort(frequencies, f -> onePole(f, delay)), "a.s2p", 0.1, 0, false);
    assertThat(line.delay()).isCloseTo(delay, within(1e-3));
    assertFollows(line, t -> ONE.times(-0.8 * Math.expm1(-2 * Math.PI * CUTOFF * t)), 2e-3);
    assertThat(line.isComplex()).isFalse();
    assertThat(line.warnings()).isEmpty();
  }

  @Test
  void aDetunedResonatorGivesItsComplexResponseAboutTheCarrier() {
    double[] frequencies =
        IntStream.rangeClosed(0, 400).mapToDouble(k -> 5.95 + k / 4000.0).toArray();
    String text =
        twoPort(
            frequencies,
            f ->
                ComplexNumber.ofPhase(-2 * Math.PI * f * 30.1)
                    .over(new ComplexNumber(1, (f - 6.001) / 0.002)));
    MeasuredLine line = read(text, "a.s2p", 2, 6, true);
    assertThat(line.delay()).isCloseTo(30.1, within(0.05));
    assertFollows(
        line,
        t ->
            ONE.minus(
                ComplexNumber.ofPhase(2 * Math.PI * 0.001 * t)
                    .times(Math.exp(-2 * Math.PI * 0.002 * t))),
        2e-3);
    Table table = line.into(Table.of(Section.LINE).with(Keys.RESPONSE, "1"));
    assertThat(table.values()).containsOnlyKeys("step", "samples", "iq");
    assertThatThrownBy(() -> read(text, "a.s2p", 2, 0, false))
        .hasMessageContaining("5.95 GHz to 6.05 GHz")
        .hasMessageContaining("carrier");
  }

  /** Its excess phase is no delay, and the dip at its start must stay. */
  @Test
  void anAllPassKeepsItsStart() {
    MeasuredLine line =
        read(
            twoPort(
                EVEN,
                f ->
                    onePole(f, 3)
                        .times(new ComplexNumber(1, -f / CUTOFF))
                        .over(new ComplexNumber(1, f / CUTOFF))),
            "a.s2p",
            0.05,
            0,
            true);
    assertThat(line.delay()).isCloseTo(3, within(0.1));
    assertFollows(
        line,
        t -> {
          double x = 2 * Math.PI * CUTOFF * Math.max(0, t + line.delay() - 3);
          return ONE.times(1 - (1 + 2 * x) * Math.exp(-x));
        },
        0.02);
  }

  static Stream<Arguments> layouts() {
    String two = "[Version] 2.0\n# GHz S RI R 50\n[Number of Ports] ";
    return Stream.of(
        Arguments.of(
            "a.s2p",
            "! Defaults\n#\n",
            "f 1 0 MA 1 0 1 0 ! comment",
            "0.1 0.7 0.6 69 0.4\n0.2 0.7 0.6 69 0.4"),
        Arguments.of("a.txt", "# db R 75 hz s\n", "h -INF 0 DB\n 0 0 0 0", ""),
        Arguments.of("a.s3p", "# GHz S RI R 50\n", "f 0 0 1 1 2 2\nRI 3 3 4 4\n5 5 6 6 7 7", ""),
        Arguments.of(
            "a.ts",
            two + "2\n[Two-Port Data Order] 12_21\n[Reference]\n50 75\n[Network Data]\n",
            "f 0 0 1 1\nRI 0 0",
            "[Noise Data]\n99 0.7 0.6 69 19\n[End]"),
        Arguments.of(
            "a.ts",
            two + "3\n[Matrix Format] Lower\n[Network Data]\n",
            "f 0 0\nRI 1 1\n2 2 3 3 4 4",
            "[End]"));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void everyLayoutGivesS21AlsoFromASpreadsheet(
      String name, String header, String layout, String footer) {
    String text = header + rows(EVEN, f -> onePole(f, 2), layout) + footer;
    for (String saved :
        List.of(
            text,
            text.replace(' ', ','),
            text.replace('.', ',').replace(' ', ';'),
            text.replace('.', ',').replaceAll("\\S+", "\"$0\"").replace(' ', ','))) {
      List<Point> points = Touchstone.transmission(saved, name);
      assertThat(Touchstone.isOne(saved, name)).isTrue();
      assertThat(points).hasSize(EVEN.length);
      assertThat(Unit.GHZ.fromInternal(points.get(20).at())).isCloseTo(EVEN[20], within(1e-12));
      assertThat(points.get(20).value().minus(onePole(EVEN[20], 2)).abs()).isLessThan(1e-12);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.s1p | # GHz S RI R 50/1 0 0 | line 2: A one-port",
        "a.s2p | # GHz Z RI R 50 | Z parameters",
        "a.s2p | 1 0 0 1 0 0 0 0 0 | option line",
        "a.s2p | #/1 0 0 1 0 0 0 0/2 0 0 1 0 0 0 0 0 | line 3: With 2 ports each frequency has 9 numbers",
        "a.s2p | #/2 0 0 1 0 0 0 0 0/1 0 0 1 0 0 0 0 0 | line 3: The frequencies must rise",
        "a.s2p | #/1 0 0 1 | cut short",
        "a.csv | f (GHz),S21/1,1/2,1 | holds frequencies",
        "a.csv | t (ns),a,b/1,1,1/2,1,1 | has 3 columns",
        "a.csv | t (ns),s/1,1/1,2 | line 3: The time 1 is given twice",
        "a.csv | t (ns),s/1,0/2,0 | zero throughout",
        "a.csv | t (ns),s/0,/1,1/2,1 | needs a time and a value",
        "a.csv | t (ns),s/0,1/9,0 | cannot be made 1"
      })
  void badFilesAreRefusedWithThePlaceAndTheCause(String name, String lines, String cause) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n'), name, 1, 0, true))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(name)
        .hasMessageContaining(cause);
  }

  @Test
  void aTableLosesItsDelayAndKeepsItsGain() {
    String text = "Zeit (µs);Antwort\n0;0\n0,001;0\n0,002;0\n0,003;0,25\n0,004;0,5\n0,007;0,8\n";
    MeasuredLine line = read(text, "a.csv", 1.5, 0, false);
    assertThat(line.delay()).isCloseTo(2, within(1e-12));
    assertThat(line.texts()).containsExactly("0", "0.375", "0.6", "0.75", "0.8");
    assertThat(MeasuredLine.parse(text, "a.csv", MeasuredLine.Options.DEFAULT).step()).isEqualTo(1);
    assertThat(read(text, "a.csv", 1.5, 0, true).texts()).endsWith("0.9375", "1");
  }

  @Test
  void aTableAboutACarrierSettlesAtTheGainThere() {
    String text =
        IntStream.range(0, 1000)
            .mapToObj(
                k -> (1 + 0.01 * k) + "," + -0.8 * Math.expm1(-2 * Math.PI * CUTOFF * 0.01 * k))
            .collect(Collectors.joining("\n", "t (ns),s\n", ""));
    List<ComplexNumber> samples = read(text, "a.csv", 0.1, 0.2, false).samples();
    assertThat(samples.get(samples.size() - 1).minus(onePole(0.2, 1)).abs()).isLessThan(1e-4);
  }

  @Test
  void aResponseIsCutToWhatAProblemTakes() {
    MeasuredLine line = read("t (us),s\n0,1\n1,0.5\n", "a.csv", 0.01, 0, false);
    assertThat(line.samples()).hasSize(Limits.POINTS);
    assertThat(line.warnings()).singleElement().asString().contains("cut at 99.99 ns", "200 ps");
  }
}
