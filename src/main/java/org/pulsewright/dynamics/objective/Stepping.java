package org.pulsewright.dynamics.objective;

import org.pulsewright.model.Problem;

/**
 * How a slice is to be propagated. {@link Resolution} turns it into numbers of steps.
 *
 * @param count the sub-steps or Magnus steps of a slice
 */
record Stepping(Method method, int count) {
  static final Stepping EXACT = new Stepping(Method.EXACT, 0);

  enum Method {
    /** One exponential a slice or, under carriers, as many Magnus steps as an estimate asks for. */
    EXACT,
    TROTTER,
    MAGNUS
  }

  /** For an objective's sub-steps, or {@link Objective#EXACT}. */
  static Stepping of(Problem problem, int substeps) {
    return substeps == Objective.EXACT
        ? EXACT
        : new Stepping(problem.isModulated() ? Method.MAGNUS : Method.TROTTER, substeps);
  }
}
