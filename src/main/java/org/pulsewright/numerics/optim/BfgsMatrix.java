package org.pulsewright.numerics.optim;

import org.pulsewright.numerics.linalg.Doubles;

/**
 * The limited-memory BFGS matrix in compact form, B = θ(I − W N⁻¹ Wᵀ). The columns of W are the
 * latest gradient changes y and steps s, and N = [−θD Lᵀ; L SᵀS], where D is the diagonal of SᵀY
 * and L its part whose steps are newer than their changes.
 *
 * <p>The products WᵀW are kept up to date, over all variables and over those held at a bound.
 */
final class BfgsMatrix {
  private static final double ROUND_OFF = Math.ulp(1.0);

  /** Slot i holds its y in column 2i and its s in column 2i + 1. */
  private final double[][] columns;

  private final double[][] products;
  private final double[][] heldProducts;
  private final boolean[] held;
  private final int[] heldList;
  private final long[] births;
  private final double[] row;
  private long learnt;
  private double theta = 1;

  BfgsMatrix(int size, int memory) {
    columns = new double[2 * memory][size];
    products = new double[2 * memory][2 * memory];
    heldProducts = new double[2 * memory][2 * memory];
    held = new boolean[size];
    heldList = new int[size];
    births = new long[memory];
    row = new double[2 * memory];
  }

  int capacity() {
    return columns.length;
  }

  /** The number of columns of W in use. */
  int columns() {
    return (int) Math.min(2 * learnt, columns.length);
  }

  double[] column(int index) {
    return columns[index];
  }

  double theta() {
    return theta;
  }

  /** Starts again from B = θI. */
  void forget(double newTheta) {
    learnt = 0;
    theta = newTheta;
  }

  /** Takes in a step, unless its curvature is too small to keep B positive definite. */
  void learn(double[] step, double[] change, double slope) {
    double bend = Doubles.dot(step, change);
    if (!(bend > ROUND_OFF * Math.abs(slope))) {
      return;
    }
    int slot = (int) (learnt % births.length);
    births[slot] = learnt++;
    System.arraycopy(change, 0, columns[2 * slot], 0, change.length);
    System.arraycopy(step, 0, columns[2 * slot + 1], 0, step.length);
    int heldCount = 0;
    for (int i = 0; i < held.length; i++) {
      if (held[i]) {
        heldList[heldCount++] = i;
      }
    }
    for (int other = 0; other < columns(); other++) {
      multiply(2 * slot, other, heldCount);
      multiply(2 * slot + 1, other, heldCount);
    }
    theta = products[2 * slot][2 * slot] / bend;
  }

  private void multiply(int a, int b, int heldCount) {
    double[] first = columns[a];
    double[] second = columns[b];
    products[a][b] = Doubles.dot(first, second);
    products[b][a] = products[a][b];
    double sum = 0;
    for (int k = 0; k < heldCount; k++) {
      sum += first[heldList[k]] * second[heldList[k]];
    }
    heldProducts[a][b] = sum;
    heldProducts[b][a] = sum;
  }

  /** Notes whether a variable is held at a bound. Only a change costs anything. */
  void hold(int variable, boolean atBound) {
    if (held[variable] == atBound) {
      return;
    }
    held[variable] = atBound;
    for (int a = 0; a < columns(); a++) {
      row[a] = columns[a][variable];
    }
    for (int a = 0; a < columns(); a++) {
      Doubles.addScaled(heldProducts[a], atBound ? row[a] : -row[a], row);
    }
  }

  /** An entry of N. */
  double middle(int a, int b) {
    boolean firstIsStep = a % 2 == 1;
    boolean secondIsStep = b % 2 == 1;
    if (firstIsStep == secondIsStep) {
      return firstIsStep ? products[a][b] : a == b ? -theta * products[a][a + 1] : 0;
    }
    long lead = births[a / 2] - births[b / 2];
    return (firstIsStep ? lead : -lead) > 0 ? products[a][b] : 0;
  }

  /** An entry of N − WᵀW, the product taken over the variables that are not held. */
  double reducedMiddle(int a, int b) {
    return middle(a, b) - products[a][b] + heldProducts[a][b];
  }
}
