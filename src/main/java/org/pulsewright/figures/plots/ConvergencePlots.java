package org.pulsewright.figures.plots;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.PulseErrors;
import org.pulsewright.figures.render.Palette;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;

/** How runs converged, with the stages and restarts of one of them marked. */
public final class ConvergencePlots {
  /** A longer history is thinned, as no picture could show all of it. */
  private static final int MOST_POINTS = 4000;

  /** With more starts than this, a restart is marked by a point in place of a line. */
  private static final int MOST_RULED_STARTS = 6;

  private static final int LEAST_CURVE_POINTS = 3;

  private static final String RESTART = "restart";

  private ConvergencePlots() {}

  /** What convergence is drawn against. */
  public enum Against {
    ITERATIONS,
    TIME;

    private double of(HistoryPoint point) {
      return this == TIME ? point.seconds() : point.iteration();
    }

    private Axis axis() {
      return (this == TIME ? Axis.linear("Time", "s") : Axis.linear("Iteration", ""))
          .between(0, Double.NaN);
    }
  }

  /**
   * The errors of a run over its history, whose points hold the estimates.
   *
   * @param result those of the pulse that was kept, once they are known exactly
   * @param random whether the problem has random errors, without which the two errors are one
   */
  public record ErrorHistory(
      List<HistoryPoint> history, Optional<PulseErrors> result, boolean random) {
    /** Whether a history has errors at enough points for a curve. */
    public static boolean hasCurve(List<HistoryPoint> history) {
      return history.stream().filter(point -> point.errors().isPresent()).count()
          >= Math.min(LEAST_CURVE_POINTS, history.size());
    }

    private List<HistoryPoint> estimates() {
      return history.stream().filter(point -> point.errors().isPresent()).toList();
    }
  }

  /**
   * The infidelity and the mean error on a log axis: estimates as lines and results as points. The
   * stages are those of the last run.
   */
  public static Plot errors(List<Named<ErrorHistory>> runs, Against against) {
    List<Mark> marks =
        new ArrayList<>(stages(runs.get(runs.size() - 1).value().history(), against));
    boolean random = runs.stream().anyMatch(run -> run.value().random());
    Series.Dash nominalDash = random ? Series.Dash.DASHED : Series.Dash.SOLID;
    for (Named<ErrorHistory> run : runs) {
      String whose = runs.size() == 1 ? "" : run.name() + ": ";
      if (random) {
        marks.addAll(
            curve(whose + "mean error", run, against, PulseErrors::meanError, Series.Dash.SOLID));
      }
      marks.addAll(curve(whose + "infidelity", run, against, PulseErrors::infidelity, nominalDash));
    }
    int colour = runs.size() == 1 ? runs.get(0).colour() : Palette.NEUTRAL;
    if (runs.size() > 1) {
      runs.forEach(run -> marks.add(Mark.Key.of(run)));
    }
    if (random) {
      marks.add(Mark.Key.of("mean error", Series.Kind.LINE, colour, Series.Dash.SOLID));
    }
    marks.add(Mark.Key.of("infidelity", Series.Kind.LINE, colour, nominalDash));
    if (runs.size() == 1) {
      if (runs.get(0).value().result().isPresent()) {
        marks.add(Mark.Key.of("result", Series.Kind.POINTS, colour, Series.Dash.SOLID));
      }
      if (hasManyStarts(runs.get(0).value().history())) {
        marks.add(
            restarts(
                runs.get(0).value().estimates(),
                point -> Math.min(1, point.errors().orElseThrow().meanError()),
                against));
        marks.add(Mark.Key.of(RESTART, Series.Kind.POINTS, Palette.NEUTRAL, Series.Dash.SOLID));
      }
    }
    return Plot.of("Convergence", against.axis(), Axis.log("Estimated error", ""), marks);
  }

  /**
   * 1 − objective on a log axis: the search's estimate as a line and the exact checks as points.
   */
  public static Plot objective(List<Named<List<HistoryPoint>>> runs, Against against) {
    boolean lone = runs.size() == 1;
    List<Mark> marks = new ArrayList<>(lone ? stages(runs.get(0).value(), against) : List.of());
    for (Named<List<HistoryPoint>> run : runs) {
      marks.add(estimates(lone ? "estimate" : run.name(), run, against));
      List<HistoryPoint> checks =
          run.value().stream().filter(point -> point.exact().isPresent()).toList();
      marks.add(
          Series.points(
              lone ? "exact check" : run.name(),
              run.colour(),
              RunPlots.column(checks, against::of),
              RunPlots.column(
                  checks, point -> ErrorPlots.onLogAxis(1 - point.exact().orElseThrow()))));
    }
    if (lone && hasManyStarts(runs.get(0).value())) {
      marks.add(restarts(runs.get(0).value(), point -> 1 - point.estimate(), against));
    }
    return RunPlots.withKeys(
        Plot.of("Convergence", against.axis(), Axis.log("1 − objective", ""), marks),
        runs,
        List.of(
            Mark.Key.of("estimate", Series.Kind.LINE, Palette.NEUTRAL, Series.Dash.SOLID),
            Mark.Key.of("exact check", Series.Kind.POINTS, Palette.NEUTRAL, Series.Dash.SOLID)));
  }

