package org.pulsewright.figures.render;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.text.Numbers;

/** An axis with both ends settled: where its values lie, and which of them get ticks. */
public record Scale(Axis axis, double min, double max) {
  /** The share of the data's span that is left free at each fitted end. */
  private static final double MARGIN = 0.04;

  /** Between the labels of given ticks, as a share of the gap between those that are wanted. */
  private static final double LEAST_GAP = 0.7;

  private static final int LEAST_DIGITS = 5;
  private static final int MOST_DIGITS = 10;
  private static final double SLACK = 1e-9;
  private static final String SUPERSCRIPT_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  /** A place on the axis. A minor tick has no label. */
  public record Tick(double value, String label) {}

  /** Fits the ends that the axis leaves open to the values that it can show. */
  private static Scale fitting(Axis axis, DoubleStream values) {
    var data =
        values.map(value -> transformed(axis, value)).filter(Double::isFinite).summaryStatistics();
    double low = data.getCount() == 0 ? 0 : data.getMin();
    double high = data.getCount() == 0 ? 1 : data.getMax();
    low = Double.isNaN(axis.min()) ? low : transformed(axis, axis.min());
    high = Double.isNaN(axis.max()) ? high : transformed(axis, axis.max());
    double margin = MARGIN * (high - low);
    if (high - low <= 1e-13 * Math.abs(high)) {
      double room = axis.log() || high == 0 ? 0.5 : 0.1 * Math.abs(high);
      return new Scale(axis, untransformed(axis, high - room), untransformed(axis, high + room));
    }
    return new Scale(
        axis,
        Double.isNaN(axis.min()) ? untransformed(axis, low - margin) : axis.min(),
        Double.isNaN(axis.max()) ? untransformed(axis, high + margin) : axis.max());
  }

  /** The horizontal axis of a plot, fitted to its marks. */
  public static Scale xOf(Plot plot) {
    return fitting(plot.x(), plot.marks(Mark.class).stream().flatMapToDouble(Mark::extentX));
  }

  /** The vertical axis of a subplot, fitted to its marks. */
  public static Scale yOf(Plot.Subplot subplot) {
    return fitting(subplot.y(), subplot.marks().stream().flatMapToDouble(Mark::extentY));
  }

  /** The colour scale of a heat map. */
  public static Scale of(Mark.HeatMap map) {
    return new Scale(map.scale(), map.scale().min(), map.scale().max());
  }

  /** Where a value lies, from 0 at min to 1 at max. What a log axis cannot show lies at 0. */
  public double fraction(double value) {
    double low = transformed(axis, min);
    return axis.log() && value <= 0
        ? 0
        : (transformed(axis, value) - low) / (transformed(axis, max) - low);
  }

  /** The value at a fraction of the axis. */
  public double value(double fraction) {
    double low = transformed(axis, min);
    return untransformed(axis, low + fraction * (transformed(axis, max) - low));
  }

  /** Ticks at round values, of which about {@code wanted} at most have labels. */
  public List<Tick> ticks(int wanted) {
    List<String> categories = axis.categories();
    if (!categories.isEmpty()) {
      return IntStream.range(0, categories.size())
          .filter(i -> min <= i && i <= max)
          .mapToObj(i -> new Tick(i, categories.get(i)))
          .toList();
    }
    List<Double> given = axis.ticks().stream().filter(at -> min <= at && at <= max).toList();
    if (given.size() > 1) {
      return givenTicks(given, wanted);
    }
    return axis.log() && max / min > 4 ? logTicks(wanted) : evenTicks(wanted);
  }

  /** Labels have the digits that tell them apart, and are left out where they would collide. */
  private List<Tick> givenTicks(List<Double> values, int wanted) {
    int digits =
        IntStream.range(LEAST_DIGITS, MOST_DIGITS)
            .filter(
                count ->
                    values.stream().map(value -> Numbers.rounded(value, count)).distinct().count()
                        == values.size())
            .findFirst()
            .orElse(MOST_DIGITS);
    List<Tick> ticks = new ArrayList<>();
    double free = 0;
    for (double value : values) {
      boolean labelled = fraction(value) >= free;
      ticks.add(new Tick(value, labelled ? Numbers.rounded(value, digits).replace('-', '−') : ""));
      free = labelled ? fraction(value) + LEAST_GAP / wanted : free;
    }
    return ticks;
  }

  private List<Tick> evenTicks(int wanted) {
    double least = (max - min) / wanted;
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(multiple -> multiple * decade)
            .filter(candidate -> candidate >= least * (1 - SLACK))
            .findFirst()
            .orElseThrow();
    int decimals = (int) Math.max(0, -Math.floor(Math.log10(step) + SLACK));
    boolean tiny = Math.max(Math.abs(min), Math.abs(max)) < 1e-3;
    List<Tick> ticks = new ArrayList<>();
    for (long i = (long) Math.ceil(min / step - SLACK); i <= max / step + SLACK; i++) {
      double value = i * step;
      ticks.add(new Tick(value, tiny ? shortest(value) : Numbers.fixed(value, decimals)));
    }
    ticks.replaceAll(tick -> new Tick(tick.value(), tick.label().replace('-', '−')));
    return ticks.size() < 2 ? evenTicks(wanted + 1) : ticks;
  }

  private List<Tick> logTicks(int wanted) {
    double decades = Math.log10(max / min);
    int stride = (int) Math.ceil(decades / wanted);
    boolean narrow = decades < 2;
    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(min)); power <= Math.log10(max) + 1; power++) {
      for (int digit = 1; digit <= (stride == 1 ? 9 : 1); digit++) {
        double value = digit * Math.pow(10, power);
        String label = "";
        if (narrow && (digit == 1 || digit == 2 || digit == 5)) {
          label = shortest(value);
        } else if (digit == 1 && power % stride == 0) {
          label = power == 0 || power == 1 ? shortest(value) : "10" + superscript(power);
        }
        if (value >= min * (1 - SLACK) && value <= max * (1 + SLACK)) {
          ticks.add(new Tick(value, label));
        }
      }
    }
    if (ticks.stream().filter(tick -> !tick.label().isEmpty()).count() < 2) {
      return narrow || stride == 1 ? evenTicks(wanted) : logTicks(wanted + 1);
    }
    return ticks;
  }

  private static String shortest(double value) {
    return Numbers.rounded(value, MOST_DIGITS);
  }

  /** A whole number in superscript digits. */
  public static String superscript(int power) {
    StringBuilder text = new StringBuilder();
    String.valueOf(power)
        .chars()
        .forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPT_DIGITS.charAt(c - '0')));
    return text.toString();
  }

  private static double transformed(Axis axis, double value) {
    return axis.log() ? Math.log10(value) : value;
  }

  private static double untransformed(Axis axis, double transformed) {
    return axis.log() ? Math.pow(10, transformed) : transformed;
  }
}
