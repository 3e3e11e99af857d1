package org.pulsewright.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsewright.files.io.ShellWords;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.RunFolder;
import org.pulsewright.files.run.RunResult;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Formulas;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.study.sweep.Slurm;
import org.pulsewright.study.sweep.SlurmSweep;
import org.pulsewright.study.sweep.Sweep;
import org.pulsewright.study.sweep.SweepFolder;
import org.pulsewright.study.sweep.SweepPlan;
import org.pulsewright.study.sweep.SweepPoint;
import org.pulsewright.study.sweep.SweepResult;
import org.pulsewright.study.sweep.SweepRun;
import org.pulsewright.study.sweep.SweepValues;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "sweep",
    description = "Design many pulses, over parameters, durations, orders and seeds.",
    footer = {
      "Each of --starts is a run with a seed of its own. Run the same command again, or",
      "pulsewright sweep DIR, to skip the finished runs and resume the others.",
      "%nExamples:",
      "  pulsewright sweep x.toml --durations 20ns:110ns:5ns --starts 10 --out DIR",
      "  pulsewright sweep x.toml --vary g=5MHz:20MHz:5MHz --vary levels=3,4 --out DIR",
      "  pulsewright sweep x.toml --orders 0,1,2 --out DIR --slurm --partition short"
    })
final class SweepCommand extends Subcommand {
  private static final int DECIMALS = 9;
  private static final int ERROR_DIGITS = 3;
  private static final int MOST_WARNINGS = 10;

  @Parameters(paramLabel = "PROBLEM", description = "The problem file, or a sweep to go on with.")
  private Path source = Path.of("");

  @Option(
      names = {"-o", "--out"},
      paramLabel = "DIR",
      description = "The folder for summary.csv and a folder per run.")
  private @Nullable Path out;

  @Option(
      names = "--vary",
      paramLabel = "NAME=VALUES",
      description =
          "A parameter's values, such as g=5MHz,8MHz or g=first:last:step. May be repeated.")
  private List<String> varied = new ArrayList<>();

  @Option(
      names = "--durations",
      paramLabel = "LIST",
      description = "Such as 30ns,80ns or first:last:step (default: the problem's).")
  private @Nullable String durations;

  @Option(
      names = "--orders",
      paramLabel = "LIST",
      description = "Taylor orders, such as 0,1,2 (default: the problem's).")
  private @Nullable String orders;

  @Option(names = "--force", description = "Discard the runs that DIR holds.")
  private boolean force;

  @Option(names = "--collect", description = "Run nothing, and report what has finished.")
  private boolean collect;

  @Option(names = "--task", hidden = true, description = "Make this one run, as a Slurm task does.")
  private @Nullable String task;

  @Mixin private SlurmOptions slurm = new SlurmOptions();

  @Mixin private ParameterOptions parameters = new ParameterOptions();

  @Mixin private SettingsOptions settings = new SettingsOptions();

  @Override
  void run() {
    boolean onCluster = slurm.wanted();
    Path folder = Objects.requireNonNullElse(out, source);
    if (out == null && !SweepFolder.holdsSweep(source)) {
      throw new InputException(
          Files.isRegularFile(source)
              ? "Give --out, the folder for the sweep."
              : source + " is neither a problem file nor the folder of a sweep.");
    }
    SweepPlan plan = collect ? SweepFolder.plan(folder) : plan();
    if (task != null) {
      runTask(plan, folder, task);
    } else if (collect) {
      report(collected(plan, folder), folder);
    } else if (onCluster) {
      runOnCluster(plan, folder);
    } else {
      SweepResult result = Sweep.run(plan, folder, force, execution(), this::showProgress);
      report(result, folder);
    }
  }

  private SweepPlan plan() {
    boolean asked =
        durations != null
            || orders != null
            || !varied.isEmpty()
            || parameters.given()
            || Section.OPTIMIZE.keys().stream().anyMatch(settings::gives);
    if (SweepFolder.holdsSweep(source) && !asked) {
      return SweepFolder.plan(source);
    }
    ProblemFile file = warnOf(parameters.read(source));
    Problem problem = settings.resolve(file);
    ProblemSpec spec = settings.applyTo(file.spec());
    return SweepPlan.of(
        spec,
        option("--vary", () -> variedValues(spec)),
        list("--durations", durations, SweepValues::durations),
        list("--orders", orders, SweepValues::orders),
        problem.settings().starts());
  }

