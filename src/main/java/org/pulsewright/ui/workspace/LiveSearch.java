package org.pulsewright.ui.workspace;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.Design;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.design.run.Iterates;
import org.pulsewright.design.run.Snapshot;
import org.pulsewright.design.search.Designer;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.dynamics.objective.RunTimeModel;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.study.run.FinalChecks;

/**
 * The two searches of live design for one value of the problem. Both run off the JavaFX thread.
 *
 * <p>A search begins and ends with an exact check, which on density matrices can take as long as
 * fifty iterations. So the <em>preview</em> leaves weak decoherence out and takes few samples, and
 * none of its figures counts as exact. The <em>refinement</em> then searches on the whole problem.
 */
record LiveSearch(ProblemSpec spec, Problem problem) {
  /** The largest estimated times of one value of the preview, and of one exact fidelity. */
  private static final double QUICK_VALUE_SECONDS = 0.003;

  private static final double QUICK_FIDELITY_SECONDS = 0.1;

  /** Decoherence that costs more fidelity than this shapes the pulse, and stays in the preview. */
  private static final double WEAK_DECOHERENCE = 0.15;

  private static final String PREVIEW = "preview";
  private static final String PREVIEW_SAMPLES = "8";
  private static final String REFINEMENT_TIME = "8 s";
  private static final long PREVIEW_NANOS = TimeUnit.MILLISECONDS.toNanos(600);
  private static final long FIRST_PULSE_NANOS = TimeUnit.MILLISECONDS.toNanos(40);
  private static final long LONGEST_GAP_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  /** "4 ns" on the way to typing "45 ns" must not get to ruin the pulse. */
  private static final long TYPING_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

  /** The pulse that a preview starts from. Within one drag, its history goes on too. */
  record Start(Problem problem, Pulse pulse, List<HistoryPoint> history) {
    static Start of(Run run) {
      boolean previewed = run.stateProperty().get().activity().equals(PREVIEW);
      return new Start(run.problem(), run.pulse(), previewed ? run.history() : List.of());
    }
  }

  /** Whether a preview makes visible progress within a fraction of a second. */
  boolean isQuick() {
    if (JobSize.of(problem).fidelitySeconds() > QUICK_FIDELITY_SECONDS) {
      return false;
    }
    Problem light = previewProblem();
    return new RunTimeModel(light).seconds(StateSpace.KETS, Evaluation.errors(light), 1)
        <= QUICK_VALUE_SECONDS;
  }

  /** Waits for a pause in typing. Returns false if the problem changed again meanwhile. */
  static boolean awaitPause(ExecutionContext execution, BooleanSupplier superseded) {
    long end = System.nanoTime() + TYPING_PAUSE_NANOS;
    while (System.nanoTime() < end && !superseded.getAsBoolean()) {
      execution.checkCancelled();
      LockSupport.parkNanos(POLL_NANOS);
    }
    return !superseded.getAsBoolean();
  }

  /**
   * Searches briefly from the pulse on show, or from a random guess where that does not fit. Once
   * superseded it ends as soon as it has published a pulse, so that a steady drag gives a steady
   * stream of them.
   */
  void preview(
      Optional<Start> present,
      ExecutionContext execution,
      BooleanSupplier superseded,
      Consumer<Run.State> publish) {
    long end = System.nanoTime() + PREVIEW_NANOS;
    Pacer pacer =
        new Pacer(FIRST_PULSE_NANOS, now -> publish.accept(estimated(now.pulse(), now.history())));
    InitialGuess guess =
        present
            .filter(start -> Transfer.isPossible(start.problem(), problem))
            .map(
                start ->
                    InitialGuess.continuing(
                        Transfer.of(start.pulse(), start.problem(), problem), start.history()))
            .orElse(InitialGuess.RANDOM);
    BooleanSupplier done =
        () ->
            execution.cancelled().getAsBoolean()
                || (pacer.published && (superseded.getAsBoolean() || System.nanoTime() > end));
    ExecutionContext search = share(execution).withCancellation(done).withAbort(done);
    try {
      Design design = Designer.run(previewProblem(), guess, search, pacer);
      publish.accept(estimated(design.best().pulse(), design.history()));
    } catch (CancellationException closingCheckSkipped) {
      // The pulse that was published last stands.
    }
  }

  /**
   * Searches on the whole problem from a preview. The last state published is settled and exact.
   */
  void refine(
      StoredRun preview,
      Iterates iterates,
      ExecutionContext execution,
      Consumer<Run.State> publish) {
    Pacer pacer =
        new Pacer(
            LONGEST_GAP_NANOS, now -> publish.accept(Run.State.searching(spec, now.pulse(), now)));
    Problem limited = oneStart().with(Keys.TIME_LIMIT, REFINEMENT_TIME).resolve();
    InitialGuess guess = InitialGuess.continuing(preview.pulse(), preview.history());
    ExecutionContext search = share(execution).withAbort(execution.cancelled());
    FinalChecks checks = new FinalChecks(spec, limited);
    Design design =
        Designer.run(checks.leavingTime(), guess, search, pacer.andThen(iterates::offer));
    publish.accept(Run.State.settled(checks.finish(design, search)));
  }

  private Problem previewProblem() {
    Problem fewer = oneStart().with(Keys.SAMPLES, PREVIEW_SAMPLES).with(Keys.GOAL, "").resolve();
    return new RunTimeModel(problem).exposure() > WEAK_DECOHERENCE ? fewer : fewer.closed();
  }

  private ProblemSpec oneStart() {
    return spec.with(Keys.STARTS, "1");
  }

  /** One core is left to the panels that follow the pulse. */
  private static ExecutionContext share(ExecutionContext execution) {
    return execution.withThreads(Math.max(1, execution.threads() - 1));
  }

  private Run.State estimated(Pulse pulse, List<HistoryPoint> history) {
    List<HistoryPoint> estimates =
        history.stream()
            .map(
                at ->
                    new HistoryPoint(
                        at.iteration(),
                        at.seconds(),
                        1,
                        PREVIEW,
                        at.estimate(),
                        OptionalDouble.empty()))
            .toList();
    StoredRun stored = new StoredRun(spec, pulse, estimates, Optional.empty());
    return new Run.State(stored, Optional.of(pulse), Optional.empty(), PREVIEW);
  }

  /** Passes on snapshots after the first iteration, at gaps that grow up to the longest. */
  private static final class Pacer implements Consumer<Snapshot> {
    private final Consumer<Snapshot> target;
    private long gap;
    private int firstIteration = Integer.MAX_VALUE;
    private long last = System.nanoTime();
    private volatile boolean published;

    Pacer(long firstGap, Consumer<Snapshot> target) {
      this.gap = firstGap;
      this.target = target;
    }

    @Override
    public synchronized void accept(Snapshot snapshot) {
      long now = System.nanoTime();
      firstIteration = Math.min(firstIteration, snapshot.latest().iteration());
      if (snapshot.latest().iteration() > firstIteration && now - last >= gap) {
        last = now;
        gap = Math.min(3 * gap, LONGEST_GAP_NANOS);
        published = true;
        target.accept(snapshot);
      }
    }
  }
}
