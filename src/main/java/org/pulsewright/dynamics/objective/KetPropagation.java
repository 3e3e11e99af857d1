package org.pulsewright.dynamics.objective;

import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.propagator.KetBatch;

/**
 * Takes kets through a pulse and their derivative back. Blocks are plain kets of {@link KetBatch}.
 */
interface KetPropagation {
  /** Returns the final blocks of a round, which last until the next call. */
  double[][] forward(Coefficients coefficients, int round, boolean forGradient);

  /**
   * The {@link FirstOrderDecoherenceLoss} of the last run forward, where the course follows a
   * single ket.
   */
  double loss();

  /** Adds to the gradient, given the derivative by the final blocks of the last run forward. */
  void backward(double[][] derivative, double[] gradient);
}
