package org.pulsewright.study.sweep;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The commands of a Slurm cluster. They run with no shell between. */
public final class Slurm {
  /** Slurm's own default, for a cluster that does not tell. */
  private static final int DEFAULT_ARRAY_SIZE = 1001;

  private static final List<String> PROGRAMS = List.of("sbatch", "squeue", "scontrol");
  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d{1,9})");
  private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(?:;(\\S*))?\\s*$");
  private static final Pattern QUEUED =
      Pattern.compile("(?m)^(\\S+) (\\d{1,9}) (\\w+) (\\d+)\\s*$");

  /**
   * The reasons AssocMaxSubmitJobLimit, QOSMaxSubmitJobPerUserLimit and their like. The line after
   * the reason tells nothing: it says "job submit limit" for every refusal by accounting.
   */
  private static final Pattern SUBMIT_LIMIT =
      Pattern.compile("(?m)\\b(?:Assoc|QOS)?(?:Max|Grp)SubmitJob\\w*\\s*$");

  /** At the cluster's MaxJobCount, sbatch says this once and then tries for two minutes. */
  private static final String RETRYING = "sleeping and retrying";

  /** A task of a job array that is waiting or running. */
  record Task(String job, String jobName, int index, boolean running) {}

  /**
   * A job's number.
   *
   * @param cluster empty unless the job went to a cluster chosen by name
   */
  public record JobId(String number, String cluster) {
    @Override
    public String toString() {
      return cluster.isEmpty() ? number : number + " on " + cluster;
    }
  }

  /** A job was refused since the user's share of the queue, or the whole queue, has no room. */
  static final class QueueFull extends IllegalStateException {
    private static final long serialVersionUID = 1;

    private QueueFull(String message) {
      super(message);
    }
  }

  private final Map<String, Path> programs;

  private Slurm(Map<String, Path> programs) {
    this.programs = programs;
  }

  /**
   * Finds the commands in the folders of a search path, such as the variable PATH.
   *
   * @throws IllegalStateException where one is missing
   */
  public static Slurm on(String searchPath) {
    Map<String, Path> programs = new HashMap<>();
    for (String name : PROGRAMS) {
      programs.put(
          name,
          Stream.of(searchPath.split(File.pathSeparator, -1))
              .filter(folder -> !folder.isEmpty())
              .map(folder -> Path.of(folder, name).toAbsolutePath())
              .filter(Files::isExecutable)
              .findFirst()
              .orElseThrow(() -> absent(name)));
    }
    return new Slurm(programs);
  }

  /** The most tasks that one job array may have, on a cluster or, for no name, on this one. */
  int arraySize(String cluster) {
    int size =
        ARRAY_LIMIT
            .matcher(run("scontrol", on(cluster, "show", "config")))
            .results()
            .mapToInt(limit -> Integer.parseInt(limit.group(1)))
            .min()
            .orElse(DEFAULT_ARRAY_SIZE);
    if (size == 0) {
      throw new IllegalStateException("This cluster allows no job arrays: its MaxArraySize is 0.");
    }
    return size;
  }

  JobId submit(List<String> options, Path script) {
    List<String> arguments = new ArrayList<>(options);
    arguments.add("--parsable");
    arguments.add(script.toString());
    String answer = run("sbatch", arguments);
    Matcher id = JOB_ID.matcher(answer);
    return id.find()
        ? new JobId(id.group(1), Objects.requireNonNullElse(id.group(2), ""))
        : new JobId(answer.strip(), "");
  }

  List<Task> queued(String cluster, Collection<String> jobNames) {
    List<String> arguments =
        on(
            cluster,
            "--noheader",
            "--all",
            "--array",
            "--format=%j %K %t %F",
            "--name=" + String.join(",", jobNames));
    return QUEUED
        .matcher(run("squeue", arguments))
        .results()
        .map(
            row ->
                new Task(
                    row.group(4),
                    row.group(1),
                    Integer.parseInt(row.group(2)),
                    !row.group(3).equals("PD")))
        .toList();
  }

  private static List<String> on(String cluster, String... arguments) {
    Stream<String> choice = cluster.isEmpty() ? Stream.of() : Stream.of("--clusters=" + cluster);
    return Stream.concat(choice, Stream.of(arguments)).toList();
  }

  private String run(String program, List<String> arguments) {
    List<String> command = new ArrayList<>(List.of(String.valueOf(programs.get(program))));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // A user's own defaults for squeue would hide tasks, which would then be submitted twice.
    builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      String output = outputOf(process);
      // An sbatch that was ended just after Slurm took its job has printed the job's number.
      if (process.waitFor() != 0 && !(output.contains(RETRYING) && JOB_ID.matcher(output).find())) {
        throw failed(program, output);
      }
      return output;
    } catch (IOException failure) {
      throw new UncheckedIOException(
          "Could not run " + program + ": " + failure.getMessage(), failure);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  /** Ends a command that begins to wait for room in the queue, where a smaller array may fit. */
  private static String outputOf(Process process) throws IOException {
    StringBuilder output = new StringBuilder();
    try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        output.append(line).append('\n');
        if (line.contains(RETRYING)) {
          // Some sites wrap sbatch in a script, whose children would go on trying.
          List<ProcessHandle> children = process.descendants().toList();
          process.toHandle().destroy();
          children.forEach(ProcessHandle::destroy);
        }
      }
    }
    return output.toString();
  }

  private static IllegalStateException failed(String program, String output) {
    String reason = "\n" + output.strip();
    if (!program.equals("sbatch")) {
      return new IllegalStateException(
          "Slurm's commands are installed, but no cluster answers. Use a login node of the"
              + " cluster, or leave out --slurm to run the sweep on this machine."
              + reason);
    }
    if (output.contains(RETRYING)) {
      return new QueueFull(
          "The cluster takes no more jobs for now, as when it holds its MaxJobCount. Run the same"
              + " command again later."
              + reason);
    }
    String message = "Slurm did not take the job." + reason;
    return SUBMIT_LIMIT.matcher(output).find()
        ? new QueueFull(message)
        : new IllegalStateException(message);
  }

  private static IllegalStateException absent(String program) {
    return new IllegalStateException(
        "Slurm is not available: there is no "
            + program
            + " on the path. Use a login node of the cluster, or leave out --slurm to run the"
            + " sweep on this machine.");
  }
}
