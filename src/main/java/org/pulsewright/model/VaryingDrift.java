package org.pulsewright.model;

import org.pulsewright.numerics.expression.Expression;

/**
 * A term strength · modulation(t) · operator of the Hamiltonian.
 *
 * @param strength in rad/ns, of some {@link Input}s; or 1, where a constant one is in the operator
 */
public record VaryingDrift(Operator operator, Modulation modulation, Expression strength) {
  /** Whether it has a carrier, an envelope or a t. One with a constant strength always has. */
  public boolean dependsOnTime() {
    return strength.isConstant() || !modulation.isNone() || strength.uses(Input.TIME);
  }
}
