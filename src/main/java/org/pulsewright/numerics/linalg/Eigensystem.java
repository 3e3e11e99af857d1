package org.pulsewright.numerics.linalg;

import java.util.Arrays;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.decompose.hessenberg.HessenbergSimilarDecomposition_ZDRM;

/**
 * The eigenvalues and eigenvectors of a Hermitian matrix H = V·diag(values)·V†. Reflections and
 * phases make it real and tridiagonal, a form that Commons Math can solve.
 */
public final class Eigensystem {
  private final double[] values;
  private final Matrix vectors;

  private Eigensystem(double[] values, Matrix vectors) {
    this.values = values;
    this.vectors = vectors;
  }

  public static Eigensystem of(Matrix hermitian) {
    int size = hermitian.rows();
    HessenbergSimilarDecomposition_ZDRM reflections = new HessenbergSimilarDecomposition_ZDRM(size);
    reflections.decompose(new ZMatrixRMaj(size, size, true, hermitian.toArray()));
    ZMatrixRMaj tridiagonal = reflections.getH(null);

    double[] diagonal = new double[size];
    double[] beside = new double[size - 1];
    double[] phases = new double[size];
    Arrays.setAll(diagonal, i -> tridiagonal.getReal(i, i));
    for (int i = 1; i < size; i++) {
      double re = tridiagonal.getReal(i, i - 1);
      double im = tridiagonal.getImag(i, i - 1);
      beside[i - 1] = Math.hypot(re, im);
      phases[i] = Math.IEEEremainder(phases[i - 1] + Math.atan2(im, re), 2 * Math.PI);
    }
    EigenDecomposition descending = new EigenDecomposition(diagonal, beside);

    double[] values = new double[size];
    double[] entries = new double[2 * size * size];
    for (int column = 0; column < size; column++) {
      values[column] = descending.getRealEigenvalue(size - 1 - column);
      double[] vector = descending.getEigenvector(size - 1 - column).toArray();
      for (int row = 0; row < size; row++) {
        entries[2 * (row * size + column)] = vector[row] * Math.cos(phases[row]);
        entries[2 * (row * size + column) + 1] = vector[row] * Math.sin(phases[row]);
      }
    }
    Matrix basis = Matrix.of(size, size, reflections.getQ(null).data);
    return new Eigensystem(values, basis.times(Matrix.of(size, size, entries)));
  }

  /** The eigenvalues, ascending. */
  public double[] values() {
    return values.clone();
  }

  /** Orthonormal eigenvectors as columns, in the order of the values. */
  public Matrix vectors() {
    return vectors;
  }
}
