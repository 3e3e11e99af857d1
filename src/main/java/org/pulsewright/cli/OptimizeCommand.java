package org.pulsewright.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.design.run.Snapshot;
import org.pulsewright.design.shortest.ShortestState;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.PulseFile;
import org.pulsewright.files.run.RunFolder;
import org.pulsewright.files.run.RunResult;
import org.pulsewright.model.ControlNames;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Settings;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Key;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.study.run.FolderRun;
import org.pulsewright.study.run.ShortestFile;
import org.pulsewright.study.run.ShortestRun;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "optimize",
    description = "Design a pulse, and keep it in a run folder.",
    footer = {
      "The flags from --order on replace the problem file's [optimize] keys. Ctrl-C",
      "stops the run and keeps the best pulse.",
      "%nExamples:",
      "  pulsewright optimize problem.toml --out run --order 2 --time-limit 60s",
      "  pulsewright optimize problem.toml --out run --resume",
      "  pulsewright optimize problem.toml --out fast --shortest --goal 0.999"
    })
final class OptimizeCommand extends Subcommand {
  private static final int PROGRESS_DECIMALS = 6;
  private static final Set<Key<?>> STOP_RULES =
      Set.of(Keys.GOAL, Keys.MAX_ITERATIONS, Keys.TIME_LIMIT);

