package org.pulsewright.ui.workspace;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.concurrent.Service;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.design.run.Iterates;
import org.pulsewright.design.run.Snapshot;
import org.pulsewright.design.search.Designer;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.model.Problem;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.study.run.FinalChecks;

/** Designs one pulse at a time on a thread of its own, and passes on a few snapshots a second. */
final class DesignService extends Service<StoredRun> {
  /** Every snapshot repaints the plots, which without a GPU takes time from the optimiser. */
  private static final long SNAPSHOT_NANOS = 250_000_000;

  /**
   * One optimisation. Snapshots go to the job, not the service, so a late one cannot reach the next
   * run.
   */
  static final class Job {
    private final ProblemSpec spec;
    private final Problem problem;
    private final InitialGuess guess;
    private final Iterates iterates;
    private final Consumer<Snapshot> onSnapshot;
    private volatile boolean stopped;
    private volatile boolean aborted;
    private volatile @Nullable Snapshot newest;

    /** The first plots wait a little, so that they do not share a frame with the run's new row. */
    private long shownAt = System.nanoTime() - SNAPSHOT_NANOS / 3;

    Job(
        ProblemSpec spec,
        Problem problem,
        InitialGuess guess,
        Iterates iterates,
        Consumer<Snapshot> onSnapshot) {
      this.spec = spec;
      this.problem = problem;
      this.guess = guess;
      this.iterates = iterates;
      this.onSnapshot = onSnapshot;
    }

    /**
     * Unlike cancelling the service, this lets the design end with its best pulse. A second call
     * ends the closing check too.
     */
    void stop() {
      aborted = stopped;
      stopped = true;
    }

    Optional<Snapshot> newest() {
      return Optional.ofNullable(newest);
    }

    private StoredRun run() {
      ExecutionContext execution =
          ExecutionContext.onAllCores().withCancellation(() -> stopped).withAbort(() -> aborted);
      InitialGuess checked = guess.checkedAgainst(problem);
      if (!checked.warnings().isEmpty()) {
        iterates.clear();
      }
      FinalChecks checks = new FinalChecks(spec, problem);
      return checks.finish(
          Designer.run(checks.leavingTime(), checked, execution, this::receive), execution);
    }

    private synchronized void receive(Snapshot snapshot) {
      boolean warns =
          snapshot.warnings().size() > newest().map(Snapshot::warnings).orElse(List.of()).size();
      newest = snapshot;
      iterates.offer(snapshot);
      if (warns || System.nanoTime() - shownAt >= SNAPSHOT_NANOS) {
        shownAt = System.nanoTime();
        Platform.runLater(() -> onSnapshot.accept(snapshot));
      }
    }
  }

  private @Nullable Job job;

  void start(Job next) {
    job = next;
    reset();
    start();
  }

  @Override
  protected Task<StoredRun> createTask() {
    Job taken = Objects.requireNonNull(job);
    return new Task<>() {
      @Override
      protected StoredRun call() {
        return taken.run();
      }
    };
  }
}
