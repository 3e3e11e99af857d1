package org.pulsewright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.Iterates;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.figures.plots.ConvergencePlots;
import org.pulsewright.figures.render.FigureFormat;
import org.pulsewright.figures.spec.Figure;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.files.run.DamagedFile;
import org.pulsewright.files.run.IteratesFile;
import org.pulsewright.files.run.RunFolder;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.model.Problem;
import org.pulsewright.model.spec.Fault;
import org.pulsewright.study.run.RunFigure;
import org.pulsewright.study.sweep.SweepAxis;
import org.pulsewright.study.sweep.SweepError;
import org.pulsewright.study.sweep.SweepFolder;
import org.pulsewright.study.sweep.SweepPlan;
import org.pulsewright.study.sweep.SweepPlot;
import org.pulsewright.study.sweep.SweepResult;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Keywords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "plot",
    description = "Draw a run, several runs to compare, or a sweep. Needs no display.",
    footer = {
      "Examples:",
      "  pulsewright plot run --out run.png",
      "  pulsewright plot plain robust --only map,cdf --out both.svg",
      "  pulsewright plot sweep --against g,duration --out map.png"
    })
final class PlotCommand extends Subcommand {
  private static final int MOST_RUNS = 12;

  /** The errors along a run's history are estimated for at most this long. */
  private static final double HISTORY_SECONDS = 10;

  @Parameters(arity = "1..*", paramLabel = "DIR", description = "Run folders, or a sweep folder.")
  private List<Path> folders = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "F.png",
      description = "The picture, as PNG or SVG; or its data, as CSV.")
  private Path out = Path.of("");

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "PANEL",
      description =
          "Some of convergence, pulse, map, log-map, budget, cdf and filter (default: all).")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--against",
      paramLabel = "AXIS",
      description =
          "Draw convergence against iterations (default) or time. Draw a sweep against a parameter"
              + " or duration, or against two as a heat map (default: what it varies).")
  private @Nullable String against;

  @Option(
      names = "--error",
      paramLabel = "NAME",
      description =
          "A sweep's error: mean, nominal or objective (default: mean if it varies a parameter,"
              + " else nominal).")
  private @Nullable String error;

  @Option(names = "--force", description = "Replace files that exist.")
  private boolean force;

  @Override
  void run() {
    option("--out", () -> FigureFormat.of(out));
    AnalysisOutput.requireFree(out, force);
    boolean isSweep = folders.size() == 1 && SweepFolder.holdsSweep(folders.get(0));
    Figure figure = isSweep ? sweep(folders.get(0)) : runs();
    FigureFormat.save(figure, out);

    List<String> titles = figure.plots().stream().map(Plot::title).toList();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("file", out.toString());
    json.put("plots", titles);
    report(json, new Summary().line("Picture", out.toString()).text());
  }

  private Figure runs() {
    if (folders.size() > MOST_RUNS) {
      throw new InputException(
          "A figure compares at most " + MOST_RUNS + " runs, but got " + folders.size() + ".");
    }
    List<RunFigure.Panel> panels =
        only.isEmpty()
            ? List.of(RunFigure.Panel.values())
            : only.stream().map(PlotCommand::panel).distinct().toList();
    if (error != null) {
      throw new InputException("--error is for the folder of a sweep. For runs, use --only.");
    }
    String asked =
        Objects.requireNonNullElse(against, Keywords.of(ConvergencePlots.Against.ITERATIONS));
    ConvergencePlots.Against axis =
        option("--against", () -> Keywords.parse(asked, ConvergencePlots.Against.values()));
    ExecutionContext execution = execution("Plot");
    List<Named<RunFigure.Subject>> runs = new ArrayList<>();
    List<DamagedFile> damaged = new ArrayList<>();
    Consumer<DamagedFile> onDamage =
        file -> {
          damaged.add(file);
          warn(file.warning());
        };
    for (Path folder : folders) {
      StoredRun run = RunFolder.read(folder, onDamage);
      Problem problem = run.spec().resolve();
      warnOf(run.spec(), Fault::toString);
      JobSize.requireFits(problem);
      List<Iterates.Iterate> iterates =
          panels.contains(RunFigure.Panel.CONVERGENCE)
              ? IteratesFile.read(folder, problem, run.history(), onDamage)
              : List.of();
      List<HistoryPoint> history =
          Iterates.merged(
              run.history(), Iterates.estimate(iterates, problem, HISTORY_SECONDS, execution));
      runs.add(
          new Named<>(
              folders.size() == 1 ? "" : name(folder),
              runs.size(),
              new RunFigure.Subject(problem, run.pulse(), history)));
    }
    Figure figure = RunFigure.of(runs, panels, axis, execution);
    if (figure.plots().isEmpty()) {
      String cause =
          damaged.stream()
              .filter(file -> file.file().endsWith(RunFolder.HISTORY))
              .filter(file -> panels.contains(RunFigure.Panel.CONVERGENCE))
              .map(file -> "Convergence needs a history, and " + file.file() + " is damaged.")
              .findFirst()
              .orElse(
                  "Maps need an uncertainty, filter functions a noise, the CDF either, and"
                      + " convergence a history.");
      throw new InputException("--only: Nothing to draw. " + cause);
    }
    return figure;
  }

  /** A folder's own name, or its whole path if another folder shares that name. */
  private String name(Path folder) {
    Function<Path, String> own =
        path -> String.valueOf(path.toAbsolutePath().normalize().getFileName());
    boolean distinct = folders.stream().map(own).distinct().count() == folders.size();
    return distinct ? own.apply(folder) : folder.toString();
  }

  private static RunFigure.Panel panel(String name) {
    return option("--only", () -> Keywords.parse(name, RunFigure.Panel.values()));
  }

  private Figure sweep(Path folder) {
    SweepResult sweep = SweepFolder.read(folder);
    sweep.damageWarnings().forEach(this::warn);
    if (sweep.finished().isEmpty()) {
      throw new InputException("The sweep in " + folder + " has no finished run to draw yet.");
    }
    SweepPlan plan = sweep.plan();
    String asked = error;
    Optional<SweepError> shown =
        asked != null
            ? Optional.of(option("--error", () -> Keywords.parse(asked, SweepError.values())))
            : Optional.of(SweepError.NOMINAL).filter(nominal -> plan.varied().isEmpty());
    List<SweepAxis> spanned = SweepAxis.spanning(plan);
    SweepPlot plot =
        option(
            "--against",
            () ->
                shown.isPresent()
                    ? SweepPlot.of(sweep, spanned, axes(plan), shown.get())
                    : SweepPlot.ofMeanError(sweep, spanned, axes(plan)));
    if (plot.runs().isEmpty()) {
      throw new InputException(
          "--error: No run of the sweep has that error. Use nominal or objective.");
    }
    for (SweepAxis axis : axes(plan)) {
      if (!axis.varies()) {
        warn("--against: %s is the same in every run of this sweep.".formatted(axis.noun()));
      }
    }
    if (!plot.caveat().isEmpty()) {
      warn(plot.caveat());
    }
    return new Figure(plan.spec().name(), List.of(plot.plot()), 1);
  }

  /** The axes of convergence mean nothing to a sweep, and leave it its own. */
  private List<SweepAxis> axes(SweepPlan plan) {
    if (against == null
        || (!plan.spec().parameters().containsKey(against)
            && against.matches("(?i)iterations|time"))) {
      return List.of();
    }
    return Stream.of(against.split(",", -1)).map(name -> SweepAxis.of(plan, name.strip())).toList();
  }
}
