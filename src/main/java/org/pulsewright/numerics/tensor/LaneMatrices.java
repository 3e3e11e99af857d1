package org.pulsewright.numerics.tensor;

import java.util.Arrays;

/**
 * Exponentials of small real matrices and their derivatives, a matrix to each vector lane. An array
 * holds entry (row, column) of lane l at (row · n + column) · lanes + l.
 */
public final class LaneMatrices {
  private static final double ROUND_OFF = 1e-16;

  /** Larger matrices are halved before the series, and the result is squared. */
  private static final double SERIES_NORM = 1;

  private final Kernel kernel = Kernels.BEST;
  private final int lanes = kernel.lanes();
  private final int n;
  private final double[] identity;
  private final double[] zero;
  private double[] current;
  private double[] next;

  public LaneMatrices(int n) {
    this.n = n;
    identity = allocate();
    zero = allocate();
    current = allocate();
    next = allocate();
    for (int i = 0; i < n; i++) {
      Arrays.fill(identity, index(i, i), index(i, i) + lanes, 1);
    }
  }

  public double[] allocate() {
    return new double[n * n * lanes];
  }

  /** Where the lanes of an entry begin. */
  public int index(int row, int column) {
    return (row * n + column) * lanes;
  }

  /** Where they begin in the transposed matrix. */
  public int transposedIndex(int row, int column) {
    return (column * n + row) * lanes;
  }

  /**
   * out = exp(sign · G).
   *
   * @param norm at least the norm of every lane's G
   */
  public void exponential(int sign, double[] generator, double norm, double[] out) {
    int squarings = Math.max(0, Math.getExponent(norm / SERIES_NORM) + 1);
    double scale = Math.scalb(1.0, -squarings);
    System.arraycopy(identity, 0, current, 0, identity.length);
    for (int k = taylorTerms(norm * scale, ROUND_OFF); k > 0; k--) {
      kernel.multiply(n, sign * scale / k, generator, current, identity, next);
      swap();
    }
    for (int i = 0; i < squarings; i++) {
      multiply(current, current, next);
      swap();
    }
    System.arraycopy(current, 0, out, 0, out.length);
  }

  /** out = a · b, into a third array. */
  public void multiply(double[] a, double[] b, double[] out) {
    kernel.multiply(n, 1, a, b, zero, out);
  }

  /**
   * Turns a change of exp(G) · exp(−G), as seen by tr(M ·), into a change of G. As d exp(G) ·
   * exp(−G) = Σ ad_G^k(dG) / (k+1)!, M becomes Σ (−ad_G)^k(M) / (k+1)!, in place. It loses about a
   * digit for each unit of the norm.
   */
  public void pullBack(double[] generator, double norm, double[] m) {
    System.arraycopy(m, 0, current, 0, m.length);
    for (int k = taylorTerms(2 * norm, ROUND_OFF); k > 1; k--) {
      kernel.multiply(n, 1.0 / k, current, generator, m, next);
      kernel.multiply(n, -1.0 / k, generator, current, next, next);
      swap();
    }
    System.arraycopy(current, 0, m, 0, m.length);
  }

  /** The degree from which the terms x^k / k! of exp(x) stay below a tolerance. */
  public static int taylorTerms(double x, double tolerance) {
    int degree = 1;
    for (double term = x * x / 2; term > tolerance; term *= x / (degree + 1)) {
      degree++;
    }
    return degree;
  }

  private void swap() {
    double[] old = current;
    current = next;
    next = old;
  }
}
