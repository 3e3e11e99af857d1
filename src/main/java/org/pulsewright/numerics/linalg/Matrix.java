package org.pulsewright.numerics.linalg;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.jspecify.annotations.Nullable;

/** An immutable dense complex matrix. A ket is a matrix of one column. */
public final class Matrix {
  private final ZMatrixRMaj entries;

  private Matrix(ZMatrixRMaj entries) {
    this.entries = entries;
  }

  /** Copies entries given row by row, each as its real and then its imaginary part. */
  public static Matrix of(int rows, int columns, double... interleaved) {
    return new Matrix(new ZMatrixRMaj(rows, columns, true, interleaved));
  }

  /** From its entry at each row and column. */
  public static Matrix of(
      int rows, int columns, BiFunction<Integer, Integer, ComplexNumber> entry) {
    ZMatrixRMaj entries = new ZMatrixRMaj(rows, columns);
    for (int i = 0; i < rows * columns; i++) {
      ComplexNumber value = entry.apply(i / columns, i % columns);
      entries.set(i / columns, i % columns, value.re(), value.im());
    }
    return new Matrix(entries);
  }

  public static Matrix zero(int rows, int columns) {
    return new Matrix(new ZMatrixRMaj(rows, columns));
  }

  public static Matrix identity(int size) {
    return new Matrix(CommonOps_ZDRM.identity(size));
  }

  public static Matrix diagonal(int size, IntToDoubleFunction entry) {
    ZMatrixRMaj diagonal = new ZMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      diagonal.setReal(i, i, entry.applyAsDouble(i));
    }
    return new Matrix(diagonal);
  }

  /** One or more kets side by side. */
  public static Matrix ofColumns(List<Matrix> kets) {
    ZMatrixRMaj joined = new ZMatrixRMaj(kets.get(0).rows(), kets.size());
    for (int column = 0; column < kets.size(); column++) {
      CommonOps_ZDRM.extract(kets.get(column).entries, 0, joined.numRows, 0, 1, joined, 0, column);
    }
    return new Matrix(joined);
  }

  public int rows() {
    return entries.numRows;
  }

  public int columns() {
    return entries.numCols;
  }

  public double re(int row, int column) {
    return entries.getReal(row, column);
  }

  public double im(int row, int column) {
    return entries.getImag(row, column);
  }

  /** The modulus of an entry. */
  public double abs(int row, int column) {
    return Math.hypot(re(row, column), im(row, column));
  }

  /** A copy of the entries in the order that {@link #of} takes. */
  public double[] toArray() {
    return entries.data.clone();
  }

  /** The entries column after column, each as its real and then its imaginary part. */
  public double[] toColumns() {
    return CommonOps_ZDRM.transpose(entries, null).data;
  }

  /** The inverse of {@link #toColumns}. */
  public static Matrix ofColumns(int rows, double[] interleaved) {
    ZMatrixRMaj transposed =
        new ZMatrixRMaj(interleaved.length / 2 / rows, rows, true, interleaved);
    return new Matrix(CommonOps_ZDRM.transpose(transposed, null));
  }

  public Matrix plus(Matrix other) {
    ZMatrixRMaj sum = entries.createLike();
    CommonOps_ZDRM.add(entries, other.entries, sum);
    return new Matrix(sum);
  }

  public Matrix minus(Matrix other) {
    return plus(other.times(-1));
  }

  public Matrix times(Matrix other) {
    ZMatrixRMaj product = new ZMatrixRMaj(rows(), other.columns());
    CommonOps_ZDRM.mult(entries, other.entries, product);
    return new Matrix(product);
  }

  public Matrix times(double factor) {
    return times(factor, 0);
  }

  /** Multiplies by the complex number re + i·im. */
  public Matrix times(double re, double im) {
    ZMatrixRMaj scaled = entries.copy();
    CommonOps_ZDRM.scale(re, im, scaled);
    return new Matrix(scaled);
  }

  /** The conjugate transpose. */
  public Matrix dagger() {
    return new Matrix(CommonOps_ZDRM.transposeConjugate(entries, null));
  }

  /** The Kronecker product, with this matrix on the more significant digit. */
  public Matrix kron(Matrix other) {
    ZMatrixRMaj product = new ZMatrixRMaj(rows() * other.rows(), columns() * other.columns());
    for (int r = 0; r < product.numRows; r++) {
      for (int c = 0; c < product.numCols; c++) {
        double a = re(r / other.rows(), c / other.columns());
        double b = im(r / other.rows(), c / other.columns());
        double x = other.re(r % other.rows(), c % other.columns());
        double y = other.im(r % other.rows(), c % other.columns());
        product.set(r, c, a * x - b * y, a * y + b * x);
      }
    }
    return new Matrix(product);
  }

  /** The columns from {@code from} up to but without {@code to}. */
  public Matrix columns(int from, int to) {
    return new Matrix(CommonOps_ZDRM.extract(entries, 0, rows(), from, to));
  }

  /** The real part of the trace. */
  public double trace() {
    double sum = 0;
    for (int i = 0; i < rows(); i++) {
      sum += re(i, i);
    }
    return sum;
  }

  /** The Frobenius norm. */
  public double norm() {
    double sum = 0;
    for (double part : entries.data) {
      sum += part * part;
    }
    return Math.sqrt(sum);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Matrix that) || rows() != that.rows() || columns() != that.columns()) {
      return false;
    }
    // Compared by value, so that 0.0 equals -0.0.
    return IntStream.range(0, entries.data.length)
        .allMatch(i -> entries.data[i] == that.entries.data[i]);
  }

  @Override
  public int hashCode() {
    return Objects.hash(rows(), columns(), norm());
  }

  @Override
  public String toString() {
    return rows() + "×" + columns() + " " + Arrays.toString(entries.data);
  }
}
