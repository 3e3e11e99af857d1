package org.pulsewright.study.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Unit;
import org.pulsewright.model.formula.Formula;
import org.pulsewright.model.formula.Measurement;
import org.pulsewright.model.formula.Quantity;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ParameterValues;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;

/**
 * The runs that a sweep is to make of one problem.
 *
 * @param points sorted by parameters, duration, order and seed. Of those that would share a folder,
 *     such as 1 GHz and 1000 MHz, the first is kept
 */
public record SweepPlan(ProblemSpec spec, List<SweepPoint> points) {
  public static final int MOST_RUNS = 10_000;

  /** Readers of JSON keep whole numbers exact only up to about this size. */
  private static final double LARGEST_SEED = 1e15;

  public SweepPlan {
    Map<String, SweepPoint> byName = new LinkedHashMap<>();
    points.forEach(point -> byName.putIfAbsent(point.name(), point));
    points = byName.values().stream().sorted().toList();
  }

  /** The same as the next, with no parameter varied. */
  public static SweepPlan of(
      ProblemSpec spec, List<Double> durations, List<Integer> orders, int starts) {
    return of(spec, Map.of(), durations, orders, starts);
  }

  /**
   * Every combination of parameters, duration, order and seed. No durations or no orders stand for
   * the problem's own, which may follow from the parameters. The seeds count up from the problem's.
   *
   * @param varied the texts of each parameter's values, by its name
   * @throws InputException where any of the runs is not a valid problem
   */
  public static SweepPlan of(
      ProblemSpec spec,
      Map<String, List<String>> varied,
      List<Double> durations,
      List<Integer> orders,
      int starts) {
    spec.resolve();
    if (starts < 1) {
      throw new InputException("A sweep needs at least 1 start, but has " + starts + ".");
    }
    List<OptionalDouble> times =
        durations.isEmpty()
            ? List.of(OptionalDouble.empty())
            : durations.stream().map(OptionalDouble::of).toList();
    List<OptionalInt> taylor =
        orders.isEmpty()
            ? List.of(OptionalInt.empty())
            : orders.stream().map(OptionalInt::of).toList();
    requireFewEnough(
        varied.values().stream()
            .mapToDouble(List::size)
            .reduce((double) times.size() * taylor.size() * starts, (a, b) -> a * b));
    List<SweepPoint> points = new ArrayList<>();
    for (Map<String, String> values : combinations(varied)) {
      for (OptionalDouble duration : times) {
        for (OptionalInt order : taylor) {
          points.addAll(starts(resolve(spec, values, duration, order), values, starts));
        }
      }
    }
    return new SweepPlan(spec, points);
  }

  /** The names of the parameters that any run sets. */
  public List<String> varied() {
    return points.stream()
        .flatMap(point -> point.parameters().keySet().stream())
        .distinct()
        .toList();
  }

  /** The problem of one run, which has a single start. */
  public ProblemSpec specOf(SweepPoint point) {
    ProblemSpec run = spec;
    for (Map.Entry<String, String> value : point.parameters().entrySet()) {
      run = run.with(Place.parameter(value.getKey()), value.getValue());
    }
    return (isFormulaFor(run, point) ? run : withDuration(run, point.duration()))
        .withOrder(point.order())
        .with(Keys.SEED, Long.toString(point.seed()))
        .with(Keys.STARTS, "1");
  }

  /** What a parameter, varied or not, comes to in one run. */
  Quantity valueAt(SweepPoint point, String name) {
    return new ParameterValues(specOf(point)).evaluate(name);
  }

  /** Applies a function to the problem of a run, and names the run if either has a fault. */
  <T> T withProblem(SweepPoint point, Function<Problem, T> use) {
    return naming(
        SweepPoint.words(
            point.parameters(), OptionalDouble.of(point.duration()), OptionalInt.of(point.order())),
        () -> use.apply(specOf(point).resolve()));
  }

  /** One point for all that differ only in their seeds, which change no run's size. */
  List<SweepPoint> kinds() {
    return points.stream().map(SweepPoint::kind).distinct().toList();
  }

  static void requireFewEnough(double runs) {
    if (runs > MOST_RUNS) {
      throw new InputException(
          "A sweep holds at most %s runs, but this one has %s. Use fewer values or starts."
              .formatted(MOST_RUNS, Numbers.exact(runs)));
    }
  }

  private static List<Map<String, String>> combinations(Map<String, List<String>> varied) {
    List<Map<String, String>> all = List.of(Map.of());
    for (Map.Entry<String, List<String>> parameter : varied.entrySet()) {
      List<Map<String, String>> longer = new ArrayList<>();
      for (Map<String, String> earlier : all) {
        for (String value : parameter.getValue()) {
          Map<String, String> values = new LinkedHashMap<>(earlier);
          values.put(parameter.getKey(), value);
          longer.add(values);
        }
      }
      all = longer;
    }
    return all;
  }

  private static Problem resolve(
      ProblemSpec spec, Map<String, String> values, OptionalDouble duration, OptionalInt order) {
    ProblemSpec timed = duration.isPresent() ? withDuration(spec, duration.getAsDouble()) : spec;
    ProblemSpec ordered = order.isPresent() ? timed.withOrder(order.getAsInt()) : timed;
    return naming(
        SweepPoint.words(values, duration, order), () -> ordered.withParameters(values).resolve());
  }

  private static List<SweepPoint> starts(Problem problem, Map<String, String> values, int starts) {
    long seed = problem.settings().seed();
    if (Math.abs((double) seed) > LARGEST_SEED) {
      throw new InputException("A sweep's seed has at most 15 digits, but is " + seed + ".");
    }
    double duration = problem.grid().duration();
    return IntStream.range(0, starts)
        .mapToObj(
            start -> new SweepPoint(duration, problem.settings().order(), seed + start, values))
        .toList();
  }

  private static <T> T naming(List<String> run, Supplier<T> check) {
    try {
      return check.get();
    } catch (InputException invalid) {
      throw new InputException(
          "The run at %s: %s".formatted(String.join(", ", run), invalid.getMessage()), invalid);
    }
  }

  /** Whether a problem's duration is a formula that comes to the point's. */
  private static boolean isFormulaFor(ProblemSpec spec, SweepPoint point) {
    try {
      return Measurement.parse(spec.get(Keys.DURATION)).isEmpty()
          && point.lasts(new ParameterValues(spec).evaluate(Formula.DURATION).value());
    } catch (InputException invalid) {
      // The point's duration was given, and replaces a formula that has no value here.
      return false;
    }
  }

  private static ProblemSpec withDuration(ProblemSpec spec, double duration) {
    return spec.with(Keys.DURATION, Unit.suiting(Unit.Kind.TIME, duration).exact(duration));
  }
}
