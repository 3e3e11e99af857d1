package org.pulsewright.study.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsewright.design.run.Stop;
import org.pulsewright.figures.plots.SweepPlots;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.model.Unit;
import org.pulsewright.model.formula.Formula;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/**
 * The plot of a sweep's finished runs: curves against one axis, or a heat map over two.
 *
 * @param spanned all the axes that the sweep spans
 * @param axes the one or two that are drawn
 * @param caveat a sentence on runs that have no mean error, or the empty text
 */
public record SweepPlot(
    SweepResult sweep,
    List<SweepAxis> spanned,
    List<SweepAxis> axes,
    SweepError error,
    String caveat) {
  /** As many as there are colours. */
  private static final int MOST_CURVES = 8;

  /**
   * Two axes that are far from a grid, such as g and g², would make a map of mostly empty cells.
   */
  private static final int MOST_CELLS = 10 * SweepPlan.MOST_RUNS;

  private static final int DIGITS = 6;

  /**
   * The plot of a chosen error. Runs that lack it are left out.
   *
   * @param against empty for the first two axes that the sweep spans
   * @throws InputException where the axes make no heat map
   */
  public static SweepPlot of(
      SweepResult sweep, List<SweepAxis> spanned, List<SweepAxis> against, SweepError error) {
    List<SweepAxis> axes =
        against.isEmpty() ? spanned.subList(0, Math.min(2, spanned.size())) : against;
    if (axes.size() > 1 && !isGrid(axes)) {
      if (!against.isEmpty()) {
        throw new InputException(
            "A heat map needs two axes that vary independently, but %s do not. This sweep varies %s."
                .formatted(nouns(against), nouns(spanned)));
      }
      axes = axes.subList(0, 1);
    }
    String lack = lack(sweep, error);
    return new SweepPlot(
        sweep, spanned, axes, error, lack.isEmpty() ? "" : "Not all is drawn, since " + lack + ".");
  }

  /** The plot of the mean error, or of 1 − objective if a finished run has none. */
  public static SweepPlot ofMeanError(
      SweepResult sweep, List<SweepAxis> spanned, List<SweepAxis> against) {
    SweepPlot mean = of(sweep, spanned, against, SweepError.MEAN);
    String lack = lack(sweep, SweepError.MEAN);
    return lack.isEmpty()
        ? mean
        : new SweepPlot(
            sweep,
            spanned,
            mean.axes(),
            SweepError.OBJECTIVE,
            "Shown is 1 − objective, since " + lack + ".");
  }

  /** Whether two axes make a heat map. */
  public static boolean isGrid(List<SweepAxis> axes) {
    return axes.size() == 2
        && !axes.get(0).followsFrom(axes.subList(1, 2))
        && !axes.get(1).followsFrom(axes.subList(0, 1))
        && (long) axes.get(0).grid().length * axes.get(1).grid().length <= MOST_CELLS;
  }

  public static String nouns(List<SweepAxis> axes) {
    return axes.stream().map(SweepAxis::noun).collect(Collectors.joining(" and "));
  }

  public boolean isHeatMap() {
    return axes.size() == 2;
  }

  /** The runs that have the error. */
  public List<SweepRun> runs() {
    return sweep.runs().stream().filter(run -> error.of(run).isPresent()).toList();
  }

  /** Where one of {@link #runs} lies. */
  public SweepPlots.Design design(SweepRun run) {
    double value = error.of(run).orElseThrow();
    return new SweepPlots.Design(
        axes.get(0).at(run.point()), isHeatMap() ? axes.get(1).at(run.point()) : value, value);
  }

  /** The run that gives its colour to the cell of a heat map around a place. */
  public Optional<SweepRun> runInCell(double x, double y) {
    double column = nearest(axes.get(0), x);
    double row = nearest(axes.get(1), y);
    return runs().stream()
        .filter(run -> design(run).x() == column && design(run).y() == row)
        .min(Comparator.comparingDouble(run -> design(run).error()));
  }

  /** The plot for a figure, whose title says which error it shows. */
  public Plot plot() {
    return plot(error == SweepError.NOMINAL ? Axis.log("Error", "") : error.axis(), true);
  }

  /** The plot for a card, which shows no title and has little room for a legend. */
  public Plot compactPlot() {
    return plot(error.axis(), hasSeveralOrders());
  }

  /** What the axes do not tell: runs cut short, a duration that follows, and the caveat. */
  public String remarks() {
    return Stream.of(timeLimitRemark(), durationRemark(), caveat)
        .filter(remark -> !remark.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private String timeLimitRemark() {
    long cut =
        sweep.finished().stream()
            .filter(run -> run.result().orElseThrow().stop() == Stop.TIME)
            .count();
    return cut == 0 ? "" : "The time limit cut " + Spelling.count(cut, "run") + " short.";
  }

  private String durationRemark() {
    DoubleSummaryStatistics durations =
        sweep.plan().points().stream().mapToDouble(SweepPoint::duration).summaryStatistics();
    boolean told =
        Stream.concat(spanned.stream(), axes.stream())
            .anyMatch(axis -> axis.name().equals(Formula.DURATION));
    if (told || durations.getMin() == durations.getMax()) {
      return "";
    }
    return "The duration varies too, from %s to %s."
        .formatted(
            Unit.Kind.TIME.format(durations.getMin()), Unit.Kind.TIME.format(durations.getMax()));
  }

  private Plot plot(Axis errorAxis, boolean namingOrders) {
    SweepAxis x = axes.get(0);
    List<SweepAxis> hidden = spanned.stream().filter(axis -> !axis.followsFrom(axes)).toList();
    Plot plot;
    String note;
    if (isHeatMap()) {
      SweepAxis y = axes.get(1);
      plot = SweepPlots.heatMap(x.axis(), x.grid(), y.axis(), y.grid(), errorAxis, designs(runs()));
      note = "Each cell shows its best run" + over(hidden, hasSeveralOrders()) + ".";
    } else {
      boolean apart =
          sweep.plan().points().stream()
                  .map(point -> curveName(point, hidden, true))
                  .distinct()
                  .count()
              <= MOST_CURVES;
      plot =
          SweepPlots.curves(x.axis(), errorAxis, curves(apart ? hidden : List.of(), namingOrders));
      note =
          "A point per design; the line joins the best of each "
              + x.noun()
              + over(apart ? List.of() : hidden, false)
              + ".";
    }
    return plot.withTitle(error.title() + " against " + nouns(axes))
        .withNote((remarks() + " " + note).strip());
  }

  /** A curve for each order and each value of other axes. Its colour stays as runs finish. */
  private List<Named<List<SweepPlots.Design>>> curves(
      List<SweepAxis> others, boolean namingOrders) {
    Map<String, List<SweepRun>> finished =
        runs().stream()
            .collect(Collectors.groupingBy(run -> curveName(run.point(), others, namingOrders)));
    Map<String, Integer> colours = new LinkedHashMap<>();
    Comparator<SweepPoint> rising = Comparator.comparingInt(SweepPoint::order);
    for (SweepAxis other : others) {
      rising = rising.thenComparingDouble(other::at);
    }
    for (SweepPoint point : sweep.plan().points().stream().sorted(rising).toList()) {
      colours.putIfAbsent(
          curveName(point, others, namingOrders),
          others.isEmpty() ? point.order() : colours.size());
    }
    List<Named<List<SweepPlots.Design>>> curves = new ArrayList<>();
    colours.forEach(
        (name, colour) -> {
          if (finished.containsKey(name)) {
            curves.add(new Named<>(name, colour, designs(finished.get(name))));
          }
        });
    return curves;
  }

  private static String curveName(SweepPoint point, List<SweepAxis> others, boolean namingOrders) {
    List<String> words = new ArrayList<>();
    for (SweepAxis other : others) {
      words.add(
          "%s = %s %s"
              .formatted(
                  other.name(), Numbers.rounded(other.at(point), DIGITS), other.axis().unit())
              .strip());
    }
    if (namingOrders) {
      words.add("order " + point.order());
    }
    return String.join(", ", words);
  }

  private List<SweepPlots.Design> designs(List<SweepRun> runs) {
    return runs.stream().map(this::design).toList();
  }

  private boolean hasSeveralOrders() {
    return sweep.plan().points().stream().map(SweepPoint::order).distinct().count() > 1;
  }

  private static String over(List<SweepAxis> hidden, boolean orders) {
    List<String> words = new ArrayList<>(hidden.stream().map(SweepAxis::noun).toList());
    if (orders) {
      words.add("order");
    }
    return words.isEmpty() ? "" : ", at any " + String.join(" and ", words);
  }

  private static String lack(SweepResult sweep, SweepError error) {
    long runs = sweep.finished().stream().filter(run -> error.of(run).isEmpty()).count();
    return runs == 0
        ? ""
        : "%s of %s %s no %s"
            .formatted(
                runs,
                Spelling.count(sweep.finished().size(), "run"),
                runs == 1 ? "has" : "have",
                error.title().toLowerCase(Locale.ROOT));
  }

  /** The nearest value of an axis, as it is drawn. */
  private static double nearest(SweepAxis axis, double value) {
    DoubleUnaryOperator drawn = axis.axis().log() ? Math::log : DoubleUnaryOperator.identity();
    return Arrays.stream(axis.grid())
        .boxed()
        .min(
            Comparator.comparingDouble(
                at -> Math.abs(drawn.applyAsDouble(at) - drawn.applyAsDouble(value))))
        .orElseThrow();
  }
}
