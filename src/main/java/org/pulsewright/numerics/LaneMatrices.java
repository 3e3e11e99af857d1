package org.pulsewright.numerics;

import java.util.Arrays;

/**
 * Exponentials of small real matrices and their derivatives, a matrix to each vector lane. An array
 * holds entry (row, column) of lane l at (row · n + column) · lanes + l.
 */
public final class LaneMatrices {
  private static final double ROUND_OFF = 1e-17;

  /** Larger matrices are halved before the series, and the result is squared. */
  private static final double SERIES_NORM = 1;

  private final Kernel kernel = Kernels.BEST;
  private final int lanes = kernel.lanes();
  private final int n;
  private final double[] identity;
  private final double[] zero;
  private final double[] transposed;
  private double[] current;
  private double[] next;

  public LaneMatrices(int n) {
    this.n = n;
    identity = allocate();
    zero = allocate();
    transposed = allocate();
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

  /**
   * exp(G), valid until the next call.
   *
   * @param norm at least the norm of every lane's G
   */
  public double[] exponential(double[] generator, double norm) {
    int squarings = Math.max(0, Math.getExponent(norm / SERIES_NORM) + 1);
    double scale = Math.scalb(1.0, -squarings);
    System.arraycopy(identity, 0, current, 0, identity.length);
    for (int k = taylorTerms(norm * scale, ROUND_OFF); k > 0; k--) {
      kernel.multiply(n, scale / k, generator, current, identity, next);
      swap();
    }
    for (int i = 0; i < squarings; i++) {
      kernel.multiply(n, 1, current, current, zero, next);
      swap();
    }
    return current;
  }

  /**
   * Turns the derivative M by a factor that follows exp(G) into the derivative by G, valid until
   * the next call. As d exp(G) · exp(−G) = Σ ad_G^k(dG) / (k+1)!, that is Σ ad_Gᵀ^k(M) / (k+1)!. It
   * loses about a digit for each unit of the norm.
   */
  public double[] pullBack(double[] generator, double norm, double[] derivative) {
    for (int row = 0; row < n; row++) {
      for (int column = 0; column < n; column++) {
        System.arraycopy(generator, index(row, column), transposed, index(column, row), lanes);
      }
    }
    System.arraycopy(derivative, 0, current, 0, derivative.length);
    for (int k = taylorTerms(2 * norm, ROUND_OFF); k > 1; k--) {
      kernel.multiply(n, 1.0 / k, transposed, current, derivative, next);
      kernel.multiply(n, -1.0 / k, current, transposed, next, next);
      swap();
    }
    return current;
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
