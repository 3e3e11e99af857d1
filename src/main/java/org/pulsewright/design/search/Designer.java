package org.pulsewright.design.search;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.analysis.PulseLimits;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.constraints.PulseParameterization;
import org.pulsewright.design.run.Design;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.design.run.Snapshot;
import org.pulsewright.design.run.Stop;
import org.pulsewright.design.run.Verified;
import org.pulsewright.dynamics.cost.FidelityRange;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Settings;
import org.pulsewright.text.Numbers;

/** Designs a pulse: the use case behind Run and {@code optimize}. */
public final class Designer {
  /** A gain below this is round-off. */
  private static final double NO_GAIN = 1e-9;

  /** A pulse that lacks this share of the range of fidelities does not do its job. */
  private static final double POOR_SHARE = 0.1;

  /** Under the sampled objective the paper's methods get this share of a run, and auto the rest. */
  private static final double SHARE_BEFORE_SAMPLES = 0.7;

  private final Problem problem;
  private final Settings settings;
  private final InitialGuess initial;
  private final ExecutionContext execution;
  private final PulseParameterization parameterization;
  private final RunState state;
  private final Guesses guesses;

  private Designer(
      Problem problem,
      InitialGuess initial,
      ExecutionContext execution,
      Consumer<Snapshot> listener) {
    this.problem = problem;
    this.initial = initial;
    this.execution = execution;
    settings = problem.settings();
    state = new RunState(problem, initial, execution, listener);
    parameterization = state.parameterization();
    guesses = new Guesses(problem, parameterization);
  }

  /**
   * Runs to the end. Cancellation does not throw: the design holds the best verified pulse.
   *
   * @param listener hears of every iteration, on a working thread, so it must be quick
   * @throws CancellationException where {@link ExecutionContext#aborted} ends the closing check.
   *     The last snapshot then holds the pulse to keep
   * @throws InputException where the job would not fit in memory
   */
  public static Design run(
      Problem problem,
      InitialGuess initial,
      ExecutionContext execution,
      Consumer<Snapshot> listener) {
    JobSize.requireFits(problem);
    return new Designer(problem, initial, execution, listener).run();
  }

  /** The warning on a goal that the bound of a mixed start rules out. */
  public static Optional<String> outOfReach(Settings settings, FidelityRange range) {
    return settings.goal().stream()
        .filter(range::excludes)
        .mapToObj(
            goal ->
                "The goal of %s is out of reach: the fidelity of this mixed start is bounded by %s, whatever the pulse. Set a goal below that."
                    .formatted(Numbers.exact(goal), Numbers.rounded(range.bound(), 8)))
        .findAny();
  }

  private Design run() {
    initial.warnings().forEach(state::warn);
    outOfReach(settings, state.range()).ifPresent(state::warn);
    Stop stop = start(1);
    for (int start = 2; start <= settings.starts() && !ends(stop); start++) {
      if (!state.budget().holdsAnotherStart()) {
        state.warn(
            "The time limit left room for %d of %d starts."
                .formatted(start - 1, settings.starts()));
        stop = Stop.TIME;
        break;
      }
      Verified before = best();
      Stop own = start(start);
      stop = ends(own) || !best().equals(before) ? own : stop;
    }
    warnOfShortfalls(stop);
    return state.design(stop);
  }

  private static boolean ends(Stop stop) {
    return stop == Stop.GOAL || stop == Stop.BOUND || stop == Stop.CANCELLED;
  }

  private Stop start(int start) {
    Optional<Pulse> given = initial.pulse().filter(pulse -> start == 1);
    double[] guess = given.map(parameterization::variables).orElseGet(() -> guesses.of(start));
    int firstPoint = state.history().size();
    state.open(start);
    Stop stop = search(start, guess, given.isEmpty());
    state.close(start, parameterization.pulse(guess));
    if (state.goalMet()) {
      return state.limit().orElseThrow();
    }
    List<HistoryPoint> history = state.history();
    boolean settled = stop == Stop.CONVERGED || stop == Stop.SPLITTING_ERROR;
    return settled && stalled(history.subList(firstPoint, history.size()), guess)
        ? Stop.STALLED
        : stop;
  }

