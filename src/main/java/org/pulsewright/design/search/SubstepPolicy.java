package org.pulsewright.design.search;

import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.objective.Objective;
import org.pulsewright.dynamics.objective.RunTimeModel;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.model.Problem;

/** Chooses between a Trotter splitting and the exact propagator, by their modelled run times. */
final class SubstepPolicy {
  /** The most that a local term may rotate the state in a sub-step, in radians. */
  private static final double LARGEST_ANGLE = 2.5;

  /** A splitting must be this much cheaper than the exact propagator to be worth its error. */
  private static final double LEAST_SAVING = 1.5;

  /** Below this run time, the minimiser's own work hides what a splitting would save. */
  private static final double NEGLIGIBLE_SECONDS = 1e-4;

  private static final double VALUES_PER_GRADIENT = 3.5;

  private final RunTimeModel runTime;
  private final StateSpace space;
  private final RobustnessModel errors;
  private final double exactSeconds;
  private final double fewestSubsteps;

  SubstepPolicy(Problem problem, StateSpace space, RobustnessModel errors) {
    runTime = new RunTimeModel(problem);
    this.space = space;
    this.errors = errors;
    exactSeconds = runTime.secondsUnsplit(space, errors);
    // Each cell of a noise's trace is a sub-step already.
    int cells = errors instanceof RobustnessModel.Samples samples ? samples.cells(problem) : 0;
    fewestSubsteps =
        Math.ceil(
            Math.max(
                runTime.sliceAngle() / LARGEST_ANGLE, (double) cells / problem.span().slices()));
  }

  /** At least so many sub-steps, or {@link Objective#EXACT} where those would save little. */
  int atLeast(int substeps) {
    int needed = (int) Math.max(substeps, fewestSubsteps);
    boolean pays =
        exactSeconds > NEGLIGIBLE_SECONDS && LEAST_SAVING * seconds(needed) < exactSeconds;
    return pays ? needed : Objective.EXACT;
  }

  /** What to compare so many sub-steps with. Four times as many have a sixteenth of their error. */
  int reference(int substeps) {
    return atLeast(4 * substeps);
  }

  /** The modelled time of a gradient and of the minimiser's step. */
  double iterationSeconds(int substeps) {
    return VALUES_PER_GRADIENT * seconds(substeps) + 2 * NEGLIGIBLE_SECONDS;
  }

  private double seconds(int substeps) {
    return substeps == Objective.EXACT ? exactSeconds : runTime.seconds(space, errors, substeps);
  }
}
