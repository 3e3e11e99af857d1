package org.pulsewright.numerics.linalg;

import java.util.Arrays;

/**
 * Many unit quaternions exp(v) = cos θ + sinc θ · v with θ = |v|, in one array for each part. Every
 * loop is short and uses a single index, so that the JIT turns it into vector instructions.
 */
public final class Quaternions {
  /** Up to this θ², the series are exact to round-off. Larger angles are halved first. */
  private static final double SERIES_SQUARE = 0.2;

  private final int count;
  private final double[][] v;
  private final double[] square;
  private final double[] sinc;

  /** The parts w, x, y and z. */
  private final double[][] parts;

  private final double[][] scratch;
  private final double[] along;
  private final double[] across;

  public Quaternions(int count) {
    this.count = count;
    v = new double[3][count];
    square = new double[count];
    sinc = new double[count];
    parts = new double[4][count];
    scratch = new double[4][count];
    along = new double[count];
    across = new double[count];
  }

  /** The three parts of v, for the caller to fill before {@link #exponentiate}. */
  public double[][] exponents() {
    return v;
  }

  public void exponentiate() {
    Arrays.fill(square, 0);
    for (double[] part : v) {
      Doubles.addProduct(square, 1, part, part);
    }
    int halvings = 0;
    for (double s = largest(square); s > SERIES_SQUARE && s < Double.POSITIVE_INFINITY; s /= 4) {
      halvings++;
    }
    cosSeries(square, Math.scalb(1.0, -2 * halvings), parts[0]);
    sincSeries(square, Math.scalb(1.0, -2 * halvings), sinc);
    for (; halvings > 0; halvings--) {
      doubleAngles(square, Math.scalb(2.0, -2 * halvings), parts[0], sinc);
    }
    for (int part = 0; part < 3; part++) {
      multiply(1, sinc, v[part], parts[part + 1]);
    }
  }

  /** Each one times the one that is {@code lag} places earlier, or times 1 where there is none. */
  public void timesEarlier(int lag, double[][] product) {
    for (int part = 0; part < 4; part++) {
      Arrays.fill(scratch[part], 0, lag, part == 0 ? 1 : 0);
      System.arraycopy(parts[part], 0, scratch[part], lag, count - lag);
    }
    double[][] a = parts;
    double[][] b = scratch;
    difference(a[0], b[0], a[1], b[1], product[0]);
    addProducts(-1, a[2], b[2], a[3], b[3], product[0]);
    for (int i = 1; i <= 3; i++) {
      int j = i % 3 + 1;
      int k = j % 3 + 1;
      difference(a[j], b[k], a[k], b[j], product[i]);
      addProducts(1, a[0], b[i], a[i], b[0], product[i]);
    }
  }

  /** Turns each vector m about its v by −2θ, which gives exp(−v) · m · exp(v). */
  public void turnBack(double[][] m) {
    multiply(2, sinc, sinc, along);
    multiply(-2, sinc, parts[0], across);
    turn(m);
  }

  /** Replaces each vector m by its mean as it turns about v by angles from 0 to −2θ. */
  public void meanTurnBack(double[][] m) {
    double[] cos = parts[0];
    for (int i = 0; i < along.length; i++) {
      along[i] = (1 - sinc[i] * cos[i]) / (square[i] + Double.MIN_NORMAL);
    }
    multiply(-1, sinc, sinc, across);
    turn(m);
  }

  /** m += along · v × (v × m) + across · v × m. */
  private void turn(double[][] m) {
    for (int i = 0; i < 3; i++) {
      cross(v, m, i, scratch[i]);
    }
    for (int i = 0; i < 3; i++) {
      cross(v, scratch, i, scratch[3]);
      addProducts(1, along, scratch[3], across, scratch[i], m[i]);
    }
  }

  private static void cross(double[][] a, double[][] b, int part, double[] out) {
    int j = (part + 1) % 3;
    int k = (part + 2) % 3;
    difference(a[j], b[k], a[k], b[j], out);
  }

  private static void difference(double[] a, double[] b, double[] c, double[] d, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = a[i] * b[i] - c[i] * d[i];
    }
  }

  private static void addProducts(
      double factor, double[] a, double[] b, double[] c, double[] d, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] += factor * (a[i] * b[i] + c[i] * d[i]);
    }
  }

  private static void multiply(double factor, double[] a, double[] b, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = factor * a[i] * b[i];
    }
  }

  private static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      if (value > largest) {
        largest = value;
      }
    }
    return largest;
  }

  private static void cosSeries(double[] square, double scale, double[] cos) {
    for (int i = 0; i < cos.length; i++) {
      double s = scale * square[i];
      double tail = 1.0 / 40320 + s * (-1.0 / 3628800 + s * (1.0 / 479001600));
      cos[i] = 1 + s * (-1.0 / 2 + s * (1.0 / 24 + s * (-1.0 / 720 + s * tail)));
    }
  }

  private static void sincSeries(double[] square, double scale, double[] sinc) {
    for (int i = 0; i < sinc.length; i++) {
      double s = scale * square[i];
      double tail = 1.0 / 362880 + s * (-1.0 / 39916800 + s * (1.0 / 6227020800L));
      sinc[i] = 1 + s * (-1.0 / 6 + s * (1.0 / 120 + s * (-1.0 / 5040 + s * tail)));
    }
  }

  /** cos 2θ = 1 − 2θ² sinc² θ and sinc 2θ = sinc θ cos θ, where 2θ² is scale · square. */
  private static void doubleAngles(double[] square, double scale, double[] cos, double[] sinc) {
    for (int i = 0; i < cos.length; i++) {
      double half = sinc[i];
      sinc[i] = half * cos[i];
      cos[i] = 1 - scale * square[i] * half * half;
    }
  }
}
