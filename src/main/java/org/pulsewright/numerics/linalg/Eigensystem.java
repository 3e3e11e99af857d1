package org.pulsewright.numerics.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.decompose.hessenberg.HessenbergSimilarDecomposition_ZDRM;

/**
 * The eigenvalues and eigenvectors of a Hermitian matrix H = V·diag(values)·V†. Blocks that no
 * entry connects, such as those of one number of excitations, are solved apart. Reflections and
 * phases make each real and tridiagonal, and QR steps make that diagonal.
 */
public final class Eigensystem {
  private final double[] values;
  private final Matrix vectors;

  private Eigensystem(double[] values, Matrix vectors) {
    this.values = values;
    this.vectors = vectors;
  }

  public static Eigensystem of(Matrix hermitian) {
    record Pair(double value, List<Integer> rows, Matrix vectors, int column) {}
    int size = hermitian.rows();
    List<Pair> pairs = new ArrayList<>();
    for (List<Integer> rows : blocks(hermitian)) {
      Eigensystem block = ofBlock(restricted(hermitian, rows));
      for (int column = 0; column < rows.size(); column++) {
        pairs.add(new Pair(block.values[column], rows, block.vectors, column));
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::value));
    double[] entries = new double[2 * size * size];
    for (int column = 0; column < size; column++) {
      Pair pair = pairs.get(column);
      for (int i = 0; i < pair.rows.size(); i++) {
        entries[2 * (pair.rows.get(i) * size + column)] = pair.vectors.re(i, pair.column);
        entries[2 * (pair.rows.get(i) * size + column) + 1] = pair.vectors.im(i, pair.column);
      }
    }
    return new Eigensystem(
        pairs.stream().mapToDouble(Pair::value).toArray(), Matrix.of(size, size, entries));
  }

  /** The sets of indices that entries other than zero connect. */
  private static List<List<Integer>> blocks(Matrix matrix) {
    List<List<Integer>> blocks = new ArrayList<>();
    boolean[] seen = new boolean[matrix.rows()];
    for (int start = 0; start < seen.length; start++) {
      if (seen[start]) {
        continue;
      }
      seen[start] = true;
      List<Integer> block = new ArrayList<>(List.of(start));
      for (int next = 0; next < block.size(); next++) {
        int row = block.get(next);
        for (int column = 0; column < seen.length; column++) {
          if (!seen[column] && (matrix.re(row, column) != 0 || matrix.im(row, column) != 0)) {
            seen[column] = true;
            block.add(column);
          }
        }
      }
      blocks.add(block.stream().sorted().toList());
    }
    return blocks;
  }

  private static Matrix restricted(Matrix matrix, List<Integer> indices) {
    double[] entries = new double[2 * indices.size() * indices.size()];
    int at = 0;
    for (int row : indices) {
      for (int column : indices) {
        entries[at++] = matrix.re(row, column);
        entries[at++] = matrix.im(row, column);
      }
    }
    return Matrix.of(indices.size(), indices.size(), entries);
  }

  /** With its values in no particular order. */
  private static Eigensystem ofBlock(Matrix hermitian) {
    int size = hermitian.rows();
    if (size == 1) {
      return new Eigensystem(new double[] {hermitian.re(0, 0)}, Matrix.identity(1));
    }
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
    ZMatrixRMaj basis = reflections.getQ(null);
    double[][] kets = new double[size][2 * size];
    for (int column = 0; column < size; column++) {
      double cos = Math.cos(phases[column]);
      double sin = Math.sin(phases[column]);
      for (int row = 0; row < size; row++) {
        kets[column][2 * row] = cos * basis.getReal(row, column) - sin * basis.getImag(row, column);
        kets[column][2 * row + 1] =
            sin * basis.getReal(row, column) + cos * basis.getImag(row, column);
      }
    }
    TridiagonalQr.diagonalise(diagonal, beside, kets);
    return new Eigensystem(
        diagonal,
        Matrix.ofColumns(Arrays.stream(kets).map(ket -> Matrix.of(size, 1, ket)).toList()));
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
