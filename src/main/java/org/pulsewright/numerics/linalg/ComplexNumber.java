package org.pulsewright.numerics.linalg;

/**
 * A complex number, and its products with ranges of arrays that hold real and imaginary parts in
 * turn.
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

  public ComplexNumber times(double factor) {
    return new ComplexNumber(factor * re, factor * im);
  }

  /** exp(i · angle). */
  public static ComplexNumber ofPhase(double angle) {
    return new ComplexNumber(Math.cos(angle), Math.sin(angle));
  }

  public ComplexNumber times(ComplexNumber other) {
    return new ComplexNumber(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  public ComplexNumber plus(ComplexNumber other) {
    return new ComplexNumber(re + other.re, im + other.im);
  }

  public ComplexNumber minus(ComplexNumber other) {
    return new ComplexNumber(re - other.re, im - other.im);
  }

  public ComplexNumber over(ComplexNumber other) {
    return times(other.conjugate()).times(1 / other.squared());
  }

  public double abs() {
    return Math.hypot(re, im);
  }

  public double phase() {
    return Math.atan2(im, re);
  }

  public ComplexNumber conjugate() {
    return new ComplexNumber(re, -im);
  }

  public double squared() {
    return re * re + im * im;
  }

  public double realOfProductWith(ComplexNumber other) {
    return re * other.re - im * other.im;
  }
}
