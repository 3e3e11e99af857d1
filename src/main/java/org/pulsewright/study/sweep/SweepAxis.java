package org.pulsewright.study.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.model.DisplayUnits;
import org.pulsewright.model.Unit;
import org.pulsewright.model.formula.Formula;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/**
 * A parameter or the duration, as an axis of a sweep's plot.
 *
 * @param name the parameter's, or {@code T}
 * @param values at each point of the plan, in the unit of the axis
 */
public record SweepAxis(String name, Axis axis, Map<SweepPoint, Double> values) {
  /** Names the duration too, unless a parameter has this name. */
  private static final String DURATION = "duration";

  /** Values that differ by round-off are one. */
  private static final int DIGITS = 12;

  /** An axis is logarithmic from this ratio of its ends, if that spaces its values more evenly. */
  private static final double LOG_RATIO = 20;

  public SweepAxis {
    values = Map.copyOf(values);
  }

  /**
   * The axis of any parameter, which may follow from those that are varied, or of the duration.
   *
   * @throws InputException for an unknown name
   */
  public static SweepAxis of(SweepPlan plan, String name) {
    Set<String> parameters = plan.spec().parameters().keySet();
    if (parameters.contains(name)) {
      ParameterUnit unit = ParameterUnit.of(plan.spec(), name);
      Map<SweepPoint, Double> values =
          values(plan, point -> unit.number(plan.valueAt(point, name)));
      boolean log = suitsLog(distinct(values));
      return new SweepAxis(
          name, log ? Axis.log(name, unit.label()) : Axis.linear(name, unit.label()), values);
    }
    if (!name.equals(Formula.DURATION) && !name.equals(DURATION)) {
      throw Spelling.unknown(
          name,
          Stream.concat(parameters.stream(), Stream.of(DURATION)).distinct().toList(),
          "axis");
    }
    Unit unit = DisplayUnits.of(plan.spec().resolve()).time();
    return new SweepAxis(
        Formula.DURATION,
        Axis.linear("Duration", unit.symbol()),
        values(plan, point -> unit.fromInternal(point.duration())));
  }

  /**
   * The axes that a sweep spans: each varied parameter with several values, and the duration unless
   * it follows from them. A sweep that spans none has its first parameter, or else the duration.
   */
  public static List<SweepAxis> spanning(SweepPlan plan) {
    List<SweepAxis> varied = plan.varied().stream().map(name -> of(plan, name)).toList();
    List<SweepAxis> axes = new ArrayList<>(varied.stream().filter(SweepAxis::varies).toList());
    SweepAxis duration = of(plan, Formula.DURATION);
    if (!duration.followsFrom(axes)) {
      axes.add(duration);
    }
    return axes.isEmpty()
        ? List.of(varied.isEmpty() ? duration : varied.get(0))
        : List.copyOf(axes);
  }

  public double at(SweepPoint point) {
    return Objects.requireNonNull(values.get(point));
  }

  public boolean varies() {
    return grid().length > 1;
  }

  /** For titles and menus. */
  public String noun() {
    return name.equals(Formula.DURATION) ? DURATION : name;
  }

  /** Each value once, rising. */
  double[] grid() {
    return distinct(values);
  }

  /** Whether all points that agree on other axes agree on this one. */
  boolean followsFrom(List<SweepAxis> others) {
    Map<List<Double>, Double> seen = new HashMap<>();
    return values.keySet().stream()
        .allMatch(
            point ->
                seen.computeIfAbsent(
                        others.stream().map(other -> other.at(point)).toList(), key -> at(point))
                    == at(point));
  }

  private static Map<SweepPoint, Double> values(
      SweepPlan plan, ToDoubleFunction<SweepPoint> value) {
    return plan.points().stream()
        .collect(
            Collectors.toMap(
                point -> point,
                point -> Double.parseDouble(Numbers.rounded(value.applyAsDouble(point), DIGITS))));
  }

  private static double[] distinct(Map<SweepPoint, Double> values) {
    return values.values().stream().mapToDouble(Double::doubleValue).sorted().distinct().toArray();
  }

  /**
   * Whether the middle value is nearer to the middle of a log axis than to that of a linear one.
   */
  private static boolean suitsLog(double[] grid) {
    double low = grid[0];
    double high = grid[grid.length - 1];
    double middle = Math.sqrt(grid[(grid.length - 1) / 2] * grid[grid.length / 2]);
    return grid.length > 2
        && low > 0
        && high >= LOG_RATIO * low
        && Math.abs(Math.log(middle / low) / Math.log(high / low) - 0.5)
            < Math.abs((middle - low) / (high - low) - 0.5);
  }
}