  @Parameters(
      paramLabel = "PROBLEM",
      description = "The problem file, or a run folder that holds it.")
  private Path problemPath = Path.of("");

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "DIR",
      description = "The folder for problem.toml, pulse.csv, history.csv and result.json.")
  private Path folder = Path.of("");

  @Option(names = "--resume", description = "Go on from the pulse in DIR, if there is one.")
  private boolean resume;

  @Option(names = "--force", description = "Replace a run that DIR holds.")
  private boolean force;

  @Option(
      names = "--initial",
      paramLabel = "PULSE",
      description = "Start from this pulse file or run folder, not from a random guess.")
  private @Nullable Path initial;

  @Option(
      names = "--freeze",
      paramLabel = "CONTROL",
      split = ",",
      description = "Keep these controls as they are in --initial.")
  private List<String> frozen = new ArrayList<>();

  @Option(
      names = "--shortest",
      description = "Find the shortest duration, up to the file's, that meets the goal.")
  private boolean shortest;

  @Mixin private ParameterOptions parameters = new ParameterOptions();
  @Mixin private SettingsOptions settings = new SettingsOptions();

  private final Set<String> warned = new HashSet<>();

  @Override
  void run() {
    if (resume && force) {
      throw new InputException(
          "--resume keeps a run and --force replaces it. Give only one of them.");
    }
    ProblemFile file = warnOf(parameters.read(problemPath));
    shortest |= resume && ShortestRun.awaits(folder, settings.resolve(file));
    if (shortest && !frozen.isEmpty()) {
      throw new InputException(
          "--freeze keeps waveforms of one duration, and the search for the shortest pulse changes"
              + " it. To fix a control, give it equal min and max.");
    }
    boolean continues = resume && (RunFolder.holdsRun(folder) || ShortestRun.holdsSearch(folder));
    ProblemSpec spec = continues ? withSettingsOfRun(file.spec()) : file.spec();
    Problem problem = settings.resolve(spec, file);
    JobSize.requireFits(problem);
    InitialGuess start = initialGuess(problem);
    if (resume && !Files.exists(folder.resolve(RunFolder.PULSE))) {
      note(folder + " holds no pulse to resume from, so the run starts at its beginning.");
    }
    if (shortest) {
      findShortest(settings.applyTo(spec), start);
      return;
    }
    RunResult result =
        FolderRun.run(
            settings.applyTo(spec),
            folder,
            existing(),
            start,
            execution(),
            snapshot -> {
              warnOnce(snapshot.warnings());
              progress(() -> progressLine(snapshot));
            });
    report(result, problem, Map.of(), new Summary());
  }

  private void warnOnce(List<String> warnings) {
    warnings.stream().filter(warned::add).forEach(this::warn);
  }

  private void findShortest(ProblemSpec spec, InitialGuess start) {
    ShortestRun.Outcome found =
        ShortestRun.run(
            spec,
            folder,
            existing(),
            start.pulse(),
            execution(),
            (state, snapshot) -> progress(() -> progressLine(state, snapshot)));
    double duration = found.problem().grid().duration();
    Map<String, Object> json = new LinkedHashMap<>(Map.of("duration_ns", duration));
    json.putAll(ShortestFile.summary(found.state()));
    Summary summary =
        new Summary()
            .line("Duration", time(duration) + "  (" + found.state().bracket().describe() + ")");
    report(found.result(), found.problem(), json, summary);
  }

  private void report(
      RunResult result, Problem problem, Map<String, Object> more, Summary summary) {
    warnOnce(result.warnings());
    Map<String, Object> json = result.toJson();
    json.put("folder", folder.toString());
    json.putAll(more);
    summary
        .fidelity(result.fidelity(), result.details())
        .objective(result.objective(), problem.settings())
        .meanError(result)
        .neededBandwidth(result)
        .details(result.details())
        .line(
            "Iterations", result.iterations() + " in " + Numbers.fixed(result.seconds(), 1) + " s")
        .line("Stop", result.stop().key() + ": " + reason(result, problem.settings()))
        .line("Pulse", folder.resolve(RunFolder.PULSE).toString());
    report(json, summary.text());
  }

  /** A resumed run keeps the settings that its flags gave it, unless flags change them again. */
  private ProblemSpec withSettingsOfRun(ProblemSpec written) {
    ProblemSpec stored = ProblemFile.read(folder.resolve(RunFolder.PROBLEM)).spec();
    ProblemSpec spec = written;
    for (Key<?> key : Section.OPTIMIZE.keys()) {
      String kept = stored.get(key);
      boolean goalOfSearch = shortest && key.equals(Keys.GOAL) && !kept.isEmpty();
      if ((goalOfSearch || !STOP_RULES.contains(key))
          && !settings.gives(key)
          && !kept.equals(spec.get(key))) {
        spec = spec.with(key, kept);
        note(
            "The run keeps its "
                + (kept.isEmpty() ? "default " + key : key + " = " + kept)
                + ". To change that, give "
                + SettingsOptions.flag(key)
                + ".");
      }
    }
    return spec;
  }

  private FolderRun.Existing existing() {
    if (resume) {
      return FolderRun.Existing.RESUME;
    }
    return force ? FolderRun.Existing.REPLACE : FolderRun.Existing.REFUSE;
  }

  private InitialGuess initialGuess(Problem problem) {
    if (initial == null) {
      if (!frozen.isEmpty() && !resume) {
        throw new InputException("--freeze needs --initial, the pulse whose controls are kept.");
      }
      return new InitialGuess(Optional.empty(), frozenControls(problem), List.of());
    }
    Pulse guess = PulseFile.read(RunFolder.pulseAt(initial), problem);
    return new InitialGuess(Optional.of(guess), frozenControls(problem), List.of());
  }

  private Set<Integer> frozenControls(Problem problem) {
    return option("--freeze", () -> Set.copyOf(ControlNames.select(frozen, problem.controls())));
  }

  private static String progressLine(Snapshot snapshot) {
    HistoryPoint latest = snapshot.latest();
    String exact =
        snapshot
            .best()
            .map(best -> "  best exact " + Numbers.fixed(best.objective(), PROGRESS_DECIMALS))
            .orElse("");
    return "%s s  iteration %s  estimate %s%s  %s"
        .formatted(
            Numbers.fixed(latest.seconds(), 1),
            latest.iteration(),
            Numbers.fixed(latest.estimate(), PROGRESS_DECIMALS),
            exact,
            snapshot.activity());
  }

  private static String progressLine(ShortestState state, Snapshot snapshot) {
    return "Trying %s  iteration %s  estimate %s  %s"
        .formatted(
            time(snapshot.pulse().grid().duration()),
            snapshot.latest().iteration(),
            Numbers.fixed(snapshot.latest().estimate(), PROGRESS_DECIMALS),
            state.bracket().upper().map(upper -> "shortest so far " + time(upper)).orElse(""));
  }

  private static String time(double duration) {
    return Unit.Kind.TIME.format(duration);
  }

  private static String reason(RunResult result, Settings used) {
    String reason =
        switch (result.stop()) {
          case GOAL -> "the exact objective met the goal";
          case BOUND -> "the exact objective reached the bound";
          case CONVERGED -> "the exact objective no longer rises";
          case STALLED -> "the run could not get going";
          case ITERATIONS -> "the limit on iterations was reached";
          case TIME -> "the time limit was reached";
          case CANCELLED -> "go on with --resume";
          case SPLITTING_ERROR -> "the exact objective fell between two checks";
        };
    boolean unmet = used.goal().isPresent() && result.objective() < used.goal().getAsDouble();
    return unmet
        ? reason + "; the goal of " + Numbers.exact(used.goal().getAsDouble()) + " is not met"
        : reason;
  }
}
