package org.pulsewright.study.sweep;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.files.io.ShellWords;
import org.pulsewright.files.io.TextFile;

/**
 * The job arrays of a sweep. Each keeps its files under {@code slurm/}, named after its job: its
 * script, the list of its runs, a log for each task, and its cluster where Slurm named one.
 */
final class SlurmArrays {
  static final String FOLDER = "slurm";

  private static final String LIST = ".runs";
  private static final String CLUSTER = ".cluster";

  private static final String SCRIPT =
      """
      #!/bin/sh
      # One run of a sweep. Slurm starts it in the sweep's folder, once for each line of the list.
      run=$(sed -n "$((SLURM_ARRAY_TASK_ID + 1))p" %1$s)
      # Java may not see the task's memory limit. With a heap that fits it, a run that is too large
      # is refused in words instead of being killed. Java itself needs about 200 MB beside the heap.
      megabytes=%4$s
      if [ "$megabytes" -gt 0 ]; then
        heap=$((megabytes > 666 ? megabytes * 7 / 10 : megabytes > 264 ? megabytes - 200 : 64))
        export _JAVA_OPTIONS="${_JAVA_OPTIONS:-} -Xmx${heap}m"
      fi
      exec %2$s sweep . --task "$run" --threads %3$s
      """;
  private static final String GRANTED_MEGABYTES =
      "${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_PER_TASK:-1}))}";

  private final Slurm slurm;
  private final Path sweep;
  private final Path folder;

  SlurmArrays(Slurm slurm, Path sweep) {
    this.slurm = slurm;
    this.sweep = sweep.toAbsolutePath();
    folder = this.sweep.resolve(FOLDER);
  }

  /**
   * Submits one array, with a task for each run.
   *
   * @throws Slurm.QueueFull where the queue has no room for so many
   */
  Slurm.JobId submit(SlurmJob job, List<String> runs) {
    String name = "pulsewright-" + Long.toHexString(new SplittableRandom().nextLong() >>> 24);
    Path list = folder.resolve(name + LIST);
    Path script = folder.resolve(name + ".sh");
    List<String> options = options(job, name, runs.size());
    AtomicFile.write(list, String.join("\n", runs) + "\n");
    AtomicFile.write(
        script,
        SCRIPT.formatted(
            FOLDER + "/" + name + LIST,
            ShellWords.join(job.program()),
            job.cores(),
            job.megabytes().map(String::valueOf).orElse(GRANTED_MEGABYTES)));
    try {
      Slurm.JobId id = slurm.submit(options, script);
      if (!id.cluster().isEmpty()) {
        AtomicFile.write(folder.resolve(name + CLUSTER), id.cluster() + "\n");
      }
      return id;
    } catch (Slurm.QueueFull refused) {
      // After any other failure, such as a time-out, the job may exist and need its list.
      Stream.of(list, script).map(Path::toFile).forEach(File::delete);
      throw refused;
    }
  }

  private List<String> options(SlurmJob job, String name, int tasks) {
    List<String> options = new ArrayList<>(List.of("--requeue", "--open-mode=append"));
    options.add("--output=" + logPattern(name));
    options.addAll(job.sbatchOptions());
    options.add("--job-name=" + name);
    String range = "--array=0-" + (tasks - 1);
    if (job.mostRunning().isPresent()) {
      options.add(range + "%" + job.mostRunning().getAsInt());
      // That limit holds within one array, so each array waits for those before it.
      List<String> earlier = queued().values().stream().map(Slurm.Task::job).distinct().toList();
      if (!earlier.isEmpty()) {
        String own =
            SbatchOption.DEPENDENCY.in(job.sbatchOptions()).map(jobs -> jobs + ",").orElse("");
        options.add("--dependency=" + own + "afterany:" + String.join(":", earlier));
      }
    } else {
      options.add(range);
    }
    options.add("--cpus-per-task=" + job.cores());
    options.add("--chdir=" + sweep);
    return options;
  }

  /**
   * Slurm expands % in the whole path, the folder included. A backslash anywhere turns that off and
   * must be doubled, so the tasks of an array then share one log.
   */
  private String logPattern(String name) {
    String start = folder.resolve(name).toString();
    return start.contains("\\")
        ? start.replace("\\", "\\\\") + ".log"
        : start.replace("%", "%%") + "-%a.log";
  }

  /** The task of each run that is waiting or running, by the run's name. */
  Map<String, Slurm.Task> queued() {
    Map<String, List<String>> runs = runsByJobName();
    Map<String, List<String>> byCluster =
        runs.keySet().stream().collect(Collectors.groupingBy(this::cluster));
    Map<String, Slurm.Task> queued = new TreeMap<>();
    byCluster.forEach(
        (cluster, names) -> {
          for (Slurm.Task task : slurm.queued(cluster, names)) {
            List<String> own = runs.getOrDefault(task.jobName(), List.of());
            if (task.index() < own.size()) {
              queued.put(own.get(task.index()), task);
            }
          }
        });
    return queued;
  }

  private String cluster(String jobName) {
    Path file = folder.resolve(jobName + CLUSTER);
    return Files.exists(file) ? TextFile.read(file).strip() : "";
  }

  /** The runs of each array that was ever submitted from this folder. */
  private Map<String, List<String>> runsByJobName() {
    Map<String, List<String>> arrays = new TreeMap<>();
    if (!Files.isDirectory(folder)) {
      return arrays;
    }
    try (DirectoryStream<Path> lists = Files.newDirectoryStream(folder, "*" + LIST)) {
      for (Path list : lists) {
        arrays.put(
            list.getFileName().toString().replace(LIST, ""), TextFile.read(list).lines().toList());
      }
      return arrays;
    } catch (IOException failure) {
      throw new UncheckedIOException("Could not read " + folder + ".", failure);
    }
  }
}
