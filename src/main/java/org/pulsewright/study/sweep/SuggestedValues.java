package org.pulsewright.study.sweep;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.model.TimeGrid;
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

/** Values around a problem's own for a first sweep, as {@link SweepValues} reads them. */
public final class SuggestedValues {
  private static final double ROUND_OFF = 1e-9;

  /** A parameter gets up to this many values on each side of its own. */
  private static final int STRIDES = 3;

  /** Fewer values than this make no curve. */
  private static final int FEWEST = 3;

  /** The digits that are kept of a value which was worked out, not typed. */
  private static final int DIGITS = 2;

  private SuggestedValues() {}

  /** Durations that are whole numbers of the problem's step. */
  public static String durations(ProblemSpec spec, TimeGrid grid) {
    boolean workedOut =
        spec.get(Keys.STEP).isEmpty()
            && (!spec.get(Keys.RATE).isEmpty()
                || Measurement.parse(spec.get(Keys.DURATION)).isEmpty());
    double own = workedOut ? rounded(grid.duration()) : grid.duration();
    double stride = workedOut ? roundNumbers(own / 3).findFirst().orElseThrow() : stride(grid);
    double first = own - (grid.slices() > 1 ? stride : 0);
    Unit unit = Unit.suiting(Unit.Kind.TIME, own / 2);
    return DoubleStream.of(first, own + 3 * stride, stride)
        .mapToObj(time -> unit.exact(time).replace(" ", ""))
        .collect(Collectors.joining(":"));
  }

  /**
   * Values of a parameter in round steps of about a quarter of its own, or else in whole ones.
   * Those that make the problem invalid or too large are left out, which takes a while to find.
   */
  public static String ofParameter(ProblemSpec spec, String name) {
    Quantity value = new ParameterValues(spec).evaluate(name);
    ParameterUnit unit = ParameterUnit.of(spec, name);
    boolean typed = Measurement.parse(spec.parameters().getOrDefault(name, "")).isPresent();
    double own = typed ? unit.number(value) : rounded(unit.number(value));
    double size = own != 0 ? Math.abs(own) : sizeInPlaceOfZero(spec, value) / unit.size();
    double stride = roundNumbers(size / (STRIDES + 1)).findFirst().orElseThrow();
    List<Double> valid = validValues(spec, name, unit, own, stride);
    if (valid.size() < FEWEST && value.isPlain()) {
      stride = 1;
      valid = validValues(spec, name, unit, own, stride);
    }
    if (valid.isEmpty()) {
      return spec.parameters().getOrDefault(name, "");
    }
    double first = valid.get(0);
    double last = valid.get(valid.size() - 1);
    boolean even = valid.size() > FEWEST && Math.round((last - first) / stride) == valid.size() - 1;
    return (even ? Stream.of(first, last, stride) : valid.stream())
        .map(number -> unit.text(number).replace(" ", ""))
        .collect(Collectors.joining(even ? ":" : ", "));
  }

  /** A radian, a tenth, or in the power of the parameter a time of T and a frequency of 1/4T. */
  private static double sizeInPlaceOfZero(ProblemSpec spec, Quantity zero) {
    if (zero.isPlain()) {
      return zero.angle() ? 1 : 0.1;
    }
    double duration = new ParameterValues(spec).evaluate(Formula.DURATION).value();
    return Math.pow(zero.timePower() > 0 ? duration : 4 * duration, zero.timePower());
  }

  private static List<Double> validValues(
      ProblemSpec spec, String name, ParameterUnit unit, double own, double stride) {
    return SweepValues.steps(own, stride, -STRIDES, STRIDES).stream()
        .filter(number -> isValid(spec.with(Place.parameter(name), unit.text(number))))
        .toList();
  }

  private static boolean isValid(ProblemSpec spec) {
    try {
      JobSize.requireFits(spec.resolve());
      return true;
    } catch (InputException invalid) {
      return false;
    }
  }

  /** About a third of the duration: a round number, unless that is no multiple of the step. */
  private static double stride(TimeGrid grid) {
    return roundNumbers(grid.duration() / 3)
        .filter(round -> Math.abs(Math.IEEEremainder(round, grid.step())) < ROUND_OFF * round)
        .findFirst()
        .orElse(Math.max(1, grid.slices() / 3) * grid.step());
  }

  /** Those of 5, 2 and 1 times the power of ten below a number that do not exceed it. */
  private static DoubleStream roundNumbers(double most) {
    double decade = Math.pow(10, Math.floor(Math.log10(most)));
    return DoubleStream.of(5 * decade, 2 * decade, decade)
        .map(SuggestedValues::rounded)
        .filter(round -> round <= most * (1 + ROUND_OFF));
  }

  private static double rounded(double number) {
    return Double.parseDouble(Numbers.rounded(number, DIGITS));
  }
}
