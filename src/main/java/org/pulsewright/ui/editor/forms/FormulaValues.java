package org.pulsewright.ui.editor.forms;

import java.util.Optional;
import java.util.regex.Pattern;
import org.pulsewright.model.Unit;
import org.pulsewright.model.formula.Quantity;
import org.pulsewright.model.spec.Formulas;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.TimeGrids;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** What the formula of a field comes to, for display. */
public final class FormulaValues {
  private static final Pattern RADIANS = Pattern.compile("(" + Numbers.UNSIGNED + ") rad(?!/)");
  private static final Pattern LONG_NUMBER = Pattern.compile("\\d++\\.\\d{5,}+(?:e-?\\d++)?");
  private static final int DIGITS = 6;

  private FormulaValues() {}

  /** Empty for a plain value, and for a formula that has a fault. */
  public static Optional<String> at(Formulas formulas, Place place) {
    if (place.is(Keys.DURATION) && !formulas.spec().get(Keys.RATE).isEmpty()) {
      return TimeGrids.of(formulas.evaluated())
          .map(
              grid ->
                  Unit.Kind.TIME.format(grid.duration())
                      + ", "
                      + Spelling.count(grid.slices(), "sample"));
    }
    if (place.section() == Section.PARAMETERS) {
      return formulas.isFormula(place)
          ? formulas.value(place.key()).map(Quantity::toString)
          : Optional.empty();
    }
    String value = formulas.evaluated().get(place);
    if (value.equals(formulas.spec().get(place))) {
      return Optional.empty();
    }
    String degrees =
        RADIANS
            .matcher(value)
            .replaceAll(
                angle ->
                    Numbers.rounded(Math.toDegrees(Double.parseDouble(angle.group(1))), DIGITS)
                        + " deg");
    String shown =
        place.is(Keys.GOAL)
            ? degrees
            : LONG_NUMBER
                .matcher(degrees)
                .replaceAll(number -> Numbers.rounded(Double.parseDouble(number.group()), DIGITS));
    return Optional.of(
        (place.is(Keys.RATE) ? shown.replace("Hz", "S/s") : shown)
            .replace(" us", " µs")
            .replaceAll("\\s++", " "));
  }
}
