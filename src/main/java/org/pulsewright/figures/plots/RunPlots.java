package org.pulsewright.figures.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.analysis.PulseLimits;
import org.pulsewright.dynamics.generator.ReceivedPulse;
import org.pulsewright.figures.render.Palette;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.model.Control;
import org.pulsewright.model.DisplayUnits;
import org.pulsewright.model.Input;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.Unit;

/** The plots of pulses. */
public final class RunPlots {
  /** Limits are drawn this much inside a subplot's ends, as a share of the range between them. */
  private static final double HEADROOM = 0.08;

  /** A limit is left out above this multiple of the pulses' peak, if it also turns a slice by π. */
  private static final double WIDEST_LIMIT = 10;

  /** A pulse, with the problem whose lines and settling time it is played through. */
  public record Played(Problem problem, Pulse pulse) {
    /** The problem takes the pulse's slices, which differ where that is resampled. */
    public Played {
      problem = problem.withGrid(pulse.grid());
    }
  }

  private RunPlots() {}

  /**
   * The controls in each subplot of {@link #pulses}: those of one unit, on one site or one set of
   * sites.
   */
  public static List<List<Integer>> subplots(Problem problem) {
    List<Integer> controls = IntStream.range(0, problem.controls().size()).boxed().toList();
    return grouped(
            controls,
            control ->
                List.of(support(problem, control), quantity(problem.controls().get(control))))
        .stream()
        .sorted(Comparator.comparingDouble(subplot -> middle(support(problem, subplot.get(0)))))
        .toList();
  }

  /** The {@link #compared} plot of pulses for one problem. */
  public static Plot pulses(Problem problem, List<Named<Pulse>> pulses) {
    return compared(
        problem,
        pulses.stream()
            .map(
                pulse ->
                    new Named<>(pulse.name(), pulse.colour(), new Played(problem, pulse.value())))
            .toList());
  }

  /**
   * A subplot per site with the problem's limits. Colours tell controls apart for one pulse, else
   * pulses. Behind a line, what is sent is pale, and what is received lies over it.
   */
  public static Plot compared(Problem problem, List<Named<Played>> runs) {
    DisplayUnits units = DisplayUnits.of(problem);
    List<String> families =
        IntStream.range(0, problem.controls().size())
            .mapToObj(control -> family(problem, control))
            .distinct()
            .toList();
    List<Pulse> pulses = runs.stream().map(run -> run.value().pulse()).toList();
    List<Problem> problems = runs.stream().map(run -> run.value().problem()).toList();
    List<ReceivedPulse> received =
        runs.stream()
            .map(run -> ReceivedPulse.of(run.value().problem(), run.value().pulse()))
            .toList();
    boolean single = runs.size() == 1;
    List<Plot.Subplot> subplots = new ArrayList<>();
    for (List<Integer> subplot : subplots(problem)) {
      List<Mark> marks = new ArrayList<>(limits(problem, subplot, pulses, units));
      for (int k = 0; k < runs.size(); k++) {
        Named<Played> run = runs.get(k);
        for (int control : subplot) {
          String family = family(problem, control);
          int index = families.indexOf(family);
          Named<Played> styled =
              single
                  ? new Named<>(family, index, run.value())
                  : new Named<>(run.name() + ": " + family, run.colour(), run.value());
          curves(styled, received.get(k), control, units)
              .forEach(curve -> marks.add(curve.dashed(Series.Dash.number(single ? 0 : index))));
        }
      }
      Control first = problem.controls().get(subplot.get(0));
      Axis y = Axis.linear(subplotName(problem, subplot), units.symbol(first));
      subplots.add(new Plot.Subplot(around(y, marks, first), marks));
    }
    double end = problems.stream().mapToDouble(Problem::endTime).max().orElse(problem.endTime());
    Axis time =
        Axis.linear("Time", units.time().symbol()).between(0, units.time().fromInternal(end));
    Plot plot = withEnds(new Plot("Pulse", "", time, subplots), problems, units.time());
    List<Mark.Key> styles = new ArrayList<>();
    for (int index = 0; index < families.size(); index++) {
      styles.add(
          Mark.Key.of(
              families.get(index),
              Series.Kind.LINE,
              single ? index : Palette.NEUTRAL,
              Series.Dash.number(single ? 0 : index)));
    }
    if (problems.stream().allMatch(each -> each.lines().isEmpty())) {
      return withKeys(plot, runs, styles);
    }
    styles.add(Mark.Key.of("sent", Series.Kind.PALE_STEP, Palette.NEUTRAL, Series.Dash.SOLID));
    styles.add(Mark.Key.of("received", Series.Kind.LINE, Palette.NEUTRAL, Series.Dash.SOLID));
    return single ? plot.with(styles) : withKeys(plot, runs, styles);
  }

