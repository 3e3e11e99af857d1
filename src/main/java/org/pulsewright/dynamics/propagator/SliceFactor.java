package org.pulsewright.dynamics.propagator;

import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.robustness.Blocks;

/**
 * One linear map in the product that propagates a step, with its adjoint and its derivative by the
 * coefficients.
 */
public interface SliceFactor {
  /** The state that the derivative needs. */
  enum Needs {
    NOTHING,
    INPUT,
    OUTPUT
  }

  Needs needs();

  /** The multiply-adds of {@link #forward}, roughly. */
  double multiplyAdds();

  /** Takes the weights of a round of {@link Blocks}. */
  default void beginRound(int round) {}

  /** out = factor · in, leaving {@code in} as it is. */
  void forward(Coefficients coefficients, int step, double[] in, double[] out);

  /**
   * before = factorᵀ · after. Adds the derivative of ⟨after, factor · in⟩ to the gradient, at the
   * latest in {@link #finish}. It may overwrite {@code after}.
   *
   * @param state the one that this factor {@link #needs}
   */
  void backward(
      Coefficients coefficients,
      int step,
      double[] state,
      double[] after,
      double[] before,
      double[] gradient);

  default void finish(Coefficients coefficients, double[] gradient) {}
}
