package org.pulsewright.design.search;

import java.util.Arrays;
import java.util.List;
import org.pulsewright.design.constraints.PulseParameterization;
import org.pulsewright.dynamics.objective.Objective;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Settings;
import org.pulsewright.numerics.optim.Differentiable;
import org.pulsewright.numerics.optim.Lbfgsb;

/**
 * L-BFGS-B through one stage, on the coarsest rung of its {@link SubstepPolicy} that does not
 * mislead.
 */
final class StageOptimizer {
  private static final int MEMORY = 30;

  /** A stage ends when its error falls by less than this share of itself per iteration. */
  private static final double EARLIER_RATE = 3e-4;

  private static final double LAST_RATE = 1e-4;

  /** Whoever sets a time limit is ready to wait, so both rates are then so many times lower. */
  private static final double PATIENCE = 4;

  /**
   * The splitting is refined when it hides more than a share of the error that it shows: at any
   * time, when a goal is in sight, when the pulse is good already, and at the end.
   */
  private static final double GROSS_DRIFT = 1;

  private static final double GOAL_DRIFT = 0.1;
  private static final double KEEPING_DRIFT = 0.05;
  private static final double FINAL_DRIFT = 2e-3;

  private static final int DRIFT_INTERVAL = 50;
  private static final int GUARD_INTERVAL = 10;

  /** A limited run refines by the time that these shares of its allowance are gone. */
  private static final List<Double> REFINE_BY = List.of(0.7, 0.88);

  private final Problem problem;
  private final PulseParameterization waveform;
  private final RunState ledger;
  private final SubstepPolicy ladder;
  private final Stage stage;
  private final Objective unsplit;
  private final Lbfgsb search;

  /** The sub-steps asked for, and those of the rung that serves them. */
  private int fineness;

  private int substeps;
  private ConvergenceWindow plateau;
  private int forcedRefinements;

  /** By how much the splitting overstated the objective when that was last measured. */
  private double drift;

  private Pulse pulse;
  private double estimate;

  StageOptimizer(
      Problem problem,
      PulseParameterization waveform,
      RunState ledger,
      SubstepPolicy ladder,
      double[] from,
      int fineness) {
    this.problem = problem;
    this.waveform = waveform;
    this.ledger = ledger;
    this.ladder = ladder;
    this.fineness = fineness;
    stage = ladder.stage();
    unsplit =
        Objective.on(stage.space(), problem, stage.errors(), Objective.EXACT, ledger.execution());
    substeps = ladder.atLeast(fineness);
    plateau = new ConvergenceWindow(ladder.gradientSeconds(substeps));
    search = new Lbfgsb(cost(), from, waveform.lower(), waveform.upper(), MEMORY);
    pulse = waveform.pulse(from);
    estimate = valueAt(from);
  }

  void run() {
    boolean guarded = stage.last() && problem.settings().objective() == Settings.Objective.AVERAGE;
    TruncationGuard guard = new TruncationGuard(ledger.judge());
    CheckSchedule pace = ledger.pace();
    double patience = problem.settings().timeLimit().isPresent() ? PATIENCE : 1;
    double leastRate = (stage.last() ? LAST_RATE : EARLIER_RATE) / patience;
    for (int iteration = 1;
        ledger.limit().isEmpty() && ledger.allowance().used() < stage.until();
        iteration++) {
      boolean moved = search.step();
      if (moved) {
        double[] point = search.point();
        pulse = waveform.pulse(point);
        estimate = valueAt(point);
        ledger.iterated(name(), pulse, estimate);
        plateau.add(search.value());
        // A small drift is outgrown; a larger one is to be refined away once the goal is in sight.
        double outgrown = Math.min(drift, GOAL_DRIFT * Math.abs(1 - estimate));
        pace.worked(ladder.gradientSeconds(substeps), ledger.promisesGoal(estimate - outgrown));
        if (pace.routineCheckDue() || (pace.goalCheckDue() && promiseHolds())) {
          ledger.check();
        }
      }
      if (guarded && iteration % GUARD_INTERVAL == 1 && guard.ranAway(pulse, estimate)) {
        return;
      }
      if (!moved || plateau.reached(leastRate)) {
        if (!stage.last() || !refineBeyond(FINAL_DRIFT)) {
          return;
        }
      } else if (forcedRefinements < REFINE_BY.size()
          && ledger.allowance().used() >= REFINE_BY.get(forcedRefinements)) {
        forcedRefinements++;
        refineBeyond(FINAL_DRIFT);
      } else if (iteration % DRIFT_INTERVAL == 0) {
        refineBeyond(GROSS_DRIFT);
      }
    }
  }

  /** The drift is far cheaper to find than a check that fails. */
  private boolean promiseHolds() {
    measureDrift();
    boolean holds = ledger.promisesGoal(estimate - drift);
    if (!holds) {
      refineBeyond(GOAL_DRIFT);
    }
    return holds;
  }

  /** Refines until the search would not spoil the pulse that it sets out from. */
  void refineToKeepPulse() {
    boolean refined = true;
    while (refined) {
      refined = refineBeyond(KEEPING_DRIFT);
    }
  }

  /** Takes the next rung if the splitting hides more than a share of the error. */
  private boolean refineBeyond(double share) {
    measureDrift();
    if (Math.abs(drift) <= share * Math.abs(1 - estimate)) {
      return false;
    }
    fineness = 2 * substeps;
    substeps = ladder.atLeast(fineness);
    plateau = new ConvergenceWindow(ladder.gradientSeconds(substeps));
    search.replace(cost());
    estimate = valueAt(search.point());
    drift = 0;
    return true;
  }

  private void measureDrift() {
    drift = substeps == Objective.EXACT ? 0 : estimate - unsplit.value(pulse.toArray());
  }

  private Differentiable cost() {
    Objective objective =
        substeps == Objective.EXACT
            ? unsplit
            : Objective.on(stage.space(), problem, stage.errors(), substeps, ledger.execution());
    return waveform.chain(
        (amplitudes, gradient) -> {
          double value = objective.gradient(amplitudes, gradient);
          Arrays.setAll(gradient, i -> -gradient[i]);
          return 1 - value;
        });
  }

  private double valueAt(double[] currentPoint) {
    return 1 - (search.value() - waveform.surcharge(currentPoint));
  }

  String name() {
    return stage.name()
        + switch (substeps) {
          case Objective.EXACT -> ", unsplit";
          case 1 -> "";
          default -> ", " + substeps + " sub-steps";
        };
  }

  double[] point() {
    return search.point();
  }

  Pulse pulse() {
    return pulse;
  }

  double estimate() {
    return estimate;
  }

  int fineness() {
    return fineness;
  }
}
