package org.pulsewright.ui.editor.forms;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Key;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Lenient;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.ValueType.Scale;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/**
 * The text of a field as its number is dragged. Distances are in pixels from where the drag began.
 * The unit stays as it was written, and every number of a list moves together.
 */
public final class NumberDrag {
  /** The distance of one press of an arrow key: 1 for a small count, and about 10 % otherwise. */
  public static final double KEY_STEP = 10;

  private static final double PIXELS_PER_DECADE = 240;

  /** On a linear scale, the distance that changes a value by its own size. */
  private static final double PIXELS_PER_SIZE = 100;

  private static final int DIGITS = 3;
  private static final Pattern NUMBER = Pattern.compile("[-+]?" + Numbers.UNSIGNED);

  private final ProblemSpec spec;
  private final Key<?> key;
  private final String start;

  private NumberDrag(ProblemSpec spec, Key<?> key, String start) {
    this.spec = spec;
    this.key = key;

    this.start = start;
  }

  /**
   * A drag of the value at a place, if it holds a number.
   *
   * @param fallback what the field comes to while it is empty
   */
  public static Optional<NumberDrag> of(ProblemSpec spec, Place place, String fallback) {
    String written = Spelling.plain(spec.get(place).isEmpty() ? fallback : spec.get(place));
    return place
        .declaration()
        .filter(key -> key.type().scale() != Scale.FIXED && NUMBER.matcher(written).find())
        .map(
            key ->
                new NumberDrag(
                    spec,
                    key,
                    key.type().layout().holdsNumbers() ? written : written.replace(',', '.')));
  }

  /** The field's text after a drag by so many pixels. */
  public String at(double pixels) {
    if (pixels == 0) {
      return start;
    }
    String moved =
        NUMBER
            .matcher(start)
            .replaceAll(
                number ->
                    Lenient.read(() -> moved(Numbers.parse(number.group()), pixels))
                        .orElse(number.group()));
    return Lenient.read(() -> onTheGrid(moved)).orElse(moved);
  }

  /** After a drag of T1 or T2, moves the other as far as keeps T2 within 2·T1. */
  public static ProblemSpec withCoherenceKept(ProblemSpec spec, Place dragged) {
    if (!dragged.is(Keys.T1) && !dragged.is(Keys.T2)) {
      return spec;
    }
    boolean t1 = dragged.is(Keys.T1);
    Place other = dragged.beside(t1 ? Keys.T2 : Keys.T1);
    double factor = t1 ? 2 : 0.5;
    return Lenient.read(
            () -> {
              double bound = factor * Unit.Kind.TIME.parsePositive(spec.get(dragged));
              double now = Unit.Kind.TIME.parsePositive(spec.get(other));
              String text =
                  NUMBER
                      .matcher(spec.get(dragged))
                      .replaceFirst(
                          number -> Numbers.exact(factor * Numbers.parse(number.group())));
              return (t1 ? now > bound : now < bound) ? spec.with(other, text) : spec;
            })
        .orElse(spec);
  }

  private String moved(double value, double pixels) {
    double factor = Math.pow(10, pixels / PIXELS_PER_DECADE);
    double whole = start.contains("%") ? 100 : 1;
    return switch (key.type().scale()) {
      case FIXED -> Numbers.exact(value);
      case LOGARITHMIC ->
          value == 0 && key.equals(Keys.LIMIT)
              ? linear(0, Math.max(0, pixels))
              : Numbers.rounded(value * factor, DIGITS);
      case SIGNED -> linear(value, pixels);
      case NOT_NEGATIVE ->
          Numbers.exact(
              Math.max(
                  0, Math.min(whole * key.type().most(), Numbers.parse(linear(value, pixels)))));
      case WHOLE -> String.valueOf(whole(Math.round(value), pixels, factor));
      case FIDELITY ->
          BigDecimal.valueOf(whole)
              .subtract(
                  new BigDecimal(Numbers.rounded(Math.min(whole, (whole - value) / factor), 2)))
              .stripTrailingZeros()
              .toPlainString();
    };
  }

  /**
   * In steps of a hundredth of the value, rounded to the decimal place that such a step reaches.
   */
  private String linear(double value, double pixels) {
    double size =
        start.contains("deg")
            ? 100
            : value != 0 ? Math.abs(value) : key.equals(Keys.POWER_PENALTY) ? 0.01 : 10;
    double step = size / PIXELS_PER_SIZE;
    int decimals = (int) -Math.floor(Math.log10(step) + 1e-9);
    return Numbers.exact(Numbers.parse(Numbers.fixed(value + pixels * step, decimals)));
  }

  /** Small counts go by ones and large ones by factors. */
  private long whole(long value, double pixels, double factor) {
    boolean small = key.type().most() <= Limits.LEVELS;
    double byOnes = pixels / KEY_STEP;
    double byFactor = small || key.equals(Keys.SEED) ? 0 : value * (factor - 1);
    long moved =
        value
            + Math.round(
                Math.abs(byFactor) > Math.abs(byOnes)
                        || (pixels < 0 && value > 100 && byFactor != 0)
                    ? byFactor
                    : byOnes);
    return (long) Math.max(key.type().least(), Math.min(key.type().most(), (double) moved));
  }

  /** Moves a duration or a step to the nearest value at which the step divides the duration. */
  private String onTheGrid(String text) {
    if (!key.equals(Keys.DURATION) && !key.equals(Keys.STEP)) {
      return text;
    }
    double wanted = Unit.Kind.TIME.parsePositive(text);
    double unit = Unit.Kind.TIME.parsePositive(NUMBER.matcher(text).replaceFirst("1"));
    double other =
        Unit.Kind.TIME.parsePositive(spec.get(key.equals(Keys.STEP) ? Keys.DURATION : Keys.STEP));
    double nearest =
        key.equals(Keys.DURATION)
            ? Math.max(1, Math.rint(wanted / other)) * other / unit
            : shortDivisor(other / unit, wanted / unit);
    return NUMBER.matcher(text).replaceFirst(Numbers.rounded(nearest, 14));
  }

  /** The divisor of a duration near a step that can be written in a few digits, if there is one. */
  private static double shortDivisor(double duration, double step) {
    double near = Math.max(1, Math.rint(duration / step));
    for (int tried = 0; tried < Math.min(near, 1000); tried++) {
      int away = (tried + 1) / 2;
      double slices = tried % 2 == 0 ? near + away : near - away;
      double divisor = Numbers.parse(Numbers.rounded(duration / slices, DIGITS + 1));
      if (Math.abs(divisor * slices / duration - 1) < 1e-12) {
        return divisor;
      }
    }
    return duration / near;
  }
}
