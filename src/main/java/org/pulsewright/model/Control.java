package org.pulsewright.model;

import java.util.Optional;

/**
 * A waveform u(t) with min ≤ u ≤ max. What the system receives of it enters H times modulation(t) ·
 * operator, and through the strengths of {@link VaryingDrift}s. It is in rad/ns, unless it is
 * plain.
 *
 * @param operator without terms where the control acts through strengths alone
 * @param constant whether u is one number for the whole pulse
 * @param idle u before and after the pulse
 * @param slew the most that u may change in a ns; infinite for no limit
 * @param plainUnit for a control that is a plain number, such as a flux, its label, which may be
 *     empty
 */
public record Control(
    String name,
    Operator operator,
    double min,
    double max,
    Modulation modulation,
    boolean constant,
    double idle,
    double slew,
    Optional<String> plainUnit) {
  /** The limit of a phase that is given none: more radians than any pulse winds through. */
  public static final double UNLIMITED_PHASE = 1e4;

  /** The largest magnitude that u may take. */
  public double limit() {
    return Math.max(Math.abs(min), Math.abs(max));
  }

  /** The most that u may change from one slice to the next; infinite without a slew. */
  public double largestStep(TimeGrid grid) {
    return slew * grid.step();
  }

  public boolean isPlain() {
    return plainUnit.isPresent();
  }

  /** Whether one of its limits is only {@link #UNLIMITED_PHASE}. */
  public boolean isUnlimited(double limit) {
    return isPlain() && Math.abs(limit) >= UNLIMITED_PHASE;
  }

  /** One of its limits, or half a turn from idle in place of {@link #UNLIMITED_PHASE}. */
  public double shown(double limit) {
    return isUnlimited(limit) ? idle + Math.copySign(Math.PI, limit) : limit;
  }

  public Control withLimits(double otherMin, double otherMax) {
    return new Control(
        name, operator, otherMin, otherMax, modulation, constant, idle, slew, plainUnit);
  }

  public Control withOperator(Operator other) {
    return new Control(name, other, min, max, modulation, constant, idle, slew, plainUnit);
  }
}
