package org.pulsewright.model.spec;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pulsewright.model.Limits;
import org.pulsewright.model.formula.Formula;
import org.pulsewright.model.formula.Measurement;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/**
 * Changes to the names of a problem's parameters, which leave what the problem comes to as it is.
 */
public final class ParameterEdits {
  private ParameterEdits() {}

  /**
   * Renames a parameter, in its row and in every formula.
   *
   * @throws InputException for a name that is not allowed or is taken
   */
  public static ProblemSpec rename(Formulas formulas, String name, String wanted) {
    requireUnused(formulas, wanted);
    ProblemSpec spec = formulas.spec();
    for (Place place : formulas.uses(name)) {
      spec = spec.with(place, replaced(spec, place, name, wanted));
    }
    Table old = spec.table(Section.PARAMETERS, 0);
    Map<String, String> values = new LinkedHashMap<>();
    old.values().forEach((key, text) -> values.put(key.equals(name) ? wanted : key, text));
    Map<String, Table.Comment> comments = new HashMap<>(old.comments());
    Optional.ofNullable(comments.remove(name)).ifPresent(comment -> comments.put(wanted, comment));
    return spec.add(new Table(Section.PARAMETERS, values, comments));
  }

  /**
   * Removes a parameter with its comment, and writes its number or its formula wherever it was
   * named.
   */
  public static ProblemSpec remove(Formulas formulas, String name) {
    Place parameter = Place.parameter(name);
    ProblemSpec spec = formulas.spec();
    Optional<Measurement> number = formulas.number(parameter);
    // Only a lone number may have a decimal comma.
    String text =
        number
            .map(lone -> (Numbers.exact(lone.number()) + " " + lone.symbol()))
            .orElse(spec.get(parameter))
            .strip();
    String enclosed = text.matches("[\\w.]++") ? text : "(" + text + ")";
    for (Place place : formulas.uses(name)) {
      if (place.is(Keys.PARAMETER)) {
        // An error in a parameter has no meaning for a number, so its table reports the missing
        // name.
        continue;
      }
      if (!spec.get(place).strip().equals(name)) {
        spec = spec.with(place, replaced(spec, place, name, enclosed));
      } else if (number.isEmpty() || place.declaration().isEmpty()) {
        spec = spec.with(place, text);
      } else {
        // A key may want a unit that the parameter does without, such as rad or %.
        ProblemSpec asWritten = spec.with(place, text);
        boolean needsUnit =
            number.get().quantity().isPlain()
                && place.declaration().filter(key -> readsAlone(key, text)).isEmpty();
        spec =
            needsUnit && !formulas.evaluated().get(place).equals(name)
                ? spec.with(place, formulas.evaluated().get(place))
                : asWritten;
      }
    }
    Table table = spec.table(Section.PARAMETERS, 0);
    Map<String, Table.Comment> comments = new HashMap<>(table.comments());
    comments.remove(name);
    return spec.add(new Table(Section.PARAMETERS, table.values(), comments)).with(parameter, "");
  }

  private static boolean readsAlone(Key<?> key, String text) {
    return key.type().measure() == ValueType.Measure.ERROR
        ? text.endsWith("%")
        : Lenient.read(() -> key.read(text)).isPresent();
  }

  /** Moves the number at a place into a new parameter, and names that in its place. */
  public static ProblemSpec extract(ProblemSpec spec, Place place, String name) {
    return spec.with(Place.parameter(name), spec.get(place).strip()).with(place, name);
  }

  /** A name that a new parameter may have: the one wanted, or else that with a number. */
  public static String freeName(Formulas formulas, String wanted) {
    String stem =
        Formula.isName(wanted) && wanted.length() < Limits.NAME_LENGTH - 4 ? wanted : "value";
    Set<String> controls = controlNames(formulas.evaluated());
    String name = stem;
    for (int k = 2;
        Formula.isReserved(name)
            || controls.contains(name)
            || formulas.spec().parameters().containsKey(name);
        k++) {
      name = stem + "_" + k;
    }
    return name;
  }

  private static void requireUnused(Formulas formulas, String name) {
    ParameterValues.requireFreeName(name);
    if (formulas.spec().parameters().containsKey(name)) {
      throw new InputException(
          Spelling.quote(name) + " names another parameter. Choose another name.");
    }
    if (controlNames(formulas.evaluated()).contains(name)) {
      throw new InputException(Spelling.quote(name) + " names a control. Choose another name.");
    }
  }

  private static Set<String> controlNames(ProblemSpec evaluated) {
    int sites = Lenient.count(evaluated.get(Keys.SITE_COUNT), Limits.SITES);
    Set<String> names = new HashSet<>();
    for (Table control : evaluated.tables(Section.CONTROL)) {
      names.add(control.get(Keys.NAME).strip());
      Lenient.read(() -> Placement.of(control, sites))
          .orElse(List.of())
          .forEach(copy -> names.add(copy.name()));
    }
    return names;
  }

  private static String replaced(ProblemSpec spec, Place place, String name, String text) {
    return Formulas.replaceNames(place, spec.get(place), word -> word.equals(name) ? text : word);
  }
}
