package org.pulsewright.figures.spec;

import java.util.Arrays;
import java.util.List;

/**
 * An axis or a colour scale.
 *
 * @param unit empty for a pure number
 * @param min NaN to fit the data, as for {@code max}
 * @param categories if any, they label the positions 0, 1, 2, … in place of numbers
 * @param ticks if any, the rising values that get ticks in place of round ones
 */
public record Axis(
    String name,
    String unit,
    boolean log,
    double min,
    double max,
    List<String> categories,
    List<Double> ticks) {
  public Axis {
    categories = List.copyOf(categories);
    ticks = List.copyOf(ticks);
  }

  public static Axis linear(String name, String unit) {
    return new Axis(name, unit, false, Double.NaN, Double.NaN, List.of(), List.of());
  }

  public static Axis log(String name, String unit) {
    return new Axis(name, unit, true, Double.NaN, Double.NaN, List.of(), List.of());
  }

  public static Axis categories(String name, List<String> labels) {
    return new Axis(name, "", false, -0.5, labels.size() - 0.5, labels, List.of());
  }

  public Axis between(double low, double high) {
    return new Axis(name, unit, log, low, high, categories, ticks);
  }

  public Axis withTicks(double... values) {
    return new Axis(name, unit, log, min, max, categories, Arrays.stream(values).boxed().toList());
  }

  /** The name with its unit, as in "Time (ns)". */
  public String label() {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }
}
