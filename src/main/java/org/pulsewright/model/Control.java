package org.pulsewright.model;

import org.pulsewright.numerics.linalg.Matrix;

/**
 * A term u(t)·modulation(t)·operator of the Hamiltonian, with min ≤ u ≤ max in rad/ns.
 *
 * @param constant whether u is one number for the whole pulse
 */
public record Control(
    String name,
    Operator operator,
    double min,
    double max,
    Modulation modulation,
    boolean constant) {
  /** The largest magnitude that u may take. */
  public double limit() {
    return Math.max(Math.abs(min), Math.abs(max));
  }

  /**
   * The standard deviation of the operator's eigenvalues, at the modulation's peak: the rate at
   * which u = 1 turns a typical state.
   */
  public double spread() {
    double variance = 0;
    for (Operator.Term term : operator.terms()) {
      Matrix matrix = term.matrix();
      Matrix mean = Matrix.identity(matrix.rows()).times(matrix.trace() / matrix.rows());
      variance += Math.pow(matrix.minus(mean).norm(), 2) / matrix.rows();
    }
    return Math.sqrt(variance) * modulation.peak();
  }

  public Control withLimits(double otherMin, double otherMax) {
    return new Control(name, operator, otherMin, otherMax, modulation, constant);
  }

  public Control withOperator(Operator other) {
    return new Control(name, other, min, max, modulation, constant);
  }
}
