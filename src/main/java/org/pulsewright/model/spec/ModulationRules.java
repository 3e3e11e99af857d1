package org.pulsewright.model.spec;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Modulation;
import org.pulsewright.model.Unit.Kind;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** Resolves {@code frequency}, {@code phase} and {@code envelope} of a drift or a control. */
final class ModulationRules {
  private static final Pattern ANGLE =
      Pattern.compile("([-+]?) *+([\\d.,]++(?:e[-+]?\\d++)?) *+(deg|°|rad)");

  private ModulationRules() {}

  /** Empty for a term with neither a frequency nor an envelope. */
  static Optional<Modulation> modulation(Fields fields, double duration) {
    if (!fields.has("frequency")) {
      fields.forbid(
          "phase", "A phase belongs to a carrier. Give its frequency, or remove the phase.");
      if (!fields.has("envelope")) {
        return Optional.empty();
      }
    }
    return Optional.of(
        new Modulation(
            fields.optional("frequency", text -> frequency(text, duration)).orElse(0.0),
            fields.optional("phase", ModulationRules::angle).orElse(0.0),
            fields
                .optional("envelope", ModulationRules::envelope)
                .orElse(Modulation.NONE.envelope())));
  }

  private static double frequency(String text, double duration) {
    double frequency = Kind.FREQUENCY.parse(text);
    if (!(Math.abs(frequency) * duration <= Limits.PHASE)) {
      throw new InputException(
          "A carrier of %s is too fast to integrate: it has %s periods within the pulse. Check the units, or move to a rotating frame."
              .formatted(
                  Spelling.quote(text),
                  Numbers.rounded(Math.abs(frequency) * duration / (2 * Math.PI), 2)));
    }
    return frequency;
  }

  private static double angle(String text) {
    Matcher parts = ANGLE.matcher(Spelling.fold(text));
    if (!parts.matches()) {
      throw new InputException(
          "Expected an angle in deg or rad, such as \"90 deg\", but found "
              + Spelling.quote(text)
              + ".");
    }
    double number = Numbers.parse(parts.group(1) + parts.group(2));
    if (Math.abs(number) > Limits.PHASE) {
      throw new InputException(Spelling.quote(text) + " is too large.");
    }
    return parts.group(3).equals("rad") ? number : Math.toRadians(number);
  }

  private static List<Double> envelope(String text) {
    List<String> points = Lists.split(text);
    if (points.size() < 2 || points.size() > Limits.POINTS) {
      throw new InputException(
          "An envelope is a list of 2 to %s numbers, such as [0, 1, 0], but this has %s."
              .formatted(Limits.POINTS, points.size()));
    }
    return points.stream().map(Numbers::parse).toList();
  }
}
