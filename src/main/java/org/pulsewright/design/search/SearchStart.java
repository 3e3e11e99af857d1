package org.pulsewright.design.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.pulsewright.design.search.Stage.Role;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Settings;

/** The search from one guess through its stages. It can be paused while other starts run. */
final class SearchStart {
  /** The approach ends when this share of the guess's error is left. */
  private static final double NEAR_TARGET = 0.3;

  /** A start has levelled off when the later half of its iterations took this share of its cost. */
  private static final double LEVEL_GAIN = 0.12;

  /** No stage is judged on fewer iterations. */
  private static final int FEWEST_ITERATIONS = 25;

  /**
   * The splitting is refined when its error is above a share of the pulse's: when a goal is in
   * sight, when a given pulse must not be spoilt, and at the end. At other times the share is 1.
   */
  private static final double GOAL_TOLERANCE = 0.1;

  private static final double KEEPING_TOLERANCE = 0.05;
  private static final double FINAL_TOLERANCE = 5e-3;

  /** A run with a limit refines when these shares of it are gone. */
  private static final List<Double> REFINE_AT = List.of(0.75, 0.9);

  /** The scale of the bandwidth's barrier for a given pulse, which may use the whole limit. */
  private static final double GIVEN_BARRIER = 0.01;

  private static final int GUARD_INTERVAL = 10;

  private final RunState state;
  private final int number;
  private final List<Stage> stages;
  private final TruncationGuard guard;
  private final Patience patience;

  /** After each iteration, the sum of log(cost before / cost after), which spans the stages. */
  private final List<Double> gains = new ArrayList<>(List.of(0.0));

  private final double guessError;
  private StageOptimizer optimizer;
  private boolean finished;

  /** Whether the wide samples are done, or a stage has converged and its reference agreed. */
  private boolean settled;

  /** Whether the pulse is near its optimum, and so may use all of the bandwidth. */
  private boolean polishing;

  private int stageIterations;
  private int forcedRefinements;
  private ReferenceComparison comparison = new ReferenceComparison();

  /**
   * @param number counted from 1
   * @param fresh whether the guess is random, and so holds nothing worth keeping
   */
  SearchStart(RunState state, List<Stage> stages, int number, double[] guess, boolean fresh) {
    this.state = state;
    this.stages = stages;
    this.number = number;
    patience = new Patience(state.problem().settings(), state.schedule());
    guard = new TruncationGuard(state.verifier());
    optimizer =
        new StageOptimizer(
            state.parameterization(),
            stages.get(0),
            state.range().bound(),
            guess,
            1,
            fresh ? StageOptimizer.barrierScale(1, false) : GIVEN_BARRIER);
    guessError = optimizer.error();
    if (!fresh) {
      refineToKeepPulse();
    }
    show();
  }

  /** Makes this start's pulse the run's latest. */
  void show() {
    state.moveTo(number, optimizer.name(), optimizer.pulse(), optimizer.estimate());
  }

  /**
   * Iterates until the start is finished, the run reaches a limit, or it is time to pause.
   *
   * @param alone whether it is the start that the run's budget and routine checks are meant for
   */
  void run(boolean alone, BooleanSupplier pause) {
    while (!finished && state.limit().isEmpty() && !pause.getAsBoolean()) {
      Stage stage = stage();
      boolean overdue =
          alone && stage.role() != Role.FINAL && state.budget().used() >= stage.until();
      if (overdue
          || (stage.role() == Role.APPROACH && optimizer.error() <= NEAR_TARGET * guessError)) {
        enterNextStage();
      } else {
        iterate(alone);
      }
    }
  }

  /** Goes on with a finished start, on density matrices. */
  void continueOnDensities() {
    enter(stage().onDensities(), 1);
    refineToKeepPulse();
    finished = false;
  }

  private void iterate(boolean alone) {
    polishing |= alone && (levelledOff() || forcedRefinements > 0);
    double before = optimizer.cost();
    boolean moved = optimizer.step(polishing);
    if (moved) {
      stageIterations++;
      double gain = optimizer.cost() > 0 ? Math.log(before / optimizer.cost()) : 0;
      gains.add(gains.get(iterations()) + gain);
      state.iterated(number, optimizer.name(), optimizer.pulse(), optimizer.estimate());
      checkIfDue(alone);
    }
    if (state.limit().isPresent()) {
      return;
    }
    boolean last = stage().role() == Role.FINAL;
    boolean converged = !moved || optimizer.converged(leastRate());
    if (last && ranAway()) {
      finished = true;
    } else if (stageIsDone(converged)) {
      settled |= stage().role() == Role.WIDE || (converged && comparison.agrees(0));
      enterNextStage();
    } else if (converged) {
      finished = !optimizer.refineBeyond(FINAL_TOLERANCE * optimizer.error());
    } else if (alone
        && forcedRefinements < REFINE_AT.size()
        && state.budget().used() >= REFINE_AT.get(forcedRefinements)) {
      forcedRefinements++;
      optimizer.refineBeyond(FINAL_TOLERANCE * optimizer.error());
    } else if (optimizer.measurementDue()) {
      optimizer.refineBeyond(Math.max(optimizer.error(), comparison.referenceError()));
    }
  }

  private double leastRate() {
    int doublings = Math.max(0, stages.indexOf(stage()) - stages.indexOf(firstFinal()));
    return patience.leastRate(stage().role(), doublings, optimizer.error());
  }

