package org.pulsewright.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsewright.study.sweep.SbatchOption;
import org.pulsewright.study.sweep.SlurmJob;
import org.pulsewright.study.sweep.SweepPlan;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that send a sweep to a cluster. */
final class SlurmOptions {
  private static final int MOST_CORES = 1024;

  private final List<String> sbatchOptions = new ArrayList<>();

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  @Option(names = "--slurm", description = "Run on a Slurm cluster, a task for each run.")
  private boolean wanted;

  @Option(
      names = "--no-wait",
      description = "With --slurm: return once the tasks are submitted. Later, use --collect.")
  private boolean noWait;

  @Option(names = "--cores", paramLabel = "N", description = "Cores per task (default: 1).")
  private @Nullable String cores;

  @Option(
      names = "--max-running",
      paramLabel = "N",
      description = "The most tasks that run at once (default: no limit).")
  private @Nullable String mostRunning;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "Any other option of sbatch, such as --sbatch=--qos=low. May be repeated.")
  private List<String> others = new ArrayList<>();

  @Option(names = "--partition", paramLabel = "NAME", description = "Slurm's partition.")
  void partition(String name) {
    sbatchOptions.add("--partition=" + name);
  }

  @Option(names = "--account", paramLabel = "NAME", description = "Slurm's account.")
  void account(String name) {
    sbatchOptions.add("--account=" + name);
  }

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "Slurm's time limit per task, such as 30 (minutes) or 2:00:00.")
  void time(String limit) {
    sbatchOptions.add("--time=" + limit);
  }

  @Option(
      names = {"--memory", "--mem"},
      paramLabel = "SIZE",
      description = "Memory per task, such as 4G. Java's heap is set to fit it.")
  void memory(String size) {
    sbatchOptions.add("--mem=" + size);
  }

  /** Whether the sweep goes to a cluster. The other flags make no sense without that. */
  boolean wanted() {
    if (!wanted
        && (noWait
            || cores != null
            || mostRunning != null
            || !sbatchOptions.isEmpty()
            || !others.isEmpty())) {
      throw new InputException(
          "--partition, --account, --time, --memory, --cores, --max-running, --sbatch and --no-wait"
              + " need --slurm. On this machine, use --threads and --time-limit.");
    }
    return wanted;
  }

  boolean waits() {
    return !noWait;
  }

  SlurmJob job() {
    for (String other : others) {
      if (!other.startsWith("-")) {
        throw new InputException(
            "--sbatch takes an option with its value, such as --sbatch=--qos=low, but found %s."
                .formatted(Spelling.quote(other)));
      }
    }
    String most = mostRunning;
    Optional<String> anyOf = SbatchOption.DEPENDENCY.in(others).filter(jobs -> jobs.contains("?"));
    if (most != null && anyOf.isPresent()) {
      throw new InputException(
          "--max-running adds a dependency that must hold, which Slurm cannot join to the alternatives in --sbatch=--dependency=%s."
              .formatted(anyOf.get()));
    }
    warnIfGiven(SbatchOption.JOB_NAME, "the sweep finds its tasks in the queue by their names");
    warnIfGiven(SbatchOption.ARRAY, "each run is one task. To limit them, use --max-running");
    warnIfGiven(SbatchOption.CHDIR, "the tasks run in the sweep's folder");
    return new SlurmJob(
        SlurmJob.thisProgram(),
        coresPerTask(),
        most == null
            ? OptionalInt.empty()
            : OptionalInt.of(
                Subcommand.option(
                    "--max-running", () -> (int) Numbers.parseWhole(most, 1, SweepPlan.MOST_RUNS))),
        Stream.concat(sbatchOptions.stream(), others.stream()).toList());
  }

  /** By either flag, since the run must also know how many threads it may use. */
  private int coresPerTask() {
    Optional<Integer> own = Optional.ofNullable(cores).map(count -> parseCores("--cores", count));
    Optional<Integer> passed =
        SbatchOption.CPUS_PER_TASK
            .in(others)
            .map(count -> parseCores("--sbatch=--cpus-per-task", count));
    if (own.isPresent() && passed.isPresent() && !own.equals(passed)) {
      throw new InputException(
          "--cores %s and --sbatch=--cpus-per-task=%s both set the cores per task. Give one of them."
              .formatted(own.get(), passed.get()));
    }
    return own.or(() -> passed).orElse(1);
  }

  private static int parseCores(String flag, String count) {
    return Subcommand.option(flag, () -> (int) Numbers.parseWhole(count, 1, MOST_CORES));
  }

  private void warnIfGiven(SbatchOption option, String reason) {
    if (option.in(others).isPresent()
        && Objects.requireNonNull(command).userObject() instanceof Subcommand sweep) {
      sweep.warn("--sbatch=%s is ignored: %s.".formatted(option.flag(), reason));
    }
  }
}
