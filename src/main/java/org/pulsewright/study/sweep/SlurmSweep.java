package org.pulsewright.study.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.files.io.ShellWords;
import org.pulsewright.files.io.TextFile;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;

/**
 * Runs a sweep as Slurm job arrays, a run to a task. The folder and the queue are the only record:
 * a run is missing when it has no result and no task.
 *
 * <p>Each array keeps three things under {@code slurm/}, all named after its job: its script, the
 * list of its runs, and a log for each task.
 */
public final class SlurmSweep {
  public static final String LOGS = "slurm";

  private static final String LIST = ".runs";
  private static final long FIRST_POLL_MILLIS = 1000;
  private static final long LONGEST_POLL_MILLIS = 30_000;
  private static final long NAP_MILLIS = 100;

  /** Polls grow further apart, to this share of the time waited, to spare the controller. */
  private static final int WAIT_PER_POLL = 20;

  /** A busy controller sometimes does not answer, so waiting survives so many misses in a row. */
  private static final int MOST_MISSES = 5;

  private static final String SCRIPT =
      """
      #!/bin/sh
      # One run of a sweep. Slurm starts it in the sweep's folder, once for each line of the list.
      run=$(sed -n "$((SLURM_ARRAY_TASK_ID + 1))p" %s)
      exec %s sweep . --task "$run" --threads %s
      """;

  /**
   * A job array that was submitted.
   *
   * @param job its number in Slurm
   */
  public record Submission(String job, int tasks) {}

  /** How many of a plan's runs are in each state. The others have failed. */
  public record Status(int finished, int running, int waiting, int total) {}

  private final Slurm slurm;
  private final SweepPlan plan;
  private final Path folder;

  public SlurmSweep(Slurm slurm, SweepPlan plan, Path folder) {
    this.slurm = slurm;
    this.plan = plan;
    this.folder = folder;
  }

  /**
   * Submits the runs that are neither finished nor in the queue.
   *
   * @param replace whether to discard what the folder holds
   * @param listener hears of each array as the cluster takes it
   */
  public void submit(SlurmJob job, boolean replace, Consumer<Submission> listener) {
    int arraySize = slurm.arraySize();
    // The queue is read before the results, so that a run that ends in between counts as finished.
    Set<String> queued = queued().keySet();
    if (replace && !queued.isEmpty()) {
      throw new InputException(
          "%s has %s in the queue. End them with scancel before replacing it."
              .formatted(folder, Spelling.count(queued.size(), "task")));
    }
    SweepFolder.prepare(plan, folder, replace);
    List<String> missing =
        SweepResult.read(plan, folder).unfinished().stream()
            .map(SweepPoint::name)
            .filter(name -> !queued.contains(name))
            .toList();
    for (int from = 0; from < missing.size(); from += arraySize) {
      listener.accept(
          array(job, missing.subList(from, Math.min(missing.size(), from + arraySize))));
    }
  }

  /** Waits until no run of the plan is in the queue. Cancelling leaves the tasks running. */
  public void await(ExecutionContext execution, Consumer<Status> listener) {
    long waited = 0;
    int misses = 0;
    while (!execution.cancelled().getAsBoolean()) {
      try {
        Status status = status();
        listener.accept(status);
        if (status.running() + status.waiting() == 0) {
          return;
        }
        misses = 0;
      } catch (IllegalStateException silence) {
        if (++misses == MOST_MISSES) {
          throw silence;
        }
      }
      long pause = Math.min(LONGEST_POLL_MILLIS, FIRST_POLL_MILLIS + waited / WAIT_PER_POLL);
      sleep(pause, execution);
      waited += pause;
    }
  }

  private Status status() {
    Map<String, Boolean> queued = queued();
    SweepResult result = SweepResult.read(plan, folder);
    List<Boolean> states =
        result.unfinished().stream()
            .map(point -> queued.get(point.name()))
            .filter(Objects::nonNull)
            .toList();
    int running = Collections.frequency(states, true);
    return new Status(
        result.finished().size(), running, states.size() - running, result.runs().size());
  }

  private Submission array(SlurmJob job, List<String> runs) {
    String name = "pulsewright-" + Long.toHexString(new SplittableRandom().nextLong() >>> 24);
    Path list = Path.of(LOGS, name + LIST);
    Path script = folder.toAbsolutePath().resolve(LOGS).resolve(name + ".sh");
    AtomicFile.write(folder.resolve(list), String.join("\n", runs) + "\n");
    AtomicFile.write(script, SCRIPT.formatted(list, ShellWords.join(job.program()), job.cores()));
    List<String> options = new ArrayList<>(List.of("--requeue", "--open-mode=append"));
    options.add("--output=" + LOGS + "/" + name + "-%a.log");
    options.addAll(job.sbatchOptions());
    options.add("--job-name=" + name);
    options.add("--array=0-" + (runs.size() - 1));
    options.add("--cpus-per-task=" + job.cores());
    options.add("--chdir=" + folder.toAbsolutePath());
    return new Submission(slurm.submit(options, script), runs.size());
  }

  /** The names of the runs that have a task, each with whether that is running. */
  private Map<String, Boolean> queued() {
    Map<String, List<String>> arrays = arrays();
    Map<String, Boolean> queued = new HashMap<>();
    for (Slurm.Task task : slurm.queued(arrays.keySet())) {
      List<String> runs = arrays.getOrDefault(task.jobName(), List.of());
      if (task.index() < runs.size()) {
        queued.put(runs.get(task.index()), task.running());
      }
    }
    return queued;
  }

  /** The runs of each array that was ever submitted from this folder, by the name of its job. */
  private Map<String, List<String>> arrays() {
    Map<String, List<String>> arrays = new TreeMap<>();
    if (!Files.isDirectory(folder.resolve(LOGS))) {
      return arrays;
    }
    try (java.nio.file.DirectoryStream<Path> lists =
        Files.newDirectoryStream(folder.resolve(LOGS), "*" + LIST)) {
      for (Path list : lists) {
        arrays.put(
            list.getFileName().toString().replace(LIST, ""), TextFile.read(list).lines().toList());
      }
      return arrays;
    } catch (IOException failure) {
      throw new UncheckedIOException("Could not read " + folder.resolve(LOGS) + ".", failure);
    }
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
