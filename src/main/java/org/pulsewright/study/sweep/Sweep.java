package org.pulsewright.study.sweep;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.model.Problem;
import org.pulsewright.study.run.FolderRun;

/** Runs a sweep on this machine, a run to a core. */
public final class Sweep {
  /** Runs side by side may plan to fill this share of the heap; the rest is for their garbage. */
  private static final double HEAP_SHARE = 0.5;

  /** Writing the summary reads every result, so quick runs do not each cause it. */
  private static final long SUMMARY_NANOS = TimeUnit.SECONDS.toNanos(2);

  private final Path folder;
  private final Consumer<SweepResult> listener;
  private SweepResult state;
  private long lastSummary = System.nanoTime();

  private Sweep(SweepResult state, Path folder, Consumer<SweepResult> listener) {
    this.state = state;
    this.folder = folder;
    this.listener = listener;
  }

  /**
   * Skips the plan's finished runs, resumes its unfinished ones and makes the rest. Cancellation
   * does not throw: the result holds what has finished.
   *
   * @param replace whether to discard what the folder holds
   * @param listener hears of the sweep at the start and after each run, on a working thread
   */
  public static SweepResult run(
      SweepPlan plan,
      Path folder,
      boolean replace,
      ExecutionContext execution,
      Consumer<SweepResult> listener) {
    double largest = 0;
    for (SweepPoint kind : plan.kinds()) {
      largest = Math.max(largest, plan.withProblem(kind, Sweep::requiredBytes));
    }
    SweepFolder.prepare(plan, folder, replace);
    int fitting = (int) (HEAP_SHARE * Runtime.getRuntime().maxMemory() / largest);
    return new Sweep(SweepResult.read(plan, folder), folder, listener).finish(fitting, execution);
  }

  /** Makes or resumes one run of a prepared folder, as a task on a cluster does. */
  public static SweepRun runOne(
      SweepPlan plan, Path folder, SweepPoint point, ExecutionContext execution) {
    SweepRun run = SweepRun.read(folder, point);
    if (run.finished()) {
      return run;
    }
    FolderRun.run(
        plan.specOf(point),
        run.folder(),
        FolderRun.Existing.RESUME_OR_RESTART,
        InitialGuess.RANDOM,
        execution,
        snapshot -> {});
    return SweepRun.read(folder, point);
  }

  private static double requiredBytes(Problem problem) {
    JobSize.requireFits(problem);
    return JobSize.of(problem).bytes();
  }

  private SweepResult finish(int fitting, ExecutionContext execution) {
    // Seed by seed, so that a whole curve shows early.
    List<SweepPoint> waiting =
        state.unfinished().stream().sorted(Comparator.comparingLong(SweepPoint::seed)).toList();
    int atOnce = Math.max(1, Math.min(Math.min(execution.threads(), fitting), waiting.size()));
    ExecutionContext each =
        execution.quiet().withThreads(Math.max(1, execution.threads() / atOnce));
    SweepPlan plan = state.plan();
    announce(execution);
    try {
      execution
          .quiet()
          .withThreads(atOnce)
          .forEach(
              waiting.size(), i -> record(runOne(plan, folder, waiting.get(i), each), execution));
    } catch (CancellationException cancelled) {
      // The runs under way have saved their best pulses, and the rest can wait.
    }
    SweepFolder.writeSummary(folder);
    return state;
  }

  private synchronized void record(SweepRun run, ExecutionContext execution) {
    state = state.with(run);
    if (System.nanoTime() - lastSummary > SUMMARY_NANOS) {
      SweepFolder.writeSummary(folder);
      lastSummary = System.nanoTime();
    }
    announce(execution);
  }

  private void announce(ExecutionContext execution) {
    listener.accept(state);
    execution.progress().accept((double) state.finished().size() / state.runs().size());
  }
}
