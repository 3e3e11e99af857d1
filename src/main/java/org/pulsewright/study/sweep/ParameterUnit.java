package org.pulsewright.study.sweep;

import java.util.Optional;
import org.pulsewright.model.Unit;
import org.pulsewright.model.formula.Measurement;
import org.pulsewright.model.formula.Quantity;
import org.pulsewright.model.spec.ParameterValues;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.text.Numbers;

/**
 * The unit in which a sweep writes the values of a parameter.
 *
 * @param symbol empty for a plain number
 * @param power of the symbol: 2 for MHz²
 * @param size what 1 in this unit comes to
 */
record ParameterUnit(String symbol, double power, double size) {
  /** Fewer than a double's 16, which hides the round-off of a conversion. */
  private static final int DIGITS = 15;

  /** The unit that a value is written in, or for a formula one that suits its result. */
  static ParameterUnit of(String text, Quantity value) {
    Optional<Measurement> lone = Measurement.parse(text);
    if (lone.isPresent()) {
      return new ParameterUnit(lone.get().symbol(), 1, lone.get().unit().value());
    }
    if (value.isPlain()) {
      return value.angle()
          ? new ParameterUnit("deg", 1, Math.toRadians(1))
          : new ParameterUnit("", 1, 1);
    }
    return suiting(value);
  }

  /** The unit of a parameter's own value, which stays the same however a sweep is extended. */
  static ParameterUnit of(ProblemSpec spec, String name) {
    return of(spec.parameters().getOrDefault(name, ""), new ParameterValues(spec).evaluate(name));
  }

  /** For a value that is not a plain number. */
  static ParameterUnit suiting(Quantity value) {
    double power = Math.abs(value.timePower());
    double root = Math.pow(Math.abs(value.value()), 1 / power);
    Unit unit =
        value.timePower() > 0
            ? Unit.suiting(Unit.Kind.TIME, root)
            : Unit.suiting(Unit.Kind.FREQUENCY, Unit.GHZ.toInternal(root));
    return new ParameterUnit(unit.asciiSymbol(), power, Math.pow(Quantity.of(unit).value(), power));
  }

  double number(Quantity value) {
    return Double.parseDouble(Numbers.rounded(value.value() / size, DIGITS));
  }

  /** A value for a problem file. A number and its unit bind first, so a power needs a product. */
  String text(double number) {
    String digits = Numbers.rounded(number, DIGITS);
    return power == 1
        ? (digits + " " + symbol).strip()
        : "%s * (1 %s)^%s".formatted(digits, symbol, Numbers.exact(power));
  }

  /** For an axis or a column. */
  String label() {
    return power == 1 ? symbol : symbol + "^" + Numbers.exact(power);
  }
}
