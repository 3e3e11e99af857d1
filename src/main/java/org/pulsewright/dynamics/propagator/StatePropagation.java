package org.pulsewright.dynamics.propagator;

import org.pulsewright.dynamics.generator.Coefficients;

/** Takes the plain states of a terminal cost through a pulse, and their cotangent back. */
public interface StatePropagation {
  /** Returns the final blocks of a round, which last until the next call. */
  double[][] forward(Coefficients coefficients, double[] initial, int round, boolean forGradient);

  /** Adds to the gradient by the coefficients, given the cotangent of the last run forward. */
  void backward(Coefficients coefficients, double[][] cotangent, double[] gradient);
}