  private Stop search(int start, double[] guess, boolean fresh) {
    Search auto = new AutoSearch(state, guesses);
    if (settings.method() == Settings.Method.AUTO) {
      return attempt(auto, start, guess, fresh);
    }
    Search paper = new PaperSearch(state);
    if (settings.objective() != Settings.Objective.SAMPLED) {
      return attempt(paper, start, guess, fresh);
    }
    state.budget().capAt(SHARE_BEFORE_SAMPLES);
    Stop stop = attempt(paper, start, guess, fresh);
    state.budget().capAt(1);
    return ends(stop)
        ? stop
        : attempt(
            auto, start, state.latest().map(parameterization::variables).orElse(guess), false);
  }

  private Stop attempt(Search search, int start, double[] guess, boolean fresh) {
    try {
      return search.run(start, guess, fresh);
    } catch (CancellationException interrupted) {
      return execution.cancelled().getAsBoolean() ? Stop.CANCELLED : Stop.TIME;
    }
  }

  /**
   * A start has stalled if it took no step from a guess that is neither perfect nor the end of an
   * earlier run, or if it leaves a poor fidelity no better than it found it.
   */
  private boolean stalled(List<HistoryPoint> points, double[] guess) {
    Verified best = best();
    if (!isPoor(best)) {
      return points.size() == 1
          && initial.history().isEmpty()
          && state.range().bound() - best.objective() > NO_GAIN;
    }
    if (!initial.history().isEmpty()) {
      return best.objective() - initial.history().get(0).estimate() <= NO_GAIN;
    }
    // Without decoherence, which can bring a state nearer to the target all by itself.
    ExecutionContext quiet = ExecutionContext.on(execution.threads());
    double gain =
        Evaluation.fidelity(problem.closed(), best.pulse(), quiet)
            - Evaluation.fidelity(problem.closed(), parameterization.pulse(guess), quiet);
    return Math.abs(gain) <= NO_GAIN;
  }

  private void warnOfShortfalls(Stop stop) {
    Verified best = best();
    if (stop == Stop.STALLED) {
      state.warn(
          "The search got nowhere: the gradient vanishes at the guess, or the controls cannot reach"
              + " the target. Try another seed, a larger guess_size or other controls.");
    } else if (stop == Stop.CONVERGED && isPoor(best)) {
      state.warn(
          "The fidelity stops at "
              + Numbers.fixed(best.fidelity(), 4)
              + (state.starts() == 1
                  ? " from this one start. Other starts may do better."
                  : ", the best of "
                      + state.starts()
                      + " starts. The target may be out of reach: try a longer pulse, wider"
                      + " limits, less noise or more starts."));
    }
    if (state.hasGoalInReach() && stop != Stop.GOAL) {
      boolean byFidelity = best.objective() >= settings.goal().getAsDouble();
      state.warn(
          "The goal of %s was not met: the %s is %s."
              .formatted(
                  Numbers.exact(settings.goal().getAsDouble()),
                  byFidelity ? "fidelity" : "objective",
                  Numbers.rounded(byFidelity ? best.fidelity() : best.objective(), 8)));
    }
    if (state.verifier().everParted()) {
      state.warn(
          "The average objective is a truncated series, and it parted from the sampled fidelity."
              + " The pulse with the best sampled fidelity was kept; objective \"sampled\" avoids"
              + " this.");
    }
    PulseLimits.broken(problem, best.pulse()).forEach(state::warn);
  }

  private boolean isPoor(Verified pulse) {
    return state.range().share(state.range().bound() - pulse.fidelity()) > POOR_SHARE;
  }

  private Verified best() {
    return state.verifier().best().orElseThrow();
  }
}
