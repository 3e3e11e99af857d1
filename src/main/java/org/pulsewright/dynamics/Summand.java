package org.pulsewright.dynamics;

/** One pass of a generator A over the blocks, at the amplitudes of the slice last chosen. */
interface Summand {
  void choose(Drive drive, int slice);

  /** Gives each route a factor. */
  void weigh(double[] weights);

  /** out += scale · A · in, or with Aᵀ. */
  void add(double scale, double[] in, double[] out, boolean transposed);

  /** Collects the derivative of scale · ⟨left, A · right⟩ by the amplitudes. */
  void correlate(double scale, double[] left, double[] right);

  /** Adds what was collected to a slice of the gradient, and starts afresh. */
  void drain(Drive drive, int slice, double[] gradient);

  /** The multiply-adds of {@link #add}, roughly. */
  double work();
}
