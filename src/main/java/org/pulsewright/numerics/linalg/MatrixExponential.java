package org.pulsewright.numerics.linalg;

/** The exponential of a dense complex matrix, by scaling, a Taylor series and squaring. */
public final class MatrixExponential {
  /** At a norm of 1 or less, the rest of the series is below 1/19!, which is round-off. */
  private static final int DEGREE = 18;

  private MatrixExponential() {}

  public static Matrix of(Matrix generator) {
    int squarings = Math.max(0, Math.getExponent(rowSumNorm(generator)) + 1);
    Matrix scaled = generator.times(Math.scalb(1.0, -squarings));
    Matrix identity = Matrix.identity(generator.rows());
    Matrix result = identity;
    for (int power = DEGREE; power > 0; power--) {
      result = identity.plus(scaled.times(result).times(1.0 / power));
    }
    for (int i = 0; i < squarings; i++) {
      result = result.times(result);
    }
    return result;
  }

  private static double rowSumNorm(Matrix matrix) {
    double largest = 0;
    for (int row = 0; row < matrix.rows(); row++) {
      double sum = 0;
      for (int column = 0; column < matrix.columns(); column++) {
        sum += Math.abs(matrix.re(row, column)) + Math.abs(matrix.im(row, column));
      }
      largest = Math.max(largest, sum);
    }
    return largest;
  }
}
