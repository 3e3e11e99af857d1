package org.pulsewright.analysis.sampling;

import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * The error 1 − F of a pulse at random points.
 *
 * @param shortcutError if the ket shortcut served, its error: twice the most that it differed from
 *     the exact runs that checked it
 * @param simulations how many times the full dynamics ran
 */
@SuppressWarnings("ArrayRecordComponent")
public record ErrorDistribution(
    double[][] points, double[] errors, OptionalDouble shortcutError, int simulations) {

  public double mean() {
    return Arrays.stream(errors).average().orElseThrow();
  }

  /** The standard error of the mean; zero for a single sample. */
  public double standardError() {
    double mean = mean();
    double squares = Arrays.stream(errors).map(error -> (error - mean) * (error - mean)).sum();
    return Math.sqrt(squares / Math.max(1, errors.length - 1) / errors.length);
  }

  /** The errors in rising order: the CDF reaches (i + 1) / n at entry i. */
  public double[] sorted() {
    return Arrays.stream(errors).sorted().toArray();
  }

  /** The error that this fraction of the samples stays below, interpolated between neighbours. */
  public double quantile(double fraction) {
    double[] sorted = sorted();
    double position = fraction * (sorted.length - 1);
    int below = (int) position;
    int above = Math.min(below + 1, sorted.length - 1);
    return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
  }

  /** The fraction of the samples between each two rising edges. The end bins take the rest. */
  public double[] histogram(double[] edges) {
    double[] fractions = new double[edges.length - 1];
    int bin = 0;
    for (double error : sorted()) {
      while (bin < fractions.length - 1 && error >= edges[bin + 1]) {
        bin++;
      }
      fractions[bin] += 1.0 / errors.length;
    }
    return fractions;
  }
}
