package org.pulsewright.numerics.optim;

/**
 * Minimises a function within bounds, one iteration at a time. It has no tolerances: the caller
 * decides when to stop. {@code MinimizerContractTest} checks an implementation.
 */
public interface Minimizer {
  /** Makes a minimiser of one kind. */
  @FunctionalInterface
  interface Factory {
    /** Evaluates the start, moved inside the bounds. Bounds may be infinite or equal. */
    Minimizer start(Differentiable function, double[] start, double[] lower, double[] upper);
  }

  /**
   * Moves to a lower point. The function is only evaluated within the bounds, and may be infinite
   * or NaN away from the start. An exception from it leaves the present point as it is.
   *
   * @return false where no descent is left, even along the gradient
   */
  boolean step();

  /** Goes on with a slightly different function, keeping what is known of the curvature. */
  void replace(Differentiable other);

  /** A copy of the lowest point so far. */
  double[] point();

  double value();
}
