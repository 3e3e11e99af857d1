package org.pulsewright.ui.workspace;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.Design;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.design.run.Snapshot;
import org.pulsewright.design.search.Designer;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.dynamics.objective.RunTimeModel;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.model.Problem;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;

/**
 * The short search of live design for one value of the problem. When the problem moves on, it ends
 * as soon as it has published one improved pulse, so a steady drag still gives a steady stream.
 */
final class LiveSearch {
  /** The largest estimated time of one value of the objective, and of one exact fidelity. */
  private static final double QUICK_SECONDS = 0.03;

  private static final String TIME_LIMIT = "8 s";
  private static final long FIRST_PULSE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
  private static final long LONGEST_GAP_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  /** "4 ns" on the way to typing "45 ns" must not get to ruin the pulse. */
  private static final long TYPING_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

  private final ProblemSpec spec;
  private final Problem problem;
  private final Consumer<Run.State> publish;
  private final BooleanSupplier superseded;
  private long gap = FIRST_PULSE_NANOS;
  private long publishedAt = System.nanoTime();
  private volatile boolean published;

  LiveSearch(
      ProblemSpec spec, Problem problem, Consumer<Run.State> publish, BooleanSupplier superseded) {
    this.spec = spec;
    this.problem = problem;
    this.publish = publish;
    this.superseded = superseded;
  }

  /** Whether a search makes visible progress within a fraction of a second. */
  static boolean isQuick(Problem problem) {
    return JobSize.of(problem).fidelitySeconds() <= QUICK_SECONDS
        && new RunTimeModel(problem).seconds(StateSpace.KETS, Evaluation.errors(problem), 1)
            <= QUICK_SECONDS;
  }

  /** Waits for a pause in typing. Returns false if the problem changed again meanwhile. */
  boolean awaitPause(ExecutionContext execution) {
    while (System.nanoTime() - publishedAt < TYPING_PAUSE_NANOS && !superseded.getAsBoolean()) {
      execution.checkCancelled();
      LockSupport.parkNanos(POLL_NANOS);
    }
    return !superseded.getAsBoolean();
  }

  /** Searches from the pulse on show, or from a random guess where that does not fit. */
  void run(Optional<Shown> present, ExecutionContext execution) {
    publishedAt = System.nanoTime();
    InitialGuess guess =
        present
            .filter(shown -> Transfer.isPossible(shown.problem(), problem))
            .map(shown -> InitialGuess.from(Transfer.of(shown.pulse(), shown.problem(), problem)))
            .orElse(InitialGuess.RANDOM);
    Problem brief =
        spec.with(Section.OPTIMIZE, "time_limit", TIME_LIMIT)
            .with(Section.OPTIMIZE, "starts", "1")
            .resolve();
    // One core is left to the panels that follow the pulse.
    ExecutionContext search =
        execution
            .withThreads(Math.max(1, execution.threads() - 1))
            .withCancellation(
                () ->
                    execution.cancelled().getAsBoolean()
                        || (published && superseded.getAsBoolean()));
    Design design = Designer.run(brief, guess, search, this::receive);
    if (!published || !superseded.getAsBoolean()) {
      publish.accept(Run.State.settled(StoredRun.of(spec, design)));
    }
  }

  private synchronized void receive(Snapshot snapshot) {
    long now = System.nanoTime();
    if (snapshot.latest().iteration() > 0 && now - publishedAt >= gap) {
      publishedAt = now;
      gap = Math.min(2 * gap, LONGEST_GAP_NANOS);
      published = true;
      StoredRun stored =
          new StoredRun(spec, snapshot.pulse(), snapshot.history(), Optional.empty());
      publish.accept(
          new Run.State(
              stored, Optional.of(snapshot.pulse()), snapshot.best(), snapshot.activity()));
    }
  }
}