  private Map<String, List<String>> variedValues(ProblemSpec spec) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    ParameterOptions.byName(varied)
        .forEach((name, text) -> values.put(name, SweepValues.ofParameter(spec, name, text)));
    SweepValues.unusedWarning(new Formulas(spec), values.keySet()).ifPresent(this::warn);
    return values;
  }

  private static <T> List<T> list(
      String flag, @Nullable String text, Function<String, List<T>> parser) {
    return text == null ? List.of() : option(flag, () -> parser.apply(text));
  }

  private void runTask(SweepPlan plan, Path folder, String name) {
    List<String> names = plan.points().stream().map(SweepPoint::name).toList();
    SweepPoint point = plan.points().get(Spelling.require(name, names, "run"));
    note("Running " + name + ".");
    SweepRun run = Sweep.runOne(plan, folder, point, execution());
    SweepFolder.writeSummary(folder);
    report(toJson(run), run.finished() ? "Finished." : "Stopped. The best pulse so far is kept.");
  }

  private void runOnCluster(SweepPlan plan, Path folder) {
    Slurm cluster = Slurm.on(Objects.requireNonNullElse(System.getenv("PATH"), ""));
    SlurmSweep sweep =
        new SlurmSweep(
            cluster,
            plan,
            folder,
            slurm.job(),
            array ->
                note(
                    "Submitted job %s with %s."
                        .formatted(array.job(), Spelling.count(array.tasks(), "task"))));
    sweep.submit(force);
    if (sweep.heldBack() > 0 && slurm.waits()) {
      note(
          "The cluster takes no more tasks for now. Keep this command running: it submits the"
              + " others as tasks end.");
    }
    if (slurm.waits()) {
      sweep.await(
          execution(),
          status ->
              progress(
                  "%s of %s runs finished, %s running, %s waiting"
                      .formatted(
                          status.finished(), status.total(), status.running(), status.waiting())));
    }
    if (sweep.heldBack() > 0) {
      warn(
          "The cluster's limit on queued tasks left %s unsubmitted. Run the same command again once tasks have ended."
              .formatted(Spelling.count(sweep.heldBack(), "run")));
    }
    SweepResult result = collected(plan, folder);
    int unfinished = result.unfinished().size();
    if (unfinished > 0 && slurm.waits() && !execution().cancelled().getAsBoolean()) {
      fail(
          "%s did not finish: see the logs in %s. The same command submits them again."
              .formatted(Spelling.count(unfinished, "run"), folder.resolve(SlurmSweep.LOGS)));
    } else if (unfinished > 0) {
      note("The tasks go on. For their results: " + command(folder) + " --collect");
    }
    report(result, folder);
  }

  private static SweepResult collected(SweepPlan plan, Path folder) {
    SweepFolder.writeSummary(folder);
    return SweepResult.read(plan, folder);
  }

  private void showProgress(SweepResult result) {
    progress(() -> result.finished().size() + " of " + result.runs().size() + " runs finished");
  }

  private void report(SweepResult result, Path folder) {
    warnOf(result);
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("runs", result.runs().stream().map(SweepCommand::toJson).toList());
    json.put("finished", result.finished().size());
    json.put("summary", folder.resolve(SweepFolder.SUMMARY).toString());
    Summary summary =
        new Summary()
            .line(
                "Finished",
                result.finished().size() + " of " + Spelling.count(result.runs().size(), "run"))
            .line("Summary", folder.resolve(SweepFolder.SUMMARY).toString());
    if (!result.unfinished().isEmpty()) {
      summary.line("To go on", command(folder) + (slurm.wanted() ? " --slurm" : ""));
    }
    report(json, bestRuns(result) + summary.text());
  }

  /** Each warning once, after the runs that gave it. */
  private void warnOf(SweepResult result) {
    result.damageWarnings().forEach(this::warn);
    Map<String, List<String>> warned = new LinkedHashMap<>();
    for (SweepRun run : result.finished()) {
      for (String warning : run.result().orElseThrow().warnings()) {
        warned.computeIfAbsent(warning, key -> new ArrayList<>()).add(run.point().name());
      }
    }
    warned.entrySet().stream()
        .limit(MOST_WARNINGS)
        .forEach(each -> warn(Spelling.listed(each.getValue()) + ": " + each.getKey()));
    if (warned.size() > MOST_WARNINGS) {
      warn("There are more warnings in the runs' " + RunFolder.RESULT + " files.");
    }
  }

  private static String bestRuns(SweepResult result) {
    if (result.finished().isEmpty()) {
      return "";
    }
    List<SweepRun> best = result.best();
    List<StringBuilder> lines =
        Stream.generate(StringBuilder::new).limit(best.size() + 1L).toList();
    for (String name : result.plan().varied()) {
      String own = result.plan().spec().parameters().getOrDefault(name, "");
      List<String> cells =
          Stream.concat(
                  Stream.of(name),
                  best.stream().map(run -> run.point().parameters().getOrDefault(name, own)))
              .toList();
      String cell = "%-" + (cells.stream().mapToInt(String::length).max().orElseThrow() + 2) + "s";
      IntStream.range(0, cells.size())
          .forEach(i -> lines.get(i).append(cell.formatted(cells.get(i))));
    }
    String row = "%-11s %-6s %-12s %-12s %-11s %s";
    lines
        .get(0)
        .append(row.formatted("Duration", "Order", "Fidelity", "Objective", "Stop", "Best run"));
    for (int i = 0; i < best.size(); i++) {
      SweepRun run = best.get(i);
      RunResult end = run.result().orElseThrow();
      lines
          .get(i + 1)
          .append(
              row.formatted(
                  Unit.Kind.TIME.format(run.point().duration()),
                  run.point().order(),
                  Numbers.fixed(end.fidelity(), DECIMALS),
                  Numbers.fixed(end.objective(), DECIMALS),
                  end.stop().key(),
                  run.folder()));
    }
    if (!result.plan().varied().isEmpty()) {
      int width = lines.stream().mapToInt(StringBuilder::length).max().orElseThrow() + 2;
      lines.forEach(line -> line.append(" ".repeat(width - line.length())));
      lines.get(0).append("Mean error");
      IntStream.range(0, best.size()).forEach(i -> lines.get(i + 1).append(meanError(best.get(i))));
    }
    return String.join(System.lineSeparator(), lines) + System.lineSeparator().repeat(2);
  }

  private static String meanError(SweepRun run) {
    return run.result()
        .flatMap(RunResult::meanError)
        .map(error -> Numbers.rounded(error.mean(), ERROR_DIGITS))
        .orElse("none");
  }

  private static Map<String, @Nullable Object> toJson(SweepRun run) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>(SweepFolder.toJson(run.point()));
    json.put("finished", run.finished());
    json.put("fidelity", null);
    run.result().ifPresent(result -> json.putAll(result.toJson()));
    json.put("folder", run.folder().toString());
    return json;
  }

  private static String command(Path folder) {
    return "pulsewright sweep " + ShellWords.quoteForUser(folder.toString());
  }
}
