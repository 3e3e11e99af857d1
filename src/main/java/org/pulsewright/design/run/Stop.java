package org.pulsewright.design.run;

import java.util.Locale;

/** Why a run ended. */
public enum Stop {
  /** The exact objective met the goal. */
  GOAL,
  /** The exact objective reached the unitary bound of a mixed start. */
  BOUND,
  /** The run made progress, and the exact objective no longer rises. */
  CONVERGED,
  /** The run could not get going, as from a guess with zero gradient. */
  STALLED,
  ITERATIONS,
  TIME,
  CANCELLED,
  /** The stop rule of {@code st-grape}: the exact objective fell between two checks. */
  SPLITTING_ERROR;

  /** The name in files and JSON. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
