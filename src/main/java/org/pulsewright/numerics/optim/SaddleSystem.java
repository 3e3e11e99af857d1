package org.pulsewright.numerics.optim;

/**
 * Solves a small symmetric system whose even unknowns form a negative definite block with a
 * positive definite Schur complement. Taking those first, LDLᵀ needs no pivoting.
 */
final class SaddleSystem {
  /** The entries of the matrix. */
  @FunctionalInterface
  interface Entries {
    double at(int row, int column);
  }

  /** The upper triangle holds DLᵀ. */
  private final double[][] factors;

  private final int[] order;
  private final double[] scratch;
  private int size;

  SaddleSystem(int capacity) {
    factors = new double[capacity][capacity];
    order = new int[capacity];
    scratch = new double[capacity];
  }

  /** Returns false where round-off has spoilt the signs of the pivots. */
  boolean factor(int unknowns, Entries entries) {
    size = unknowns;
    int half = size / 2;
    for (int i = 0; i < size; i++) {
      order[i] = i < half ? 2 * i : 2 * (i - half) + 1;
    }
    for (int i = 0; i < size; i++) {
      double[] row = factors[i];
      for (int j = i; j < size; j++) {
        row[j] = entries.at(order[i], order[j]);
      }
      for (int k = 0; k < i; k++) {
        subtract(row, factors[k][i] / factors[k][k], factors[k], i);
      }
      if (!(i < half ? row[i] < 0 : row[i] > 0)) {
        return false;
      }
    }
    return true;
  }

  void solve(double[] right, double[] solution) {
    for (int i = 0; i < size; i++) {
      scratch[i] = right[order[i]];
    }
    for (int i = 0; i < size; i++) {
      subtract(scratch, scratch[i] / factors[i][i], factors[i], i + 1);
    }
    for (int i = size - 1; i >= 0; i--) {
      double[] row = factors[i];
      double rest = scratch[i];
      for (int j = i + 1; j < size; j++) {
        rest -= row[j] * scratch[j];
      }
      scratch[i] = rest / row[i];
      solution[order[i]] = scratch[i];
    }
  }

  private void subtract(double[] row, double factor, double[] other, int from) {
    if (factor != 0) {
      for (int j = from; j < size; j++) {
        row[j] -= factor * other[j];
      }
    }
  }
}
