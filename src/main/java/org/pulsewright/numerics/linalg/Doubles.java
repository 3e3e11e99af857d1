package org.pulsewright.numerics.linalg;

/** Loops over whole arrays of equal length. */
public final class Doubles {
  private Doubles() {}

  public static double dot(double[] a, double[] b) {
    return dot(a, b, 0, a.length);
  }

  /** Of the first entries of a, and those of b from an index on. */
  static double dot(double[] a, double[] b, int from, int length) {
    // Four sums, so that each addition need not wait for the one before.
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i < length - 3; i += 4) {
      first += a[i] * b[from + i];
      second += a[i + 1] * b[from + i + 1];
      third += a[i + 2] * b[from + i + 2];
      fourth += a[i + 3] * b[from + i + 3];
    }
    for (; i < length; i++) {
      first += a[i] * b[from + i];
    }
    return first + second + third + fourth;
  }

  public static void scale(double[] values, double factor) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= factor;
    }
  }

  /** sum += factor·a·b, entry by entry. */
  public static void addProduct(double[] sum, double factor, double[] a, double[] b) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * a[i] * b[i];
    }
  }

  /** sum += factor·term. */
  public static void addScaled(double[] sum, double factor, double[] term) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * term[i];
    }
  }
}
