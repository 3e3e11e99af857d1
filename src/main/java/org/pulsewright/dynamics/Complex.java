package org.pulsewright.dynamics;

/**
 * A complex number, and its products with stretches of plain kets as {@link KetBatch} holds them.
 */
record Complex(double re, double im) {
  /** ⟨a, b⟩ over {@code span} doubles. */
  static Complex inner(double[] a, int aFrom, double[] b, int bFrom, int span) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < span; i += 2) {
      re += a[aFrom + i] * b[bFrom + i] + a[aFrom + i + 1] * b[bFrom + i + 1];
      im += a[aFrom + i] * b[bFrom + i + 1] - a[aFrom + i + 1] * b[bFrom + i];
    }
    return new Complex(re, im);
  }

  /** sum += this · a over {@code span} doubles. */
  void addTimes(double[] a, int aFrom, double[] sum, int from, int span) {
    for (int i = 0; i < span; i += 2) {
      double x = a[aFrom + i];
      double y = a[aFrom + i + 1];
      sum[from + i] += re * x - im * y;
      sum[from + i + 1] += re * y + im * x;
    }
  }

  Complex times(double factor) {
    return new Complex(factor * re, factor * im);
  }

  Complex conjugate() {
    return new Complex(re, -im);
  }

  double squared() {
    return re * re + im * im;
  }

  double realOfProductWith(Complex other) {
    return re * other.re - im * other.im;
  }
}
