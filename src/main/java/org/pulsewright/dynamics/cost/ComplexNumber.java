package org.pulsewright.dynamics.cost;

import org.pulsewright.dynamics.propagator.KetBatch;

/**
 * A complex number, and its products with stretches of plain kets as {@link KetBatch} holds them.
 */
public record ComplexNumber(double re, double im) {
  /** ⟨a, b⟩ over {@code span} doubles. */
  public static ComplexNumber inner(double[] a, int aFrom, double[] b, int bFrom, int span) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < span; i += 2) {
      re += a[aFrom + i] * b[bFrom + i] + a[aFrom + i + 1] * b[bFrom + i + 1];
      im += a[aFrom + i] * b[bFrom + i + 1] - a[aFrom + i + 1] * b[bFrom + i];
    }
    return new ComplexNumber(re, im);
  }

  /** sum += this · a over {@code span} doubles. */
  public void addTimes(double[] a, int aFrom, double[] sum, int from, int span) {
    for (int i = 0; i < span; i += 2) {
      double x = a[aFrom + i];
      double y = a[aFrom + i + 1];
      sum[from + i] += re * x - im * y;
      sum[from + i + 1] += re * y + im * x;
    }
  }

  ComplexNumber times(double factor) {
    return new ComplexNumber(factor * re, factor * im);
  }

  ComplexNumber conjugate() {
    return new ComplexNumber(re, -im);
  }

  double squared() {
    return re * re + im * im;
  }

  double realOfProductWith(ComplexNumber other) {
    return re * other.re - im * other.im;
  }
}
