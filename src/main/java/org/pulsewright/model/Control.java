package org.pulsewright.model;

/** A term u(t)·operator of the Hamiltonian, with min ≤ u ≤ max in rad/ns. */
public record Control(String name, Operator operator, double min, double max) {
  /** The largest magnitude that u may take. */
  public double limit() {
    return Math.max(Math.abs(min), Math.abs(max));
  }
}
