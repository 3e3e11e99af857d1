package org.pulsewright.study.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.log.Log;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;

/**
 * Runs a sweep as Slurm job arrays, a run to a task. The folder and the queue are the only record:
 * a run is missing when it has no result and no task.
 *
 * <p>Where the cluster limits a user's queued tasks (MaxSubmitJobs) or everyone's (MaxJobCount), as
 * many are submitted as it takes, and the others while waiting.
 */
public final class SlurmSweep {
  public static final String LOGS = SlurmArrays.FOLDER;

  private static final long FIRST_POLL_MILLIS = 1000;
  private static final long LONGEST_POLL_MILLIS = 30_000;
  private static final long NAP_MILLIS = 100;

  /** Polls grow further apart, to this share of the time waited, to spare the controller. */
  private static final int WAIT_PER_POLL = 20;

  /** A busy controller sometimes does not answer, so waiting survives so many misses in a row. */
  private static final int MOST_MISSES = 5;

  /** A job array that was submitted. */
  public record Submission(Slurm.JobId job, int tasks) {}

  /** How many of a plan's runs are in each state. The others have failed. */
  public record Status(int finished, int running, int waiting, int total) {}

  private final Slurm slurm;
  private final SlurmArrays arrays;
  private final SweepPlan plan;
  private final Path folder;
  private final SlurmJob job;
  private final Consumer<Submission> listener;
  private final List<String> heldBack = new ArrayList<>();
  private int arraySize;

  /** The sweep's tasks in the queue when the cluster last refused more. */
  private int queuedWhenFull;

  /** The listener hears of each array as the cluster takes it. */
  public SlurmSweep(
      Slurm slurm, SweepPlan plan, Path folder, SlurmJob job, Consumer<Submission> listener) {
    this.slurm = slurm;
    this.plan = plan;
    this.folder = folder;
    this.job = job;
    this.listener = listener;
    arrays = new SlurmArrays(slurm, folder);
  }

  /**
   * Submits the runs that are neither finished nor in the queue.
   *
   * @param replace whether to discard what the folder holds
   */
  public void submit(boolean replace) {
    arraySize = slurm.arraySize(job.cluster());
    // The queue is read before the results, so that a run that ends in between counts as finished.
    Set<String> queued = arrays.queued().keySet();
    if (replace && !queued.isEmpty()) {
      throw new InputException(
          "%s has %s in the queue. End them with scancel before replacing it."
              .formatted(folder, Spelling.count(queued.size(), "task")));
    }
    SweepFolder.prepare(plan, folder, replace);
    SweepResult.read(plan, folder).unfinished().forEach(point -> heldBack.add(point.name()));
    fillQueue(queued);
  }

  /** The number of runs that the cluster has had no room for yet. */
  public int heldBack() {
    return heldBack.size();
  }

  /** Waits until no run of the plan is held back or queued. Cancelling leaves the tasks running. */
  public void await(ExecutionContext execution, Consumer<Status> progress) {
    long waited = 0;
    int misses = 0;
    while (!execution.cancelled().getAsBoolean()) {
      try {
        Map<String, Slurm.Task> queued = arrays.queued();
        SweepResult result = SweepResult.read(plan, folder);
        result.finished().forEach(run -> heldBack.remove(run.point().name()));
        heldBack.removeAll(queued.keySet());
        Status status = status(queued, result);
        progress.accept(status);
        if (status.running() + status.waiting() == 0) {
          return;
        }
        // Waiting until half have ended keeps the arrays large and the refusals few.
        if (2 * queued.size() <= queuedWhenFull) {
          fillQueue(queued.keySet());
        }
        misses = 0;
      } catch (Slurm.QueueFull stillFull) {
        // There was room before, and will be again: ended jobs count for MinJobAge, 5 min by
        // default.
        misses = 0;
      } catch (IllegalStateException silence) {
        if (++misses == MOST_MISSES) {
          throw silence;
        }
        Log.failure("Slurm will be asked again", silence);
      }
      long pause = Math.min(LONGEST_POLL_MILLIS, FIRST_POLL_MILLIS + waited / WAIT_PER_POLL);
      sleep(pause, execution);
      waited += pause;
    }
  }

  /** Submits arrays of the runs held back. Slurm does not tell the room left, so sizes halve. */
  private void fillQueue(Set<String> queued) {
    heldBack.removeAll(queued);
    queuedWhenFull = queued.size();
    int size = arraySize;
    while (size > 0 && !heldBack.isEmpty()) {
      List<String> runs = heldBack.subList(0, Math.min(size, heldBack.size()));
      try {
        listener.accept(new Submission(arrays.submit(job, runs), runs.size()));
        queuedWhenFull += runs.size();
        runs.clear();
      } catch (Slurm.QueueFull full) {
        size = runs.size() / 2;
        // With nothing of this sweep in the queue, waiting for its tasks would make no room.
        if (size == 0 && queuedWhenFull == 0) {
          throw full;
        }
      }
    }
  }

  private Status status(Map<String, Slurm.Task> queued, SweepResult result) {
    List<Slurm.Task> tasks =
        result.unfinished().stream()
            .map(point -> queued.get(point.name()))
            .filter(Objects::nonNull)
            .toList();
    int running = (int) tasks.stream().filter(Slurm.Task::running).count();
    return new Status(
        result.finished().size(),
        running,
        tasks.size() - running + heldBack.size(),
        result.runs().size());
  }

  private static void sleep(long millis, ExecutionContext execution) {
    try {
      for (long slept = 0;
          slept < millis && !execution.cancelled().getAsBoolean();
          slept += NAP_MILLIS) {
        Thread.sleep(NAP_MILLIS);
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
