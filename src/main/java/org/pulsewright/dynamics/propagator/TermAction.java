package org.pulsewright.dynamics.propagator;

import org.pulsewright.dynamics.generator.Coefficients;

/** One pass of a generator A over the blocks, at the coefficients of the step last chosen. */
interface TermAction {
  void choose(Coefficients coefficients, int step);

  /** Gives each pair of blocks a factor. */
  void weigh(double[] weights);

  /** out += scale · A · in, or with Aᵀ. */
  void add(double scale, double[] in, double[] out, boolean transposed);

  /** Collects the derivative of scale · ⟨left, A · right⟩ by the coefficients. */
  void correlate(double scale, double[] left, double[] right);

  /** Adds what was collected to a step of the gradient, and starts afresh. */
  void drain(Coefficients coefficients, int step, double[] gradient);

  /** The multiply-adds of {@link #add}, roughly. */
  double multiplyAdds();
}
