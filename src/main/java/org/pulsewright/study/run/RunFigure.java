package org.pulsewright.study.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsewright.analysis.budget.ErrorBudget;
import org.pulsewright.analysis.map.FidelityMap;
import org.pulsewright.analysis.map.MapRegion;
import org.pulsewright.analysis.map.Mapping;
import org.pulsewright.analysis.noise.NoiseResponse;
import org.pulsewright.analysis.sampling.ErrorDistribution;
import org.pulsewright.analysis.sampling.MeanError;
import org.pulsewright.analysis.sampling.Sampling;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.figures.plots.ConvergencePlots;
import org.pulsewright.figures.plots.ConvergencePlots.ErrorHistory;
import org.pulsewright.figures.plots.ErrorPlots;
import org.pulsewright.figures.plots.FilterPlots;
import org.pulsewright.figures.plots.MapPlots;
import org.pulsewright.figures.plots.RunPlots;
import org.pulsewright.figures.spec.Figure;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;

/** The standard figure of one run, or of several to compare. */
public final class RunFigure {
  private static final int MOST_COLUMNS = 3;

  /** Of many noises, those that cost most get a plot. */
  private static final int MOST_NOISES = 6;

  /** What the figure can show, in the order in which it does. */
  public enum Panel {
    CONVERGENCE,
    PULSE,
    MAP,
    LOG_MAP,
    BUDGET,
    CDF,
    FILTER
  }

  /** A pulse with the problem that it is for. Its history may be empty. */
  public record Subject(Problem problem, Pulse pulse, List<HistoryPoint> history) {}

  private final List<Named<Subject>> runs;
  private final ConvergencePlots.Against against;
  private final List<Named<FidelityMap>> maps = new ArrayList<>();

  private final Map<Subject, ErrorDistribution> samples = new HashMap<>();

  private RunFigure(List<Named<Subject>> runs, ConvergencePlots.Against against) {
    this.runs = runs;
    this.against = against;
  }

  /** Leaves out the panels that have nothing to show, such as a map with no uncertainty. */
  public static Figure of(
      List<Named<Subject>> runs,
      List<Panel> panels,
      ConvergencePlots.Against against,
      ExecutionContext execution) {
    RunFigure figure = new RunFigure(runs, against);
    List<Plot> plots = new ArrayList<>();
    for (int i = 0; i < panels.size(); i++) {
      plots.addAll(figure.plots(panels.get(i), share(execution, i, panels.size())));
    }
    int columns = plots.size() == 4 ? 2 : Math.max(1, Math.min(MOST_COLUMNS, plots.size()));
    Stream<String> names = runs.stream().map(run -> run.value().problem().name()).distinct();
    return new Figure(names.collect(Collectors.joining("; ")), plots, columns);
  }

  private List<Plot> plots(Panel panel, ExecutionContext execution) {
    return switch (panel) {
      case CONVERGENCE -> convergence(execution);
      case PULSE -> runs.stream().map(this::pulse).toList();
      case MAP -> maps(MapPlots.Style.DEFAULT, execution);
      case LOG_MAP -> maps(MapPlots.Style.LOG, execution);
      case BUDGET -> together(each(run -> true, this::budget, execution), ErrorPlots::budget);
      case CDF -> together(each(RunFigure::random, this::sample, execution), ErrorPlots::cdf);
      case FILTER -> {
        List<Named<List<NoiseResponse>>> responses =
            each(
                run -> true,
                (run, part) -> NoiseResponse.of(run.problem(), run.pulse(), part),
                execution);
        yield FilterPlots.byHarm(responses).stream()
            .limit(MOST_NOISES)
            .map(noise -> FilterPlots.filter(responses, noise, true))
            .toList();
      }
    };
  }

  /**
   * A run that holds no errors along its history, as older ones do not, shows only its objective.
   */
  private List<Plot> convergence(ExecutionContext execution) {
    Predicate<Subject> designed = run -> !run.history().isEmpty();
    if (runs.stream().allMatch(run -> ErrorHistory.hasCurve(run.value().history()))) {
      return together(
          each(
              designed,
              (run, part) -> new ErrorHistory(run.history(), Optional.empty(), random(run)),
              execution),
          histories -> ConvergencePlots.both(histories, against));
    }
    return together(
        each(designed, (run, part) -> run.history(), execution),
        histories -> ConvergencePlots.objective(histories, against));
  }

  private Plot pulse(Named<Subject> run) {
    Plot plot = RunPlots.pulses(run.value().problem(), Named.only(run.value().pulse()));
    return runs.size() == 1 ? plot : plot.withTitle("Pulse of " + run.name());
  }

  private List<Plot> maps(MapPlots.Style style, ExecutionContext execution) {
    if (maps.isEmpty()) {
      maps.addAll(each(RunFigure::uncertain, RunFigure::map, execution));
    }
    List<Plot> plots = MapPlots.compare(maps, style);
    return style.logError()
        ? plots.stream().map(plot -> plot.withTitle(plot.title() + ", log scale")).toList()
        : plots;
  }

  private static ExecutionContext share(ExecutionContext execution, int index, int count) {
    return execution.part((double) index / count, (index + 1.0) / count);
  }

  private static boolean uncertain(Subject run) {
    return !run.problem().uncertainties().isEmpty();
  }

  private static FidelityMap map(Subject run, ExecutionContext execution) {
    MapRegion region = MapRegion.standard(run.problem(), MapRegion.DEFAULT_POINTS).orElseThrow();
    return Mapping.exact(run.problem(), run.pulse(), region, execution);
  }

  private static boolean random(Subject run) {
    return !run.problem().errorCouplings().isEmpty();
  }

  private ErrorBudget budget(Subject run, ExecutionContext execution) {
    return random(run)
        ? ErrorBudget.of(
            run.problem(),
            run.pulse(),
            MeanError.of(sample(run, execution.part(0, 0.5))),
            execution.part(0.5, 1))
        : ErrorBudget.of(run.problem(), run.pulse(), execution);
  }

  /** The budget and the CDF share their samples, and so their mean. */
  private ErrorDistribution sample(Subject run, ExecutionContext execution) {
    return samples.computeIfAbsent(
        run, key -> Sampling.run(run.problem(), run.pulse(), Sampling.Draw.DEFAULT, execution));
  }

  private <T> List<Named<T>> each(
      Predicate<Subject> applies,
      BiFunction<Subject, ExecutionContext, T> analysis,
      ExecutionContext execution) {
    List<Named<T>> results = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      Named<Subject> run = runs.get(i);
      if (applies.test(run.value())) {
        T result = analysis.apply(run.value(), share(execution, i, runs.size()));
        results.add(new Named<>(run.name(), run.colour(), result));
      }
    }
    return results;
  }

  private static <T> List<Plot> together(List<T> results, Function<List<T>, Plot> plot) {
    return results.isEmpty() ? List.of() : List.of(plot.apply(results));
  }
}
