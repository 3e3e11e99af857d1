package org.pulsewright.analysis.map;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A polynomial Σ c[m][n]·T_m(u)·T_n(v) on the square [−1, 1]². With degree 0 in v it is a curve.
 */
final class ChebyshevSeries {
  private final double[][] coefficients;

  private ChebyshevSeries(double[][] coefficients) {
    this.coefficients = coefficients;
  }

  /**
   * The Chebyshev–Lobatto points of a degree. Those of twice the degree include them to the bit, so
   * that values found for one serve the other.
   */
  static double[] nodes(int degree) {
    return IntStream.rangeClosed(0, degree)
        .mapToDouble(k -> degree == 0 ? 0 : Math.sin(Math.PI * ((degree - 2.0 * k) / (2 * degree))))
        .toArray();
  }

  /** The polynomial through values at the {@link #nodes} of both axes. */
  static ChebyshevSeries through(double[][] values) {
    return new ChebyshevSeries(
        alongBoth(values, ChebyshevSeries::transform, ChebyshevSeries::transform));
  }

  double at(double u, double v) {
    return sum(Arrays.stream(coefficients).mapToDouble(row -> sum(row, v)).toArray(), u);
  }

  /** The values at every pair of a u and a v. */
  double[][] on(double[] us, double[] vs) {
    return alongBoth(
        coefficients,
        row -> Arrays.stream(us).map(u -> sum(row, u)).toArray(),
        row -> Arrays.stream(vs).map(v -> sum(row, v)).toArray());
  }

  int degree(int axis) {
    return (axis == 0 ? coefficients.length : coefficients[0].length) - 1;
  }

  /** Σ|c| over the terms above a degree along one axis: the most that dropping them can change. */
  double tail(int axis, int degree) {
    double sum = 0;
    for (int m = 0; m < coefficients.length; m++) {
      for (int n = 0; n < coefficients[m].length; n++) {
        sum += (axis == 0 ? m : n) > degree ? Math.abs(coefficients[m][n]) : 0;
      }
    }
    return sum;
  }

  private static double[][] alongBoth(
      double[][] table, UnaryOperator<double[]> alongU, UnaryOperator<double[]> alongV) {
    double[][] half = Arrays.stream(table).map(alongV).toArray(double[][]::new);
    return transposed(Arrays.stream(transposed(half)).map(alongU).toArray(double[][]::new));
  }

  private static double[][] transposed(double[][] table) {
    return IntStream.range(0, table[0].length)
        .mapToObj(column -> Arrays.stream(table).mapToDouble(row -> row[column]).toArray())
        .toArray(double[][]::new);
  }

  /** The type-I cosine transform: c_m = (2/N) Σ″ f_k T_m(x_k), with first and last halved. */
  private static double[] transform(double[] values) {
    int degree = values.length - 1;
    if (degree == 0) {
      return values;
    }
    double[] halved = values.clone();
    halved[0] /= 2;
    halved[degree] /= 2;
    // T_m(x_k) = T_k(x_m), so each coefficient is itself a Chebyshev sum.
    double[] series = Arrays.stream(nodes(degree)).map(x -> 2 * sum(halved, x) / degree).toArray();
    series[0] /= 2;
    series[degree] /= 2;
    return series;
  }

  /** Clenshaw's recurrence. */
  private static double sum(double[] series, double x) {
    double next = 0;
    double afterNext = 0;
    for (int m = series.length - 1; m > 0; m--) {
      double current = series[m] + 2 * x * next - afterNext;
      afterNext = next;
      next = current;
    }
    return series[0] + x * next - afterNext;
  }
}
