package org.pulsewright.model;

/**
 * A term u(t)·modulation(t)·operator of the Hamiltonian, with min ≤ u ≤ max in rad/ns.
 *
 * @param constant whether u is one number for the whole pulse
 */
public record Control(
    String name,
    Operator operator,
    double min,
    double max,
    Modulation modulation,
    boolean constant) {
  /** The largest magnitude that u may take. */
  public double limit() {
    return Math.max(Math.abs(min), Math.abs(max));
  }
}
