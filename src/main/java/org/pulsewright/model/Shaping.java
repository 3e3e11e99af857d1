package org.pulsewright.model;

import java.util.List;

/**
 * What the electronics ask of a waveform, beyond each control's limits.
 *
 * @param bandwidth 99 % of each control's energy lies below this, in rad/ns; infinite for no limit
 * @param ramp the length in ns of the sin² rise and fall of the limits; 0 for none
 * @param pairs limits on the magnitude of I/Q pairs
 * @param powerPenalty the search pays this times the mean of (u / limit)² over controls and slices
 */
public record Shaping(double bandwidth, double ramp, List<Pair> pairs, double powerPenalty) {
  public static final Shaping NONE = new Shaping(Double.POSITIVE_INFINITY, 0, List.of(), 0);

  /** √(u_i² + u_q²) ≤ limit in rad/ns, for two indices into {@link Problem#controls}. */
  public record Pair(int inPhase, int quadrature, double limit) {}

  public Shaping {
    pairs = List.copyOf(pairs);
  }
}
