package org.pulsewright.model.spec;

import java.util.List;
import java.util.Optional;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Modulation;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** Resolves {@code frequency}, {@code phase} and {@code envelope} of a drift or a control. */
final class ModulationRules {

  private ModulationRules() {}

  /** Empty for a term with neither a frequency nor an envelope. */
  static Optional<Modulation> modulation(Fields fields, double duration) {
    if (!fields.has(Keys.FREQUENCY)) {
      fields.forbid(
          Keys.PHASE, "A phase belongs to a carrier. Give its frequency, or remove the phase.");
      if (!fields.has(Keys.ENVELOPE)) {
        return Optional.empty();
      }
    }
    return Optional.of(
        new Modulation(
            fields.optional(Keys.FREQUENCY, text -> frequency(text, duration)).orElse(0.0),
            fields.value(Keys.PHASE),
            fields
                .optional(Keys.ENVELOPE, ModulationRules::envelope)
                .orElse(Modulation.NONE.envelope())));
  }

  private static double frequency(String text, double duration) {
    double frequency = Keys.FREQUENCY.read(text);
    if (!(Math.abs(frequency) * duration <= Limits.PHASE)) {
      throw new InputException(
          "A carrier of %s is too fast to integrate: it has %s periods within the pulse. Check the units, or move to a rotating frame."
              .formatted(
                  Spelling.quote(text),
                  Numbers.rounded(Math.abs(frequency) * duration / (2 * Math.PI), 2)));
    }
    return frequency;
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