  /** Marks where each pulse ends that a settling time follows. */
  static Plot withEnds(Plot plot, List<Problem> problems, Unit time) {
    double[] ends =
        problems.stream()
            .filter(problem -> problem.settle() > 0)
            .mapToDouble(problem -> time.fromInternal(problem.grid().duration()))
            .distinct()
            .toArray();
    List<Plot.Subplot> marked = new ArrayList<>();
    for (Plot.Subplot subplot : plot.subplots()) {
      List<Mark> marks = new ArrayList<>(subplot.marks());
      Arrays.stream(ends)
          .forEach(end -> marks.add(Mark.Rule.atX(end, marked.isEmpty() ? "pulse ends" : "")));
      marked.add(new Plot.Subplot(subplot.y(), marks));
    }
    return new Plot(plot.title(), plot.note(), plot.x(), marked);
  }

  /** For several runs, a legend of their colours and then of the styles that they share. */
  static Plot withKeys(Plot plot, List<? extends Named<?>> runs, List<Mark.Key> styles) {
    Stream<Mark.Key> colours = runs.stream().map(Mark.Key::of);
    return runs.size() < 2 ? plot : plot.with(Stream.concat(colours, styles.stream()).toList());
  }

  /** The limits that bind some controls in each slice, each once. */
  private static List<Mark> limits(
      Problem problem, List<Integer> controls, List<Pulse> pulses, DisplayUnits units) {
    // A resampled pulse has its own slices.
    Problem shown = pulses.size() == 1 ? problem.withGrid(pulses.get(0).grid()) : problem;
    Set<double[]> limits = new TreeSet<>(Arrays::compare);
    for (int index : controls) {
      Control control = problem.controls().get(index);
      List<double[]> sides = PulseLimits.binding(shown, index);
      IntStream.of(0, 1)
          .filter(side -> !control.isUnlimited(side == 0 ? control.min() : control.max()))
          .forEach(side -> limits.add(sides.get(side)));
    }
    Control first = problem.controls().get(controls.get(0));
    return limits.stream()
        .filter(limit -> first.isPlain() || !dwarfs(limit[limit.length / 2], problem, pulses))
        .map(limit -> rule(limit, shown.grid(), units.time(), units.amplitude(first)))
        .toList();
  }

  private static Mark rule(double[] limit, TimeGrid grid, Unit time, Unit amplitude) {
    int[] changes =
        IntStream.range(0, limit.length).filter(k -> k == 0 || limit[k] != limit[k - 1]).toArray();
    double[] heights = shown(Arrays.stream(changes).mapToDouble(k -> limit[k]), amplitude);
    double[] edges =
        shown(
            IntStream.concat(Arrays.stream(changes), IntStream.of(limit.length))
                .mapToDouble(grid::start),
            time);
    return heights.length == 1
        ? Mark.Rule.atY(heights[0], "")
        : new Mark.SteppedRule(edges, heights);
  }

  /**
   * A control's stair, which goes on at idle through a settling time, and what its line delivers.
   */
  private static List<Series> curves(
      Named<Played> run, ReceivedPulse received, int index, DisplayUnits units) {
    Problem problem = run.value().problem();
    Control control = problem.controls().get(index);
    Unit unit = units.amplitude(control);
    DoubleStream edges =
        IntStream.rangeClosed(0, problem.grid().slices()).mapToDouble(problem.grid()::start);
    DoubleStream heights = Arrays.stream(run.value().pulse().waveform(index));
    if (problem.settle() > 0) {
      edges = DoubleStream.concat(edges, DoubleStream.of(problem.endTime()));
      heights = DoubleStream.concat(heights, DoubleStream.of(control.idle()));
    }
    Series sent =
        Series.steps(run.name(), run.colour(), shown(edges, units.time()), shown(heights, unit));
    double[] signal = received.signals().get(index);
    return signal == null
        ? List.of(sent)
        : List.of(
            sent.drawnAs(Series.Kind.PALE_STEP),
            Series.line(
                run.name() + " received",
                run.colour(),
                shown(Arrays.stream(received.times()), units.time()),
                shown(Arrays.stream(signal), unit)));
  }

