package org.pulsewright.model.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pulsewright.model.formula.Formula;
import org.pulsewright.model.formula.Quantity;
import org.pulsewright.numerics.expression.Operation;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/**
 * Finds the two slips that units cannot catch: a factor 2π, and degrees that are read as radians.
 */
final class FormulaWarnings {
  private static final Pattern PI = Pattern.compile("pi|π");
  private static final Pattern BARE_ANGLE =
      Pattern.compile("\\(\\s*+([-+]?" + Numbers.UNSIGNED + ")\\s*+\\)");

  private FormulaWarnings() {}

  static List<Fault> of(ProblemSpec spec) {
    List<Fault> warnings = new ArrayList<>();
    ParameterValues values = new ParameterValues(spec);
    for (Section section : Section.values()) {
      List<Table> tables = spec.tables(section);
      for (int index = 0; index < tables.size(); index++) {
        for (Map.Entry<String, String> entry : tables.get(index).values().entrySet()) {
          Place place = new Place(section, index, entry.getKey());
          String text = entry.getValue();
          if (!place.is(Keys.TITLE)
              && PI.matcher(text).find()
              && Lenient.read(() -> isAngular(text, values)).orElse(false)) {
            warnings.add(
                new Fault(
                    place,
                    "Frequencies count cycles, and enter H times 2π already, so %s is %s. If you meant an angular frequency, leave out the 2π: a π pulse has 1 / (2 * T)."
                        .formatted(Spelling.quote(text), values.evaluate(text))));
          }
        }
      }
    }
    BARE_ANGLE
        .matcher(spec.get(Keys.GATE))
        .results()
        .map(angle -> angle.group(1))
        .filter(angle -> Math.abs(Double.parseDouble(angle)) > 2 * Math.PI)
        .findFirst()
        .ifPresent(
            angle ->
                warnings.add(
                    new Fault(
                        Place.of(Keys.GATE),
                        "A bare angle is in radians. For degrees, write " + angle + " deg.")));
    return warnings;
  }

  /** Whether a formula is π times numbers and one frequency, or over one time. */
  private static boolean isAngular(String text, ParameterValues values) {
    List<Formula> above = new ArrayList<>();
    List<Formula> below = new ArrayList<>();
    factors(Formula.parse(text), above, below);
    List<Formula> rest =
        Stream.concat(above.stream(), below.stream())
            .filter(
                factor ->
                    !(factor instanceof Formula.Constant constant && constant.value().isPlain()))
            .toList();
    return above.stream().anyMatch(factor -> PI.matcher(factor.text()).matches())
        && below.stream().noneMatch(factor -> PI.matcher(factor.text()).matches())
        && rest.size() == 1
        && rest.get(0).parts().isEmpty()
        && values.evaluate(text).timePower() == Quantity.FREQUENCY;
  }

  private static void factors(Formula formula, List<Formula> above, List<Formula> below) {
    Operation operation = formula instanceof Formula.Call call ? call.operation() : null;
    if (operation == Operation.TIMES || operation == Operation.NEGATE) {
      formula.parts().forEach(part -> factors(part, above, below));
    } else if (operation == Operation.DIVIDE) {
      factors(formula.parts().get(0), above, below);
      factors(formula.parts().get(1), below, above);
    } else {
      above.add(formula);
    }
  }
}
