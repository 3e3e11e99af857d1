package org.pulsewright.files.exchange.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Krotov keeps N slices p and writes N + 1 points: c_0 = p_0, c_i = (p_(i−1) + p_i)/2 and c_N =
 * p_(N−1). The first N points give the slices back, and the last one is then a check.
 */
final class KrotovMeans {
  /** The check allows so many standard deviations of the error that rounding sums up to. */
  private static final double DEVIATIONS = 4;

  /** Where that is above this share of the peak, the numbers are too short to be rounded ones. */
  private static final double COARSEST = 0.01;

  /** Slices that vary so many times more than their points are an alternating artefact. */
  private static final double ZIGZAG = 2.5;

  private KrotovMeans() {}

  static double[] slices(double[] points) {
    double[] slices = Arrays.copyOf(points, points.length - 1);
    for (int i = 1; i < slices.length; i++) {
      slices[i] = 2 * points[i] - slices[i - 1];
    }
    return slices;
  }

  /**
   * Whether the points pass the check. A symmetric shape on an even number of points passes by its
   * symmetry alone, so there the slices must also be plausible: a square pulse would give 0, 2, 0,
   * 2, …
   */
  static boolean shownBy(double[] points) {
    double[] slices = slices(points);
    double tolerance = tolerance(points);
    return Math.abs(slices[slices.length - 1] - points[points.length - 1]) <= tolerance
        && !(isSymmetric(points, tolerance) && variation(slices) > ZIGZAG * variation(points));
  }

  /** A file has a fixed number of decimals or of digits, which its longest numbers show. */
  private static double tolerance(double[] points) {
    List<BigDecimal> written =
        Arrays.stream(points)
            .filter(point -> point != 0)
            .mapToObj(point -> BigDecimal.valueOf(point).stripTrailingZeros())
            .toList();
    int digits = written.stream().mapToInt(BigDecimal::precision).max().orElse(0);
    int decimals = written.stream().mapToInt(BigDecimal::scale).max().orElse(0);
    double variance = 0;
    for (BigDecimal number : written) {
      int lastPlace = Math.max(number.precision() - number.scale() - digits, -decimals);
      // A point counts twice in the sum, and its error is uniform within one last place.
      variance += Math.pow(2 * Math.pow(10, lastPlace), 2) / 12;
    }
    double peak = Arrays.stream(points).map(Math::abs).max().orElseThrow();
    double rounding = DEVIATIONS * Math.sqrt(variance);
    return (rounding <= COARSEST * peak ? rounding : 0) + 4 * points.length * Math.ulp(peak);
  }

  /** Whether the magnitudes, without the zeros around them, read the same backwards. */
  private static boolean isSymmetric(double[] points, double tolerance) {
    IntSummaryStatistics on =
        IntStream.range(0, points.length).filter(i -> points[i] != 0).summaryStatistics();
    return IntStream.rangeClosed(on.getMin(), on.getMax())
        .allMatch(
            i ->
                Math.abs(Math.abs(points[i]) - Math.abs(points[on.getMin() + on.getMax() - i]))
                    <= tolerance);
  }

  private static double variation(double[] values) {
    return IntStream.range(1, values.length)
        .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
        .sum();
  }
}
