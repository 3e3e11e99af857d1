package org.pulsewright.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pulsewright.numerics.expression.Expression;

/** What a strength or a line's response may depend on, in internal units. */
public sealed interface Input extends Expression.Variable {
  Input TIME = new Time();

  /** Since the pulse began. */
  record Time() implements Input {}

  /** A control as the system receives it. */
  record Signal(int control) implements Input {}

  /** What the errors add to an uncertain parameter. */
  record Shift(String parameter) implements Input {}

  /** Values of the time and of signals, for a message: "flux = 0.5 Phi0, t = 3 ns". */
  static String describe(Map<Expression.Variable, Double> point, Problem problem) {
    DisplayUnits units = DisplayUnits.of(problem);
    List<String> parts = new ArrayList<>();
    point.forEach(
        (input, value) -> {
          if (input instanceof Signal signal) {
            Control control = problem.controls().get(signal.control());
            // A boundary at zero is found only to round-off.
            double shown = Math.abs(value) < 1e-12 * control.limit() ? 0 : value;
            parts.add(control.name() + " = " + units.format(control, shown));
          } else if (input instanceof Time) {
            parts.add("t = " + units.time().format(value < 1e-12 * problem.endTime() ? 0 : value));
          }
        });
    return String.join(", ", parts);
  }

  /** An expression with every control at its idle value, and the time and the errors at zero. */
  static double atIdle(Expression expression, List<Control> controls) {
    return expression.at(
        input -> input instanceof Signal signal ? controls.get(signal.control()).idle() : 0);
  }
}
