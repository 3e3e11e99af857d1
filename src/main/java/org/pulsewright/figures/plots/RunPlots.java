package org.pulsewright.figures.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.analysis.PulseLimits;
import org.pulsewright.figures.render.Palette;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.model.Control;
import org.pulsewright.model.DisplayUnits;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;

/** The plots of pulses. */
public final class RunPlots {
  /** Limits are drawn this much inside a subplot's ends, as a share of the range between them. */
  private static final double HEADROOM = 0.08;

  /** A limit is left out above this multiple of the pulses' peak, if it also turns a slice by π. */
  private static final double WIDEST_LIMIT = 10;

  private RunPlots() {}

  /** The controls in each subplot of {@link #pulses}: those of one site, or of one set of sites. */
  public static List<List<Integer>> subplots(Problem problem) {
    List<Integer> controls = IntStream.range(0, problem.controls().size()).boxed().toList();
    return grouped(controls, control -> support(problem, control)).stream()
        .sorted(Comparator.comparingDouble(subplot -> middle(support(problem, subplot.get(0)))))
        .toList();
  }

  /** A subplot per site with its limits. Colours tell controls apart for one pulse, else pulses. */
  public static Plot pulses(Problem problem, List<Named<Pulse>> pulses) {
    DisplayUnits units = DisplayUnits.of(problem);
    List<String> families = problem.controls().stream().map(RunPlots::family).distinct().toList();
    List<Plot.Subplot> subplots = new ArrayList<>();
    for (List<Integer> subplot : subplots(problem)) {
      List<Mark> marks = new ArrayList<>(limits(problem, subplot, pulses, units));
      for (Named<Pulse> pulse : pulses) {
        for (int control : subplot) {
          String family = family(problem.controls().get(control));
          int index = families.indexOf(family);
          marks.add(
              pulses.size() == 1
                  ? stair(family, index, pulse.value(), control, units)
                  : stair(
                          pulse.name() + ": " + family,
                          pulse.colour(),
                          pulse.value(),
                          control,
                          units)
                      .dashed(Series.Dash.number(index)));
        }
      }
      Axis y = Axis.linear(subplotName(problem, subplot.get(0)), units.amplitude().symbol());
      subplots.add(new Plot.Subplot(around(y, marks), marks));
    }
    double duration =
        pulses.stream()
            .mapToDouble(pulse -> pulse.value().grid().duration())
            .max()
            .orElse(problem.grid().duration());
    Axis time = Axis.linear("Time", units.time().symbol());
    Plot plot =
        new Plot("Pulse", "", time.between(0, units.time().fromInternal(duration)), subplots);
    List<Mark.Key> dashes = new ArrayList<>();
    for (String family : families) {
      Series.Dash dash = Series.Dash.number(dashes.size());
      dashes.add(Mark.Key.of(family, Series.Kind.LINE, Palette.NEUTRAL, dash));
    }
    return withKeys(plot, pulses, dashes);
  }

  /** For several runs, a legend of their colours and then of the styles that they share. */
  static Plot withKeys(Plot plot, List<? extends Named<?>> runs, List<Mark.Key> styles) {
    Stream<Mark.Key> colours = runs.stream().map(Mark.Key::of);
    return runs.size() < 2 ? plot : plot.with(Stream.concat(colours, styles.stream()).toList());
  }

  /** The limits that bind some controls in each slice, each once. */
  private static List<Mark> limits(
      Problem problem, List<Integer> controls, List<Named<Pulse>> pulses, DisplayUnits units) {
    // A resampled pulse has its own slices.
    Problem shown = pulses.size() == 1 ? problem.withGrid(pulses.get(0).value().grid()) : problem;
    Set<double[]> limits = new TreeSet<>(Arrays::compare);
    controls.forEach(control -> limits.addAll(PulseLimits.binding(shown, control)));
    return limits.stream()
        .filter(limit -> !dwarfs(limit[limit.length / 2], pulses))
        .map(limit -> rule(limit, shown.grid(), units))
        .toList();
  }

  private static Mark rule(double[] limit, TimeGrid grid, DisplayUnits units) {
    int[] changes =
        IntStream.range(0, limit.length).filter(k -> k == 0 || limit[k] != limit[k - 1]).toArray();
    double[] heights =
        Arrays.stream(changes).mapToDouble(k -> units.amplitude().fromInternal(limit[k])).toArray();
    double[] edges =
        IntStream.concat(Arrays.stream(changes), IntStream.of(limit.length))
            .mapToDouble(slice -> units.time().fromInternal(grid.start(slice)))
            .toArray();
    return heights.length == 1
        ? Mark.Rule.atY(heights[0], "")
        : new Mark.SteppedRule(edges, heights);
  }

  private static Series stair(
      String name, int colour, Pulse pulse, int control, DisplayUnits units) {
    double[] edges =
        IntStream.rangeClosed(0, pulse.grid().slices())
            .mapToDouble(slice -> units.time().fromInternal(pulse.grid().start(slice)))
            .toArray();
    double[] heights =
        Arrays.stream(pulse.waveform(control)).map(units.amplitude()::fromInternal).toArray();
    return Series.steps(name, colour, edges, heights);
  }

  /** Whether a limit is so far above any use that drawing it would flatten the pulses. */
  private static boolean dwarfs(double limit, List<Named<Pulse>> pulses) {
    double peak =
        pulses.stream()
            .flatMapToDouble(pulse -> Arrays.stream(pulse.value().toArray()))
            .map(Math::abs)
            .max()
            .orElse(0);
    return peak > 0
        && Math.abs(limit) > WIDEST_LIMIT * peak
        && Math.abs(limit) * pulses.get(0).value().grid().step() > Math.PI;
  }

  /** The axis with ends just beyond the marks, which include the limits. */
  private static Axis around(Axis y, List<Mark> marks) {
    var extent = marks.stream().flatMapToDouble(Mark::extentY).summaryStatistics();
    double span = extent.getMax() - extent.getMin();
    double room = span > 0 ? HEADROOM * span : 1;
    return y.between(extent.getMin() - room, extent.getMax() + room);
  }

  /** A control's name without its site's number, so that x1 and x2 share a legend entry. */
  private static String family(Control control) {
    List<Integer> sites = control.operator().support();
    String name = control.name();
    String number = sites.isEmpty() ? "" : String.valueOf(sites.get(0) + 1);
    return name.endsWith(number) && !name.equals(number)
        ? name.substring(0, name.length() - number.length())
        : name;
  }

  private static String subplotName(Problem problem, int control) {
    List<Integer> sites = support(problem, control);
    if (sites.size() == problem.sites().count() || sites.isEmpty()) {
      return problem.sites().count() == 1 ? "Amplitude" : "All sites";
    }
    return (sites.size() == 1 ? "Site " : "Sites ")
        + sites.stream().map(site -> String.valueOf(site + 1)).collect(Collectors.joining(","));
  }

  private static List<Integer> support(Problem problem, int control) {
    return problem.controls().get(control).operator().support();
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
