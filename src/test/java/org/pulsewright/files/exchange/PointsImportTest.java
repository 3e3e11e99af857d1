package org.pulsewright.files.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pulsewright.files.exchange.Imports.assertWaveform;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.model.Unit;

/** Tables whose rows are points that include both ends. */
class PointsImportTest extends ImportTestBase {
  private static final String UNITS = "time-unit=ns & amplitude-unit=MHz & controls=x & fit=keep";
  private static final String QUANDARY = "# time p(t) q(t) f(t)\n0 %1$s 0 0\n20 %1$s 0 0\n";

  private static String table(String style, double... points) {
    return IntStream.range(0, points.length)
        .mapToObj(i -> String.format(Locale.ROOT, "%s " + style, 5 * i, points[i]))
        .collect(Collectors.joining("\n", "# tlist pulse\n", "\n"));
  }

  @Test
  void krotovsMeansAreInverted() {
    String means = table("%s", 1, 2, 2.5, 3.5, 5);
    assertWaveform(read(means, UNITS), 0, 1, 3, 2, 5);
    assertThat(notes).contains("inverted");
    assertWaveform(read(means, UNITS + " & rows=samples"), 0, 1.5, 2.25, 3, 4.25);
    assertThat(notes).contains("mean of two").doesNotContain("inverted");
  }

  @ParameterizedTest
  @ValueSource(strings = {"%.18e", "%.5e", "%.4f", "%.6g"})
  void theFilesRoundingIsAllowedForAndNoMore(String style) {
    double[] slices = new SplittableRandom(1).doubles(200, -30, 30).toArray();
    double[] points = new double[201];
    Arrays.setAll(points, i -> (slices[Math.max(0, i - 1)] + slices[Math.min(199, i)]) / 2);
    assertThat(
            Arrays.stream(read(table(style, points), UNITS).waveform(0))
                .map(Unit.MHZ::fromInternal)
                .toArray())
        .containsExactly(slices, within(3e-3));
    points[200] += 0.02;
    read(table(style, points), UNITS);
    assertThat(notes).contains("mean of two");
  }

  @Test
  void aSquarePulsePassesByItsSymmetryAloneAndIsAveraged() {
    String square = table("%s", 0, 4, 4, 4, 4, 0);
    assertWaveform(read(square, UNITS), 0, 2, 4, 4, 4, 2);
    assertWaveform(read(square, UNITS + " & rows=means"), 0, 0, 8, 0, 8, 0);
    assertWaveform(read(table("%s", 0, 2, 4, 4, 2, 0), UNITS), 0, 0, 4, 4, 4, 0);
  }

  @Test
  void quandarysUnitCanBeGivenAndIsDoubtedWhereOnlyTheOtherFits() {
    String old = QUANDARY.formatted(Unit.MHZ.toInternal(10));
    assertWaveform(read(old, "amplitude-unit=rad/ns"), 0, 20, 20, 20, 20);
    assertThat(warnings).isEmpty();
    read(old, "");
    assertThat(warnings).contains("--amplitude-unit rad/ns");
    read(QUANDARY.formatted(5), "");
    assertThat(warnings).contains("limit").doesNotContain("--amplitude-unit");
  }
}
