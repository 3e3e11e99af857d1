package org.pulsewright.dynamics.propagator;

import org.pulsewright.dynamics.generator.Coefficients;

/** One pass of a generator A over the blocks, at the amplitudes of the slice last chosen. */
interface TermAction {
  void choose(Coefficients coefficients, int slice);

  /** Gives each route a factor. */
  void weigh(double[] weights);

  /** out += scale · A · in, or with Aᵀ. */
  void add(double scale, double[] in, double[] out, boolean transposed);

  /** Collects the derivative of scale · ⟨left, A · right⟩ by the amplitudes. */
  void correlate(double scale, double[] left, double[] right);

  /** Adds what was collected to a slice of the gradient, and starts afresh. */
  void drain(Coefficients coefficients, int slice, double[] gradient);

  /** The multiply-adds of {@link #add}, roughly. */
  double multiplyAdds();
}