  /** {@link #errors} above {@link #objective}, with the legend of the first. */
  public static Plot both(List<Named<ErrorHistory>> runs, Against against) {
    Plot errors = errors(runs, against);
    Plot.Subplot objective =
        objective(
                runs.stream()
                    .map(run -> new Named<>(run.name(), run.colour(), run.value().history()))
                    .toList(),
                against)
            .subplots()
            .get(0);
    int colour = runs.size() == 1 ? runs.get(0).colour() : Palette.NEUTRAL;
    List<Mark> below = new ArrayList<>(objective.marks(Series.class));
    objective.marks(Mark.Rule.class).forEach(rule -> below.add(Mark.Rule.atX(rule.at(), "")));
    below.add(Mark.Key.of("exact check", Series.Kind.POINTS, colour, Series.Dash.SOLID));
    return new Plot(
        errors.title(),
        "",
        errors.x(),
        List.of(errors.subplots().get(0), new Plot.Subplot(objective.y(), below)));
  }

  private static List<Series> curve(
      String name,
      Named<ErrorHistory> run,
      Against against,
      ToDoubleFunction<PulseErrors> error,
      Series.Dash dash) {
    // A leading-order estimate can pass 1, which no error does.
    ToDoubleFunction<PulseErrors> y =
        errors -> Math.min(1, ErrorPlots.onLogAxis(error.applyAsDouble(errors)));
    List<HistoryPoint> history = run.value().history();
    List<HistoryPoint> estimates = run.value().estimates();
    List<PulseErrors> result = run.value().result().stream().toList();
    return List.of(
        Series.line(
                name + ", estimate",
                run.colour(),
                RunPlots.column(estimates, against::of),
                RunPlots.column(estimates, point -> y.applyAsDouble(point.errors().orElseThrow())))
            .dashed(dash),
        Series.points(
            name,
            run.colour(),
            RunPlots.column(result, end -> against.of(history.get(history.size() - 1))),
            RunPlots.column(result, y)));
  }

  /** The line breaks at each restart, which does not continue the start before it. */
  private static Series estimates(String name, Named<List<HistoryPoint>> run, Against against) {
    List<HistoryPoint> history = run.value();
    int stride = history.size() / MOST_POINTS + 1;
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    for (int i = 0; i < history.size(); i++) {
      boolean restarts = restartsAt(history, i);
      if (restarts) {
        x.add(Double.NaN);
        y.add(Double.NaN);
      }
      if (restarts || i % stride == 0 || i == history.size() - 1 || restartsAt(history, i + 1)) {
        x.add(against.of(history.get(i)));
        y.add(ErrorPlots.onLogAxis(1 - history.get(i).estimate()));
      }
    }
    return Series.line(name, run.colour(), x.build().toArray(), y.build().toArray());
  }

  private static boolean restartsAt(List<HistoryPoint> history, int i) {
    return i > 0 && history.get(i).start() != history.get(i - 1).start();
  }

  /** A labelled line where a stage or a start begins. Of many starts, each stage is marked once. */
  private static List<Mark> stages(List<HistoryPoint> history, Against against) {
    boolean many = hasManyStarts(history);
    Set<String> seen = new HashSet<>();
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; i < history.size(); i++) {
      HistoryPoint point = history.get(i);
      String before = i == 0 ? "" : history.get(i - 1).stage();
      boolean changes = !point.stage().equals(before) && (seen.add(point.stage()) || !many);
      if (restartsAt(history, i) && !many) {
        marks.add(Mark.Rule.atX(against.of(point), "start " + point.start()));
      } else if (changes) {
        marks.add(Mark.Rule.atX(against.of(point), newWords(before, point.stage())));
      }
    }
    return marks;
  }

  private static boolean hasManyStarts(List<HistoryPoint> history) {
    return IntStream.range(0, history.size()).filter(i -> restartsAt(history, i)).count()
        >= MOST_RULED_STARTS;
  }

  /** A point on a curve wherever its start changes. */
  private static Series restarts(
      List<HistoryPoint> curve, ToDoubleFunction<HistoryPoint> error, Against against) {
    List<HistoryPoint> firsts =
        IntStream.range(0, curve.size())
            .filter(i -> restartsAt(curve, i))
            .mapToObj(curve::get)
            .toList();
    return Series.points(
        RESTART,
        Palette.NEUTRAL,
        RunPlots.column(firsts, against::of),
        RunPlots.column(firsts, point -> ErrorPlots.onLogAxis(error.applyAsDouble(point))));
  }

  /** The clauses of a stage's name that the one before it lacks, or else all of it. */
  private static String newWords(String before, String stage) {
    List<String> known = List.of(before.split(", ", -1));
    String added =
        Stream.of(stage.split(", ", -1))
            .filter(clause -> !known.contains(clause))
            .collect(Collectors.joining(", "));
    return added.isEmpty() ? stage : added;
  }
}
