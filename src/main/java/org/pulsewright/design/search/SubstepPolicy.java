package org.pulsewright.design.search;

import org.pulsewright.dynamics.objective.Objective;
import org.pulsewright.dynamics.objective.RunTimeModel;

/** The ever finer splittings of a stage, which end in the exact propagator. */
final class SubstepPolicy {
  /** The most that a local term may turn in a sub-step, in radians. */
  private static final double LARGEST_ANGLE = 2.5;

  /** A splitting must be this much cheaper than the exact propagator to be worth its error. */
  private static final double LEAST_SAVING = 1.5;

  /**
   * Below this {@link RunTimeModel}, the optimiser's own work hides what a splitting would save.
   */
  private static final double TRIFLE_SECONDS = 1e-4;

  private static final double VALUES_PER_GRADIENT = 3.5;

  private final RunTimeModel effort;
  private final Stage stage;

  SubstepPolicy(RunTimeModel effort, Stage stage) {
    this.effort = effort;
    this.stage = stage;
  }

  /** The first rung with at least so many sub-steps, which may be {@link Objective#EXACT}. */
  int atLeast(int substeps) {
    int needed = (int) Math.max(substeps, Math.ceil(effort.sliceAngle() / LARGEST_ANGLE));
    double exact = seconds(Objective.EXACT);
    boolean pays = exact > TRIFLE_SECONDS && LEAST_SAVING * seconds(needed) < exact;
    return pays ? needed : Objective.EXACT;
  }

  Stage stage() {
    return stage;
  }

  double gradientSeconds(int substeps) {
    return VALUES_PER_GRADIENT * seconds(substeps);
  }

  private double seconds(int substeps) {
    return effort.seconds(stage.space(), stage.errors(), substeps);
  }
}
