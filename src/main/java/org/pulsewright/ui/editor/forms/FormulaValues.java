package org.pulsewright.ui.editor.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pulsewright.model.Unit;
import org.pulsewright.model.formula.Formula;
import org.pulsewright.model.formula.Quantity;
import org.pulsewright.model.spec.Formulas;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Lenient;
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
    if (formulas.usesSignals(place)) {
      return Lenient.read(() -> atRest(formulas, Formula.parse(formulas.spec().get(place))));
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

  /** A strength at t = 0, with every control idle. */
  private static String atRest(Formulas formulas, Formula strength) {
    Quantity value =
        strength.evaluate(
            name ->
                name.equals(Formula.TIME)
                    ? new Quantity(0, Quantity.TIME)
                    : formulas
                        .value(name)
                        .or(() -> idle(formulas, name))
                        .orElseThrow(
                            () -> Spelling.unknown(name, List.of(), "parameter or control")));
    List<String> when = new ArrayList<>();
    if (strength.names().stream()
        .anyMatch(name -> !name.equals(Formula.TIME) && formulas.value(name).isEmpty())) {
      when.add("idle");
    }
    if (strength.names().contains(Formula.TIME)) {
      when.add("t = 0");
    }
    return value + " at " + String.join(" and ", when);
  }

  private static Optional<Quantity> idle(Formulas formulas, String name) {
    Outline outline = new Outline(formulas.evaluated());
    return outline.spec().tables(Section.CONTROL).stream()
        .filter(control -> outline.controlNames(control).contains(name))
        .findFirst()
        .map(
            control -> {
              Unit.Kind kind = Forms.amplitudeKind(control);
              Quantity unit = Quantity.internalUnit(kind);
              return unit.withValue(
                  control.has(Keys.IDLE) ? unit.value() * kind.parse(control.get(Keys.IDLE)) : 0);
            });
  }
}
