package org.pulsewright.model.formula;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pulsewright.model.Unit;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/**
 * A number with its unit as written, such as {@code 2.4 GS/s}.
 *
 * @param symbol empty for a plain number
 * @param unit what 1 in this unit comes to
 */
public record Measurement(double number, String symbol, Quantity unit) {
  /** A regular expression for what may be a unit after a number. */
  static final String SYMBOL =
      "(?i:(?:rad *+/ *+[mnuµμ]?|[kmg]?sa? *+/ *+)s(?:ec)?(?![\\p{L}\\d_]))|[%°]|\\p{L}[\\p{L}\\d_]*+";

  private static final Pattern LONE =
      Pattern.compile("([-+]?) *+([\\d.,]++(?:[eE][-+]?\\d++)?) *+(" + SYMBOL + "|)");
  private static final Pattern SAMPLES = Pattern.compile("([kmg]?)(?:sa?/s(?:ec)?|sps)");

  /** Empty unless the text is one number with a known unit or none. It may have a decimal comma. */
  public static Optional<Measurement> parse(String text) {
    Matcher parts = LONE.matcher(Spelling.plain(text));
    return parts.matches()
        ? unit(parts.group(3))
            .map(
                unit ->
                    new Measurement(
                        Numbers.parse(parts.group(1) + parts.group(2)), parts.group(3), unit))
        : Optional.empty();
  }

  static Optional<Quantity> unit(String symbol) {
    String folded = Spelling.fold(symbol).replace(" ", "");
    Matcher samples = SAMPLES.matcher(folded);
    if (samples.matches()) {
      return Unit.find(samples.group(1).toUpperCase(Locale.ROOT) + "Hz").map(Quantity::of);
    }
    return switch (folded) {
      case "" -> Optional.of(Quantity.plain(1));
      case "rad" -> Optional.of(new Quantity(1, 0, true));
      case "deg", "°" -> Optional.of(new Quantity(Math.toRadians(1), 0, true));
      default -> Unit.find(symbol).map(Quantity::of);
    };
  }

  public Quantity quantity() {
    return unit.withValue(number * unit.value());
  }
}