  private Stage firstFinal() {
    return stages.stream().filter(each -> each.role() == Role.FINAL).findFirst().orElseThrow();
  }

  private void checkIfDue(boolean alone) {
    // A small splitting error is outgrown. A larger one is refined away once the goal is in sight.
    double outgrown = Math.min(optimizer.splittingError(), GOAL_TOLERANCE * optimizer.error());
    boolean promising =
        stage().role() == Role.FINAL && state.promisesGoal(optimizer.estimate() - outgrown);
    CheckSchedule schedule = state.schedule();
    schedule.worked(optimizer.iterationSeconds(), promising);
    if ((schedule.goalCheckDue() && keepsPromise(optimizer.estimate()))
        || (alone && state.routineCheckDue())) {
      state.check();
    }
  }

  /** The splitting error is far cheaper to find than a check that fails. */
  private boolean keepsPromise(double estimate) {
    double splittingError = optimizer.measureSplittingError();
    boolean keeps = state.promisesGoal(estimate - splittingError);
    if (!keeps && splittingError > GOAL_TOLERANCE * optimizer.error()) {
      optimizer.refine();
    }
    return keeps;
  }

  private boolean ranAway() {
    return state.problem().settings().objective() == Settings.Objective.AVERAGE
        && stageIterations % GUARD_INTERVAL == 1
        && guard.ranAway(optimizer.pulse(), optimizer.estimate());
  }

  private boolean stageIsDone(boolean converged) {
    return switch (stage().role()) {
      case APPROACH ->
          converged || (stageIterations >= FEWEST_ITERATIONS && recentGain() < LEVEL_GAIN);
      case SURROGATE, WIDE -> converged || stoppedHelping(false);
      case FINAL ->
          !stage().equals(stages.get(stages.size() - 1))
              && stoppedHelping(converged)
              && !comparison.agrees(patience.negligibleError());
    };
  }

  /** Now and then, compares the gain of this stage with that of its reference. */
  private boolean stoppedHelping(boolean converged) {
    int interval = Math.max(FEWEST_ITERATIONS, iterations() / 10);
    boolean due = comparison.isDue(stageIterations, interval, optimizer.error());
    if (stage().reference().isEmpty() || !(converged || due)) {
      return false;
    }
    double now = optimizer.errorBy(stage().reference().get());
    boolean stopped = comparison.stoppedHelping(stageIterations, optimizer.error(), now);
    double value = state.range().bound() - now;
    if (stage().role() != Role.FINAL && state.promisesGoal(value) && keepsPromise(value)) {
      state.check();
      // Only the objective itself can close what is left.
      return true;
    }

    return converged
        || (stage().role() == Role.WIDE ? wideLevelledOff(patience.leastWideGain()) : stopped);
  }

  /** The true error first rises on wide samples, and then falls in steps between long plateaus. */
  private boolean wideLevelledOff(double leastGain) {
    return 2 * stageIterations >= iterations() && comparison.levelledOff(leastGain);
  }

  private void enterNextStage() {
    int next = stages.indexOf(stage()) + 1;
    boolean skips = stages.get(next).role() == Role.WIDE && comparison.agrees(0);
    enter(stages.get(skips ? next + 1 : next), optimizer.leastSubsteps());
  }

  private void enter(Stage stage, int leastSubsteps) {
    polishing |= stage.role() == Role.WIDE;
    optimizer =
        new StageOptimizer(
            state.parameterization(),
            stage,
            state.range().bound(),
            optimizer.point(),
            leastSubsteps,
            StageOptimizer.barrierScale(
                Math.max(optimizer.error(), comparison.referenceError()), polishing));
    stageIterations = 0;
    comparison = new ReferenceComparison();
  }

  private void refineToKeepPulse() {
    boolean refined = true;
    while (refined) {
      refined = optimizer.refineBeyond(KEEPING_TOLERANCE * optimizer.error());
    }
  }

  private double recentGain() {
    return gains.get(iterations()) - gains.get(iterations() / 2);
  }

  /** Whether it is clear roughly where this start will end. */
  boolean levelledOff() {
    return finished
        || settled
        || switch (stage().role()) {
          case APPROACH -> false;
          case WIDE -> wideLevelledOff(LEVEL_GAIN);
          case SURROGATE, FINAL ->
              stageIterations >= FEWEST_ITERATIONS && recentGain() < LEVEL_GAIN;
        };
  }

  /**
   * The error by the first final stage, with the power penalty, as a share of the range of
   * fidelities. Starts are ranked by it.
   */
  double error() {
    Stage first = firstFinal();
    double error =
        stage().equals(first)
            ? state.range().bound() - optimizer.estimate()
            : optimizer.errorBy(first);
    return state.range().share(error + state.parameterization().penalty(optimizer.pulse()));
  }

  /** Lower is better. Starts that are still far from the target come last, by their fidelity. */
  double rank() {
    return stage().role() == Role.APPROACH ? Float.MAX_VALUE * (1 + optimizer.cost()) : error();
  }

  /** The error of the approach's objective, which leaves out uncertainties and weak decoherence. */
  double nominalError() {
    return state.range().share(optimizer.errorBy(stages.get(0)));
  }

  int iterations() {
    return gains.size() - 1;
  }

  Stage stage() {
    return optimizer.stage();
  }

  Pulse pulse() {
    return optimizer.pulse();
  }
}
