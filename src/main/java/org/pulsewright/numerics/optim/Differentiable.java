package org.pulsewright.numerics.optim;

/** A real function with its gradient. */
@FunctionalInterface
public interface Differentiable {
  /** Returns the value at {@code point} and overwrites {@code gradient} with its gradient. */
  double evaluate(double[] point, double[] gradient);
}
