package org.pulsewright.dynamics;

/** A linear map within a slice, with its adjoint and its derivative by the amplitudes. */
interface Factor {
  /** The state that the derivative needs. */
  enum Needs {
    NOTHING,
    INPUT,
    OUTPUT
  }

  Needs needs();

  /** The multiply-adds of {@link #forward}, roughly. */
  double work();

  /** Takes the weights of a round of {@link Blocks}. */
  default void beginRound(int round) {}

  /** out = factor · in, leaving {@code in} as it is. */
  void forward(Drive drive, int slice, double[] in, double[] out);

  /**
   * before = factorᵀ · after. Adds the derivative of ⟨after, factor · in⟩ to the gradient, at the
   * latest in {@link #finish}. It may overwrite {@code after}.
   *
   * @param state the one that this factor {@link #needs}
   */
  void backward(
      Drive drive, int slice, double[] state, double[] after, double[] before, double[] gradient);

  default void finish(Drive drive, double[] gradient) {}
}
