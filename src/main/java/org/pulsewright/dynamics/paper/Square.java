package org.pulsewright.dynamics.paper;

import java.util.Arrays;
import java.util.stream.Stream;
import org.pulsewright.model.Matrix;
import org.pulsewright.numerics.Doubles;

/**
 * A mutable dense complex d×d matrix. Each row is an array of its own, so loops over it vectorise.
 */
final class Square {
  /** Real and imaginary parts in turn. */
  private final double[][] rows;

  private final double[] scratch;

  Square(int size) {
    rows = new double[size][2 * size];
    scratch = new double[2 * size];
  }

  static Square of(Matrix matrix) {
    Square square = new Square(matrix.rows());
    read(matrix.toArray(), square);
    return square;
  }

  static Square[] several(int count, int size) {
    return Stream.generate(() -> new Square(size)).limit(count).toArray(Square[]::new);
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

  static void copy(Square[] from, Square[] to) {
    for (int block = 0; block < from.length; block++) {
      to[block].set(from[block]);
    }
  }

  /** Fills matrices from their rows laid end to end. */
  static void read(double[] flat, Square... blocks) {
    int offset = 0;
    for (Square block : blocks) {
      for (double[] row : block.rows) {
        System.arraycopy(flat, offset, row, 0, row.length);
        offset += row.length;
      }
    }
  }

  static void write(Square[] blocks, double[] flat) {
    int offset = 0;
    for (Square block : blocks) {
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

  void set(Square other) {
    for (int r = 0; r < rows.length; r++) {
      System.arraycopy(other.rows[r], 0, rows[r], 0, scratch.length);
    }
  }

  void add(double factor, Square other) {
    for (int r = 0; r < rows.length; r++) {
      Doubles.addScaled(rows[r], factor, other.rows[r]);
    }
  }

  /** Adds X + X†. */
  void addWithAdjoint(Square half) {
    add(1, half);
    addAdjoint(half);
  }

  /** Becomes the Hermitian matrix (X − X†)/i. */
  void setTwiceImaginaryPart(Square other) {
    for (int r = 0; r < rows.length; r++) {
      for (int c = 0; c < rows.length; c++) {
        rows[r][2 * c] = other.rows[r][2 * c + 1] + other.rows[c][2 * r + 1];
        rows[r][2 * c + 1] = other.rows[c][2 * r] - other.rows[r][2 * c];
      }
    }
  }

  private void addAdjoint(Square other) {
    for (int r = 0; r < rows.length; r++) {
      double[] row = rows[r];
      for (int c = 0; c < rows.length; c++) {
        row[2 * c] += other.rows[c][2 * r];
        row[2 * c + 1] -= other.rows[c][2 * r + 1];
      }
    }
  }

  void setAdjoint(Square other) {
    clear();
    addAdjoint(other);
  }

  /** Re tr(this† · other). */
  double dot(Square other) {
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
  void conjugateBy(Square by, Square[] spare) {
    spare[0].setProduct(by, this);
    spare[1].setAdjoint(spare[0]);
    setProduct(by, spare[1]);
  }

  void leftMultiply(Square left, Square spare) {
    spare.setProduct(left, this);
    set(spare);
  }

  void setProduct(Square left, Square right) {
    clear();
    addProduct(left, right);
  }

  void addProduct(Square left, Square right) {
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
