package org.pulsewright.design.search;

import java.util.List;
import org.pulsewright.design.constraints.PulseParameterization;
import org.pulsewright.design.run.Stop;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.objective.Objective;
import org.pulsewright.dynamics.objective.RunTimeModel;
import org.pulsewright.model.Problem;

/**
 * The method {@code auto}: a {@link StageOptimizer} through each {@link Stage}. Every decision but
 * those on a time limit rests on values and on {@link RunTimeModel}, never on the clock, so a run
 * repeats exactly.
 */
final class AutoSearch implements Search {
  /** A random guess is checked if that takes less than this effort. */
  private static final double QUICK_CHECK_SECONDS = 0.2;

  /** Density matrices always finish a search where their exact objective takes less than this. */
  private static final double CHEAP_NOISE_SECONDS = 0.02;

  /** Elsewhere they do so when kets miss this share of the error. */
  private static final double NOISE_DRIFT = 0.1;

  private final Problem problem;
  private final PulseParameterization waveform;
  private final RunState ledger;
  private final RunTimeModel effort;

  AutoSearch(Problem problem, PulseParameterization waveform, RunState ledger) {
    this.problem = problem;
    this.waveform = waveform;
    this.ledger = ledger;
    effort = new RunTimeModel(problem);
  }

  @Override
  public Stop run(double[] guess, boolean fresh) {
    List<Stage> stages = Stage.plan(problem, fresh);
    StageOptimizer climb = climb(stages.get(0), guess, 1);
    if (!fresh) {
      climb.refineToKeepPulse();
    }
    ledger.guess(climb.name(), climb.pulse(), climb.estimate());
    if (!fresh || ledger.judge().seconds() < QUICK_CHECK_SECONDS) {
      ledger.check();
    }
    climb.run();
    for (Stage stage : stages.subList(1, stages.size())) {
      if (ledger.limit().isEmpty()) {
        climb = climb(stage, climb.point(), climb.fineness());
        climb.run();
      }
    }
    Stage last = stages.get(stages.size() - 1);
    if (ledger.limit().isEmpty() && needsDensities(last, climb)) {
      climb = climb(last.onDensities(), climb.point(), 1);
      climb.refineToKeepPulse();
      climb.run();
    }
    return ledger.limit().orElse(Stop.CONVERGED);
  }

  private StageOptimizer climb(Stage stage, double[] from, int fineness) {
    return new StageOptimizer(
        problem, waveform, ledger, new SubstepPolicy(effort, stage), from, fineness);
  }

  private boolean needsDensities(Stage stage, StageOptimizer climb) {
    if (stage.space() == StateSpace.DENSITY
        || Objective.exactSpace(problem, stage.errors()) == StateSpace.KETS
        || !Stage.affordsDensities(effort, stage.errors())
        || ledger.judge().parted()) {
      return false;
    }
    double exact = ledger.check();
    return effort.seconds(StateSpace.DENSITY, stage.errors(), Objective.EXACT) < CHEAP_NOISE_SECONDS
        || Math.abs(climb.estimate() - exact) > NOISE_DRIFT * Math.abs(1 - exact);
  }
}
