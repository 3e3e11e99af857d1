package org.pulsewright.ui.editor.forms;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pulsewright.model.Unit;
import org.pulsewright.model.formula.Formula;
import org.pulsewright.model.spec.Formulas;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Lenient;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.TimeGrids;
import org.pulsewright.text.Numbers;

/**
 * A duration that is a formula, as a factor times the rest: {@code 1.3 * (0.6 / g)}. It is made
 * longer or shorter by that factor alone, so it still follows its parameters.
 *
 * @param step what the product is rounded to, or empty
 */
public record DurationFactor(double factor, String formula, String step) {
  private static final String PRODUCT = "(\\d{1,6}(?:\\.\\d{1,9})?) \\* \\((.*)\\)";
  private static final Pattern PLAIN = Pattern.compile(PRODUCT);
  private static final Pattern ROUNDED =
      Pattern.compile("round\\(" + PRODUCT + " / \\((.+)\\)\\) \\* \\(\\3\\)");

  /** Empty where the duration is a number, is just a parameter that is one, or has a fault. */
  public static Optional<DurationFactor> of(Formulas formulas) {
    Place place = Place.of(Keys.DURATION);
    if (formulas.holder(place).isPresent() || formulas.value(Formula.DURATION).isEmpty()) {
      return Optional.empty();
    }
    String text = formulas.spec().get(place).strip();
    Place stepPlace = Place.of(Keys.STEP);
    String step =
        TimeGrids.fixedStep(formulas)
            .filter(any -> formulas.spec().get(Keys.RATE).isEmpty())
            .map(
                time ->
                    formulas.isFormula(stepPlace)
                        ? formulas.spec().get(stepPlace).strip()
                        : Unit.suiting(Unit.Kind.TIME, time).exact(time))
            .orElse("");
    return Stream.of(ROUNDED, PLAIN)
        .map(pattern -> pattern.matcher(text))
        .filter(
            parts ->
                parts.matches() && Lenient.read(() -> Formula.parse(parts.group(2))).isPresent())
        .findFirst()
        .map(parts -> new DurationFactor(Numbers.parse(parts.group(1)), parts.group(2), step))
        .or(() -> Optional.of(new DurationFactor(1, text, step)))
        .filter(duration -> duration.factor > 0);
  }

  /** The text of the duration with another factor. */
  public String times(double other) {
    String product = Numbers.rounded(other, 6) + " * (" + formula + ")";
    return other == 1
        ? formula
        : step.isEmpty() ? product : "round(%1$s / (%2$s)) * (%2$s)".formatted(product, step);
  }
}
