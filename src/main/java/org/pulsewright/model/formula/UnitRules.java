package org.pulsewright.model.formula;

import org.pulsewright.numerics.expression.Operation;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;

/** The dimension of each operation's result, and the arguments that it refuses. */
final class UnitRules {
  private UnitRules() {}

  /** For an operation on one part, {@code x} and {@code y} are the same. */
  static Quantity apply(Formula.Call call, Quantity x, Quantity y) {
    Quantity unit = unit(call, x, y);
    double value = call.operation().apply(x.value(), y.value());
    if (!Double.isFinite(value) || !Double.isFinite(unit.timePower())) {
      throw notFinite(call, x, y);
    }
    return unit.withValue(value);
  }

  /** The dimension of the result. Of the values, it needs only that of an exponent. */
  static Quantity unit(Formula.Call call, Quantity x, Quantity y) {
    return switch (call.operation()) {
      case PLUS, MINUS, MIN, MAX -> {
        if (!x.hasDimensionOf(y)) {
          throw refusal(
              call,
              "%s is %s, but %s is %s. Both sides need the same kind of unit."
                  .formatted(part(call, 0), x.dimension(), part(call, 1), y.dimension()));
        }
        yield new Quantity(1, x.timePower(), x.angle() || y.angle());
      }
      case TIMES -> new Quantity(1, x.timePower() + y.timePower(), x.angle() != y.angle());
      case DIVIDE -> {
        if (x.angle() && y.timePower() > 0) {
          throw refusal(
              call,
              "an angle is divided by a time, but frequencies count cycles, so it would be 2π too"
                  + " large. Write the turns over the time, as in 0.25 / 10 ns, or use a unit such"
                  + " as rad/ns.");
        }
        yield new Quantity(1, x.timePower() - y.timePower(), x.angle() && !y.angle());
      }
      case POWER -> {
        requirePlain(call, 1, y, "An exponent must be a plain number.");
        yield new Quantity(1, x.timePower() * y.value());
      }
      case SQRT -> new Quantity(1, x.timePower() / 2);
      case NEGATE, ABS -> x;
      case SIGN -> Quantity.plain(1);
      case SIN, COS, TAN, ATAN, EXP, LOG, TANH, ERF, ROUND, CEIL -> {
        requirePlain(
            call,
            0,
            x,
            "The function %s takes a plain number, such as the ratio of two times."
                .formatted(call.operation().written()));
        yield Quantity.plain(1);
      }
    };
  }

  private static void requirePlain(Formula.Call call, int index, Quantity value, String rule) {
    if (!value.isPlain()) {
      throw refusal(call, part(call, index) + " is " + value.dimension() + ". " + rule);
    }
  }

  private static InputException notFinite(Formula.Call call, Quantity x, Quantity y) {
    Operation operation = call.operation();
    String first = part(call, 0) + " is " + x;
    if (operation == Operation.DIVIDE && y.value() == 0) {
      return refusal(call, part(call, 1) + " is zero, and nothing can be divided by that.");
    }
    if (operation == Operation.LOG) {
      return refusal(call, first + ". A logarithm needs a number above zero.");
    }
    if (Double.isNaN(operation.apply(x.value(), y.value()))) {
      return refusal(call, first + ". A negative number has no real root.");
    }
    return refusal(call, "the result is too large, since " + first + ".");
  }

  private static String part(Formula.Call call, int index) {
    return Spelling.quote(call.parts().get(index).text());
  }

  static InputException refusal(Formula.Call call, String rule) {
    return new InputException("In " + Spelling.quote(call.text()) + ", " + rule);
  }
}
