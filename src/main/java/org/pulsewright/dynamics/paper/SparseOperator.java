package org.pulsewright.dynamics.paper;

import java.util.ArrayList;
import java.util.List;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.numerics.linalg.Matrix;

/** An immutable complex d×d matrix, kept as its entries that are not zero. */
final class SparseOperator {
  private record Entry(int row, int column, double re, double im) {}

  private final Entry[] entries;

  SparseOperator(Matrix matrix) {
    List<Entry> found = new ArrayList<>();
    for (int r = 0; r < matrix.rows(); r++) {
      for (int c = 0; c < matrix.columns(); c++) {
        if (matrix.re(r, c) != 0 || matrix.im(r, c) != 0) {
          found.add(new Entry(r, c, matrix.re(r, c), matrix.im(r, c)));
        }
      }
    }
    entries = found.toArray(Entry[]::new);
  }

  /** out += (re + i·im)·S·in. */
  void addProduct(double re, double im, SquareMatrix in, SquareMatrix out) {
    for (Entry entry : entries) {
      double a = re * entry.re - im * entry.im;
      double b = re * entry.im + im * entry.re;
      double[] from = in.row(entry.column);
      double[] to = out.row(entry.row);
      if (b == 0) {
        Doubles.addScaled(to, a, from);
      } else {
        for (int j = 0; j < to.length; j += 2) {
          to[j] += a * from[j] - b * from[j + 1];
          to[j + 1] += a * from[j + 1] + b * from[j];
        }
      }
    }
  }

  /**
   * out += factor·S ρ S† for a Hermitian ρ, by whichever takes fewer operations: the sparse
   * superoperator S̄ ⊗ S, or two products.
   */
  void addSandwich(double factor, SquareMatrix rho, SquareMatrix out, SquareMatrix[] scratch) {
    if (entries.length > 2 * rho.size()) {
      scratch[0].clear();
      addProduct(1, 0, rho, scratch[0]);
      scratch[1].setAdjoint(scratch[0]);
      addProduct(factor, 0, scratch[1], out);
      return;
    }
    for (Entry left : entries) {
      double[] from = rho.row(left.column);
      double[] to = out.row(left.row);
      for (Entry right : entries) {
        double a = factor * (left.re * right.re + left.im * right.im);
        double b = factor * (left.im * right.re - left.re * right.im);
        to[2 * right.row] += a * from[2 * right.column] - b * from[2 * right.column + 1];
        to[2 * right.row + 1] += a * from[2 * right.column + 1] + b * from[2 * right.column];
      }
    }
  }

  /** tr(O · −i[S, ρ]) = 2 Im tr(O S ρ), where all three are Hermitian. */
  double commutatorOverlap(SquareMatrix costate, SquareMatrix rho) {
    double sum = 0;
    for (Entry entry : entries) {
      double[] left = costate.row(entry.row);
      double[] right = rho.row(entry.column);
      double re = 0;
      double im = 0;
      for (int j = 0; j < left.length; j += 2) {
        re += left[j] * right[j] + left[j + 1] * right[j + 1];
        im += left[j] * right[j + 1] - left[j + 1] * right[j];
      }
      sum += entry.re * im + entry.im * re;
    }
    return 2 * sum;
  }
}
