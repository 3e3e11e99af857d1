package org.pulsewright.dynamics.propagator;

import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.robustness.Blocks;

/** A linear map within a slice, with its adjoint and its derivative by the amplitudes. */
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
  void forward(Coefficients coefficients, int slice, double[] in, double[] out);

  /**
   * before = factorᵀ · after. Adds the derivative of ⟨after, factor · in⟩ to the gradient, at the
   * latest in {@link #finish}. It may overwrite {@code after}.
   *
   * @param state the one that this factor {@link #needs}
   */
  void backward(
      Coefficients coefficients,
      int slice,
      double[] state,
      double[] after,
      double[] before,
      double[] gradient);

  default void finish(Coefficients coefficients, double[] gradient) {}
}