  private static double[] shown(DoubleStream internal, Unit unit) {
    return internal.map(unit::fromInternal).toArray();
  }

  /**
   * Whether a frequency's limit is so far above any use that drawing it would flatten the pulses.
   */
  private static boolean dwarfs(double limit, Problem problem, List<Pulse> pulses) {
    double peak =
        IntStream.range(0, problem.controls().size())
            .filter(control -> !problem.controls().get(control).isPlain())
            .boxed()
            .flatMap(control -> pulses.stream().map(pulse -> pulse.waveform(control)))
            .flatMapToDouble(Arrays::stream)
            .map(Math::abs)
            .max()
            .orElse(0);
    return peak > 0
        && Math.abs(limit) > WIDEST_LIMIT * peak
        && Math.abs(limit) * pulses.get(0).grid().step() > Math.PI;
  }

  /** The axis with ends just beyond the marks, which include the limits, or else a phase's turn. */
  private static Axis around(Axis y, List<Mark> marks, Control control) {
    var extent = marks.stream().flatMapToDouble(Mark::extentY).summaryStatistics();
    DoubleStream.of(control.min(), control.max())
        .filter(control::isUnlimited)
        .map(control::shown)
        .forEach(extent);
    double span = extent.getMax() - extent.getMin();
    double room = span > 0 ? HEADROOM * span : 1;
    return y.between(extent.getMin() - room, extent.getMax() + room);
  }

  /** Equal for controls that may share an axis. Plain ones without a label may be anything. */
  private static Optional<String> quantity(Control control) {
    return control.plainUnit().map(label -> label.isEmpty() ? " " + control.name() : label);
  }

  /** A control's name without its site's number, so that x1 and x2 share a legend entry. */
  private static String family(Problem problem, int control) {
    List<Integer> sites = support(problem, control);
    String name = problem.controls().get(control).name();
    String number = sites.isEmpty() ? "" : String.valueOf(sites.get(0) + 1);
    return name.endsWith(number) && !name.equals(number)
        ? name.substring(0, name.length() - number.length())
        : name;
  }

  private static String subplotName(Problem problem, List<Integer> controls) {
    if (problem.controls().get(controls.get(0)).isPlain()) {
      return controls.stream()
          .map(control -> problem.controls().get(control).name())
          .collect(Collectors.joining(", "));
    }
    List<Integer> sites = support(problem, controls.get(0));
    if (sites.size() == problem.sites().count() || sites.isEmpty()) {
      return problem.sites().count() == 1 ? "Amplitude" : "All sites";
    }
    return (sites.size() == 1 ? "Site " : "Sites ")
        + sites.stream().map(site -> String.valueOf(site + 1)).collect(Collectors.joining(","));
  }

  /** The sites of a control's operator, or else of the drifts whose strengths use it. */
  private static List<Integer> support(Problem problem, int control) {
    List<Integer> own = problem.controls().get(control).operator().support();
    return !own.isEmpty()
        ? own
        : problem.varyingDrifts().stream()
            .filter(drift -> drift.strength().uses(new Input.Signal(control)))
            .flatMap(drift -> drift.operator().support().stream())
            .distinct()
            .sorted()
            .toList();
  }

  private static double middle(List<Integer> sites) {
    return sites.stream().mapToInt(Integer::intValue).average().orElse(0);
  }

  /** The items of each key, with the keys in the order in which they first occur. */
  private static <T, K> List<List<T>> grouped(List<T> items, Function<T, K> key) {
    Map<K, List<T>> groups =
        items.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    return List.copyOf(groups.values());
  }

  static <T> double[] column(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).toArray();
  }
}
