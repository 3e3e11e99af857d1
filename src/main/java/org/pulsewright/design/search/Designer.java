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
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Settings;
import org.pulsewright.text.Numbers;

/** Designs a pulse: the use case behind Run and {@code optimize}. */
public final class Designer {
  /** A gain below this is round-off. */
  private static final double NO_GAIN = 1e-9;

  /** Below this fidelity a pulse does not do its job. */
  private static final double POOR_FIDELITY = 0.9;

  /** The paper's methods know no samples. They get this share of a run, and auto ends it. */
  private static final double SHARE_BEFORE_SAMPLES = 0.7;

  private final Problem problem;
  private final Settings settings;
  private final InitialGuess origin;
  private final ExecutionContext execution;
  private final PulseParameterization waveform;
  private final RunState ledger;

  private Designer(
      Problem problem,
      InitialGuess origin,
      ExecutionContext execution,
      Consumer<Snapshot> listener) {
    this.problem = problem;
    this.origin = origin;
    this.execution = execution;
    settings = problem.settings();
    waveform = PulseParameterization.of(problem, origin);
    ledger = new RunState(problem, waveform, origin, execution, listener);
  }

  /**
   * Runs to the end. Cancellation does not throw: the design holds the best verified pulse.
   *
   * @param listener hears of every iteration, on a working thread, so it must be quick
   * @throws InputException where the job would not fit in memory
   */
  public static Design run(
      Problem problem,
      InitialGuess origin,
      ExecutionContext execution,
      Consumer<Snapshot> listener) {
    JobSize.requireFits(problem);
    return new Designer(problem, origin, execution, listener).run();
  }

  private Design run() {
    Stop stop = start(1);
    for (int start = 2; start <= settings.starts() && !ends(stop); start++) {
      if (!ledger.allowance().holdsAnotherStart()) {
        ledger.warn(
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
    return ledger.design(stop);
  }

  private static boolean ends(Stop stop) {
    return stop == Stop.GOAL || stop == Stop.CANCELLED;
  }

  private Stop start(int start) {
    Optional<Pulse> given = origin.pulse().filter(pulse -> start == 1);
    // The first start has the seed itself, so that it repeats a run of one start.
    long seed = settings.seed() + (start - 1L) * 0x5DEECE66DL;
    double[] guess = given.map(waveform::variables).orElseGet(() -> waveform.guess(seed));
    int firstPoint = ledger.history().size();
    ledger.open(start);
    Stop stop = search(guess, given.isEmpty());
    ledger.close(waveform.pulse(guess));
    if (ledger.goalMet()) {
      return Stop.GOAL;
    }
    List<HistoryPoint> history = ledger.history();
    boolean settled = stop == Stop.CONVERGED || stop == Stop.SPLITTING_ERROR;
    return settled && stalled(history.subList(firstPoint, history.size()), guess)
        ? Stop.STALLED
        : stop;
  }

  private Stop search(double[] guess, boolean fresh) {
    Search auto = new AutoSearch(problem, waveform, ledger);
    if (settings.method() == Settings.Method.AUTO) {
      return attempt(auto, guess, fresh);
    }
    Search paper = new PaperSearch(problem, waveform, ledger);
    if (settings.objective() != Settings.Objective.SAMPLED) {
      return attempt(paper, guess, fresh);
    }
    ledger.allowance().capAt(SHARE_BEFORE_SAMPLES);
    Stop stop = attempt(paper, guess, fresh);
    ledger.allowance().capAt(1);
    return ends(stop)
        ? stop
        : attempt(auto, ledger.latest().map(waveform::variables).orElse(guess), false);
  }

  private Stop attempt(Search search, double[] guess, boolean fresh) {
    try {
      return search.run(guess, fresh);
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
    if (best.fidelity() >= POOR_FIDELITY) {
      return points.size() == 1 && origin.history().isEmpty() && 1 - best.objective() > NO_GAIN;
    }
    if (!origin.history().isEmpty()) {
      return best.objective() - origin.history().get(0).estimate() <= NO_GAIN;
    }
    // Without decoherence, which can bring a state nearer to the target all by itself.
    ExecutionContext quiet = ExecutionContext.on(execution.threads());
    double gain =
        Evaluation.fidelity(problem.closed(), best.pulse(), quiet)
            - Evaluation.fidelity(problem.closed(), waveform.pulse(guess), quiet);
    return Math.abs(gain) <= NO_GAIN;
  }

  private void warnOfShortfalls(Stop stop) {
    Verified best = best();
    if (stop == Stop.STALLED) {
      ledger.warn(
          "The search got nowhere: the gradient vanishes at the guess, or the controls"
              + " cannot reach the target. Try another seed, a larger guess_size or other controls.");
    } else if (stop == Stop.CONVERGED && best.fidelity() < POOR_FIDELITY) {
      ledger.warn(
          ("The fidelity stops at %s. The target may be out of reach: try a longer pulse, wider"
                  + " limits, less noise or more starts.")
              .formatted(Numbers.fixed(best.fidelity(), 4)));
    }
    if (settings.goal().isPresent() && stop != Stop.GOAL) {
      ledger.warn(
          "The goal of %s was not met: the objective is %s."
              .formatted(
                  Numbers.exact(settings.goal().getAsDouble()),
                  Numbers.rounded(best.objective(), 8)));
    }
    if (ledger.judge().everParted()) {
      ledger.warn(
          "The average objective is a truncated series, and it parted from the sampled fidelity."
              + " The pulse with the best sampled fidelity was kept; objective \"sampled\" avoids this.");
    }
    PulseLimits.broken(problem, best.pulse()).forEach(ledger::warn);
  }

  private Verified best() {
    return ledger.judge().best().orElseThrow();
  }
}
