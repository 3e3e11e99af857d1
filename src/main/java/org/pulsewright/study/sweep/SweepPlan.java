package org.pulsewright.study.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/**
 * The runs that a sweep is to make of one problem.
 *
 * @param points sorted by duration, order and seed
 */
public record SweepPlan(ProblemSpec spec, List<SweepPoint> points) {
  public static final int MOST_RUNS = 10_000;

  /** A range's end counts as reached when it is missed by less than this share of a step. */
  private static final double END_TOLERANCE = 1e-9;

  /** Readers of JSON keep whole numbers exact only up to about this size. */
  private static final double LARGEST_SEED = 1e15;

  public SweepPlan {
    points = points.stream().distinct().sorted().toList();
  }

  /**
   * Every combination of duration, order and seed. An empty list stands for the problem's own
   * value, and the seeds count up from the problem's.
   *
   * @throws InputException where any of the runs is not a valid problem
   */
  public static SweepPlan of(
      ProblemSpec spec, List<Double> durations, List<Integer> orders, int starts) {
    Problem problem = spec.resolve();
    if (starts < 1) {
      throw new InputException("A sweep needs at least 1 start, but has " + starts + ".");
    }
    if (Math.abs((double) problem.settings().seed()) > LARGEST_SEED) {
      throw new InputException(
          "A sweep's seed has at most 15 digits, but is " + problem.settings().seed() + ".");
    }
    List<Double> times = durations.isEmpty() ? List.of(problem.grid().duration()) : durations;
    List<Integer> taylor = orders.isEmpty() ? List.of(problem.settings().order()) : orders;
    requireFewEnough((double) times.size() * taylor.size() * starts);
    List<SweepPoint> points = new ArrayList<>();
    for (double duration : times) {
      for (int order : taylor) {
        for (int start = 0; start < starts; start++) {
          points.add(new SweepPoint(duration, order, problem.settings().seed() + start));
        }
      }
    }
    SweepPlan plan = new SweepPlan(spec, points);
    plan.kinds().forEach(plan::problemOf);
    return plan;
  }

  /** Durations in ns, from values and ranges such as {@code 10ns, 20ns:110ns:5ns}. */
  public static List<Double> parseDurations(String text) {
    List<Double> durations = new ArrayList<>();
    for (String item : text.split(",", -1)) {
      double[] parts =
          Stream.of(item.split(":", -1)).mapToDouble(Unit.Kind.TIME::parsePositive).toArray();
      if (parts.length == 1) {
        durations.add(parts[0]);
      } else if (parts.length == 3 && parts[0] <= parts[1]) {
        double count = Math.floor((parts[1] - parts[0]) / parts[2] + END_TOLERANCE) + 1;
        requireFewEnough(durations.size() + count);
        IntStream.range(0, (int) count).forEach(i -> durations.add(parts[0] + i * parts[2]));
      } else {
        throw new InputException(
            "A range is first:last:step and rises, as in 20ns:110ns:5ns, but found %s."
                .formatted(Spelling.quote(item)));
      }
    }
    return durations;
  }

  /** Taylor orders, from a list such as {@code 0, 1, 2}. */
  public static List<Integer> parseOrders(String text) {
    return Stream.of(text.split(",", -1))
        .map(item -> (int) Numbers.parseWhole(item, 0, Limits.ORDER))
        .toList();
  }

  /** The problem of one run, which has a single start. */
  public ProblemSpec specOf(SweepPoint point) {
    return spec.withOrder(point.order())
        .with(Keys.DURATION, Unit.suiting(Unit.Kind.TIME, point.duration()).exact(point.duration()))
        .with(Keys.SEED, Long.toString(point.seed()))
        .with(Keys.STARTS, "1");
  }

  Problem problemOf(SweepPoint point) {
    try {
      return specOf(point).resolve();
    } catch (InputException invalid) {
      throw new InputException(
          "The run at %s and order %s: %s"
              .formatted(
                  Unit.Kind.TIME.format(point.duration()), point.order(), invalid.getMessage()),
          invalid);
    }
  }

  /** One point for each pair of duration and order, since the seed changes no run's size. */
  List<SweepPoint> kinds() {
    return points.stream()
        .map(point -> new SweepPoint(point.duration(), point.order(), 1))
        .distinct()
        .toList();
  }

  private static void requireFewEnough(double runs) {
    if (runs > MOST_RUNS) {
      throw new InputException(
          "A sweep holds at most %s runs, but this one has %s. Use fewer durations or starts."
              .formatted(MOST_RUNS, Numbers.exact(runs)));
    }
  }
}
