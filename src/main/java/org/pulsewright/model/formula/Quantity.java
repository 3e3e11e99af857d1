package org.pulsewright.model.formula;

import java.util.Optional;
import org.pulsewright.model.Unit;
import org.pulsewright.text.Numbers;

/**
 * The value of a formula, with its dimension. Times are in ns and frequencies in GHz, counting
 * cycles, so that a frequency times a time is a plain number.
 *
 * @param timePower the dimension: 1 for a time, −1 for a frequency, 0 for a plain number
 * @param angle whether a plain number was written in deg or rad
 */
public record Quantity(double value, double timePower, boolean angle) {
  public static final double TIME = 1;
  public static final double FREQUENCY = -1;

  /** A power such as (g^3)^(1/3) misses a whole number by round-off. */
  private static final double POWER_ROUND_OFF = 1e-9;

  private static final int SHOWN_DIGITS = 6;

  public Quantity {
    double whole = Math.rint(timePower);
    // Adding zero turns −0.0 into 0.0, which a record would tell apart.
    timePower = (Math.abs(timePower - whole) < POWER_ROUND_OFF ? whole : timePower) + 0.0;
    angle = angle && timePower == 0;
  }

  public Quantity(double value, double timePower) {
    this(value, timePower, false);
  }

  public static Quantity plain(double value) {
    return new Quantity(value, 0);
  }

  /** One of a unit. */
  public static Quantity of(Unit unit) {
    return switch (unit.kind()) {
      case TIME -> new Quantity(unit.toInternal(1), TIME);
      case FREQUENCY -> new Quantity(Unit.GHZ.fromInternal(unit.toInternal(1)), FREQUENCY);
      case FRACTION, PLAIN -> plain(unit.toInternal(1));
    };
  }

  public Quantity withValue(double other) {
    return new Quantity(other, timePower, angle);
  }

  public boolean isPlain() {
    return timePower == 0;
  }

  public boolean hasDimensionOf(Quantity other) {
    return Math.abs(timePower - other.timePower) < POWER_ROUND_OFF;
  }

  /** Empty for a dimension that has no units, such as that of g². */
  public Optional<Unit.Kind> kind() {
    if (Math.abs(timePower) == 1) {
      return Optional.of(timePower == TIME ? Unit.Kind.TIME : Unit.Kind.FREQUENCY);
    }
    return isPlain() ? Optional.of(Unit.Kind.PLAIN) : Optional.empty();
  }

  /** 1 in the internal unit of a kind, which for a frequency is 1 rad/ns. */
  public static Quantity internalUnit(Unit.Kind kind) {
    return switch (kind) {
      case TIME -> of(Unit.NS);
      case FREQUENCY -> of(Unit.RAD_PER_NS);
      case FRACTION, PLAIN -> plain(1);
    };
  }

  /** For messages: "a time", "a frequency squared". */
  public String dimension() {
    if (isPlain()) {
      return "a plain number";
    }
    double power = Math.abs(timePower);
    return (timePower > 0 ? "a time" : "a frequency")
        + (power == 1 ? "" : power == 2 ? " squared" : " to the power " + rounded(power));
  }

  /** In the unit that suits it, for display: "281.25 kHz". */
  @Override
  public String toString() {
    if (isPlain()) {
      return angle ? rounded(Math.toDegrees(value)) + " deg" : rounded(value);
    }
    double power = Math.abs(timePower);
    double root = Math.pow(Math.abs(value), 1 / power);
    Unit unit = suitingUnit(root);
    String size = rounded(root / of(unit).value) + " " + unit.symbol();
    // A number and its unit bind first, so 225 MHz^2 would read as (225 MHz)².
    return (value < 0 ? "-" : "") + (power == 1 ? size : "(" + size + ")^" + rounded(power));
  }

  /** A time or a frequency as a problem file holds it, good to 15 digits. */
  public String exact() {
    Unit unit = suitingUnit(value);
    return unit.exact(internal(value));
  }

  private Unit suitingUnit(double size) {
    return Unit.suiting(timePower > 0 ? Unit.Kind.TIME : Unit.Kind.FREQUENCY, internal(size));
  }

  private double internal(double size) {
    return timePower > 0 ? size : Unit.GHZ.toInternal(size);
  }

  private static String rounded(double number) {
    return Numbers.rounded(number, SHOWN_DIGITS);
  }
}
