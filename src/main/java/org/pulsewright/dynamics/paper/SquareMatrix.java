package org.pulsewright.dynamics.paper;

import java.util.Arrays;
import java.util.stream.Stream;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * A mutable dense complex d×d matrix. Each row is an array of its own, so loops over it vectorise.
 */
final class SquareMatrix {
  /** Real and imaginary parts in turn. */
  private final double[][] rows;

  private final double[] scratch;

  SquareMatrix(int size) {
    rows = new double[size][2 * size];
    scratch = new double[2 * size];
  }

  static SquareMatrix of(Matrix matrix) {
    SquareMatrix square = new SquareMatrix(matrix.rows());
    read(matrix.toArray(), square);
    return square;
  }

  static SquareMatrix[] several(int count, int size) {
    return Stream.generate(() -> new SquareMatrix(size)).limit(count).toArray(SquareMatrix[]::new);
  }

  int size() {
    return rows.length;
  }

  double[] row(int index) {
    return rows[index];
  }

  /** The memory of one matrix, with the headers of its arrays. */
  static double bytes(int size) {
    return 16.0 * (size + 2) * (size + 2);
  }

  static void copy(SquareMatrix[] from, SquareMatrix[] to) {
    for (int block = 0; block < from.length; block++) {
      to[block].set(from[block]);
    }
  }

  /** Fills matrices from their rows laid end to end. */
  static void read(double[] flat, SquareMatrix... blocks) {
    int offset = 0;
    for (SquareMatrix block : blocks) {
      for (double[] row : block.rows) {
        System.arraycopy(flat, offset, row, 0, row.length);
        offset += row.length;
      }
    }
  }

  static void write(SquareMatrix[] blocks, double[] flat) {
    int offset = 0;
    for (SquareMatrix block : blocks) {
      for (double[] row : block.rows) {
        System.arraycopy(row, 0, flat, offset, row.length);
        offset += row.length;
      }
    }
  }

  void clear() {
    for (double[] row : rows) {
      Arrays.fill(row, 0);
    }
  }

  void set(SquareMatrix other) {
    for (int r = 0; r < rows.length; r++) {
      System.arraycopy(other.rows[r], 0, rows[r], 0, scratch.length);
    }
  }

  void add(double factor, SquareMatrix other) {
    for (int r = 0; r < rows.length; r++) {
      Doubles.addScaled(rows[r], factor, other.rows[r]);
    }
  }

  /** Adds X + X†. */
  void addWithAdjoint(SquareMatrix half) {
    add(1, half);
    addAdjoint(half);
  }

  /** Becomes the Hermitian matrix (X − X†)/i. */
  void setTwiceImaginaryPart(SquareMatrix other) {
    for (int r = 0; r < rows.length; r++) {
      for (int c = 0; c < rows.length; c++) {
        rows[r][2 * c] = other.rows[r][2 * c + 1] + other.rows[c][2 * r + 1];
        rows[r][2 * c + 1] = other.rows[c][2 * r] - other.rows[r][2 * c];
      }
    }
  }

  private void addAdjoint(SquareMatrix other) {
    for (int r = 0; r < rows.length; r++) {
      double[] row = rows[r];
      for (int c = 0; c < rows.length; c++) {
        row[2 * c] += other.rows[c][2 * r];
        row[2 * c + 1] -= other.rows[c][2 * r + 1];
      }
    }
  }

  void setAdjoint(SquareMatrix other) {
    clear();
    addAdjoint(other);
  }

  /** Re tr(this† · other). */
  double dot(SquareMatrix other) {
    double sum = 0;
    for (int r = 0; r < rows.length; r++) {
      sum += Doubles.dot(rows[r], other.rows[r]);
    }
    return sum;
  }

  /** Multiplies row r by the complex number at r in {@code factors}. */
  void scaleRows(double[] factors) {
    for (int r = 0; r < rows.length; r++) {
      double[] row = rows[r];
      double re = factors[2 * r];
      double im = factors[2 * r + 1];
      for (int j = 0; j < row.length; j += 2) {
        double real = re * row[j] - im * row[j + 1];
        row[j + 1] = re * row[j + 1] + im * row[j];
        row[j] = real;
      }
    }
  }

  /** ρ → UρU† for a Hermitian ρ, through the first two of some spare matrices. */
  void conjugateBy(SquareMatrix by, SquareMatrix[] spare) {
    spare[0].setProduct(by, this);
    spare[1].setAdjoint(spare[0]);
    setProduct(by, spare[1]);
  }

  void leftMultiply(SquareMatrix left, SquareMatrix spare) {
    spare.setProduct(left, this);
    set(spare);
  }

  void setProduct(SquareMatrix left, SquareMatrix right) {
    clear();
    addProduct(left, right);
  }

  void addProduct(SquareMatrix left, SquareMatrix right) {
    for (int r = 0; r < rows.length; r++) {
      double[] row = rows[r];
      Arrays.fill(scratch, 0);
      right.combineRows(left.rows[r], 0, row);
      right.combineRows(left.rows[r], 1, scratch);
      for (int j = 0; j < row.length; j += 2) {
        row[j] -= scratch[j + 1];
        row[j + 1] += scratch[j];
      }
    }
  }

  /** Adds the rows to a sum, weighted by the real (0) or imaginary (1) parts of some numbers. */
  private void combineRows(double[] weights, int part, double[] sum) {
    int k = 0;
    for (; k + 4 <= rows.length; k += 4) {
      double a = weights[2 * k + part];
      double b = weights[2 * k + 2 + part];
      double c = weights[2 * k + 4 + part];
      double d = weights[2 * k + 6 + part];
      double[] first = rows[k];
      double[] second = rows[k + 1];
      double[] third = rows[k + 2];
      double[] fourth = rows[k + 3];
      for (int j = 0; j < sum.length; j++) {
        sum[j] += a * first[j] + b * second[j] + c * third[j] + d * fourth[j];
      }
    }
    for (; k < rows.length; k++) {
      Doubles.addScaled(sum, weights[2 * k + part], rows[k]);
    }
  }
}
