package org.pulsewright.dynamics.propagator;

import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.numerics.tensor.Stencil;

/**
 * The entries of exp(time · G) for a cluster whose G changes from step to step, and their
 * derivatives.
 */
interface VaryingExponential {
  /** Gives the stencils the entries of a step. */
  void choose(Coefficients coefficients, int step, StencilPair stencils);

  /**
   * Takes the product of cotangent and state that a stencil has correlated after this step's
   * exponential.
   */
  void collect(Coefficients coefficients, int step, Stencil stencil, double[] gradient);

  /** Adds to the gradient whatever {@link #collect} has put off. */
  default void flush(Coefficients coefficients, double[] gradient) {}
}
