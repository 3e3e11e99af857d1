package org.pulsewright.model.spec;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Unit;
import org.pulsewright.model.formula.Formula;
import org.pulsewright.model.formula.Measurement;
import org.pulsewright.model.formula.Quantity;
import org.pulsewright.model.spec.ValueType.Measure;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/**
 * Replaces each formula of a problem by its value, written as its key's rule reads it. The rules
 * then see only numbers. A formula that has a fault stays as it is, and so does a strength that
 * holds the time or a control.
 */
final class Substitution {
  /** One number and what may be a unit, right or wrong: for the key's own rule to judge. */
  private static final Pattern LONE_NUMBER =
      Pattern.compile("[-+]? *+[\\d.,]++(?:[eE][-+]?\\d++)? *+([\\p{L}%°/ ]*+)");

  static final Pattern BRACES = Pattern.compile("\\{([^{}]*+)}");

  /** A gate's angle: from its name to the last parenthesis before its sites or the next gate. */
  static final Pattern ANGLE = Pattern.compile("(?<=\\p{L})\\s*+\\(([^;\\[]*)\\)");

  /** Fewer than a double's 16, which hides round-off. A count forgives more. */
  private static final int DIGITS = 15;

  private static final int COUNT_DIGITS = 12;

  private final ProblemSpec written;
  private final ParameterValues scope;
  private final ProblemSpec evaluated;
  private final Map<Place, Fault> faults = new LinkedHashMap<>();

  /** The keys whose formulas use a name that has a fault, which is reported in their place. */
  private final Set<Place> spoilt = new HashSet<>();

  Substitution(ProblemSpec written) {
    this.written = written;
    this.scope = new ParameterValues(written);
    Map<Section, Integer> counts = new EnumMap<>(Section.class);
    List<Table> tables = new ArrayList<>();
    for (Table table : written.tables()) {
      tables.add(substitute(table, counts.merge(table.section(), 1, Integer::sum) - 1));
    }
    scope.faults().forEach(fault -> faults.put(fault.place(), fault));
    evaluated = tables.equals(written.tables()) ? written : new ProblemSpec(tables);
  }

  ProblemSpec evaluated() {
    return evaluated;
  }

  ParameterValues scope() {
    return scope;
  }

  boolean hasFaults() {
    return !faults.isEmpty() || !spoilt.isEmpty();
  }

  /** The faults of the formulas, and those that the rules found in their values. */
  List<Fault> faultsWith(List<Fault> ofRules) {
    List<Fault> all = new ArrayList<>(faults.values());
    for (Fault fault : ofRules) {
      Place place = fault.place();
      if (!faults.containsKey(place) && !spoilt.contains(place)) {
        all.add(
            written.get(place).equals(evaluated.get(place))
                ? fault
                : new Fault(
                    place,
                    "%s Here %s comes to %s."
                        .formatted(
                            fault.message(),
                            Spelling.quote(written.get(place)),
                            Spelling.quote(evaluated.get(place)))));
      }
    }
    return all;
  }

  private Table substitute(Table table, int index) {
    Table result = table;
    for (Key<?> key : table.section().keys()) {
      Place place = new Place(table.section(), index, key);
      try {
        String text = text(key, table, scope);
        result = text.equals(table.get(key)) ? result : result.with(key, text);
      } catch (ParameterValues.FaultElsewhere reportedThere) {
        spoilt.add(place);
      } catch (InputException bad) {
        faults.put(place, new Fault(place, String.valueOf(bad.getMessage())));
      }
    }
    return result;
  }

  /** A key's text with values in place of its formulas. */
  static String text(Key<?> key, Table table, ParameterValues scope) {
    String text = table.get(key);
    Measure measure = key.type().measure();
    if (text.isEmpty()
        || measure == Measure.NONE
        || (key.equals(Keys.STRENGTH) && scope.usesSignals(text))) {
      return text;
    }
    if (measure == Measure.NOTATION) {
      String numbers = withBracesFilled(text, scope);
      return key.equals(Keys.GATE) ? withAngles(numbers, scope) : numbers;
    }
    // A plain control's amplitude may carry its label, as in "40 mV".
    if (table.has(Keys.UNIT) && ControlRules.AMPLITUDES.contains(key)) {
      String bare =
          text.strip().replaceFirst(Pattern.quote(table.get(Keys.UNIT).strip()) + "$", "").strip();
      if (Numbers.isDecimal(bare) && Unit.find(table.get(Keys.UNIT)).isEmpty()) {
        return bare;
      }
    }
    Measure wanted = takesItsOwnUnit(key, table) ? Measure.NONE : measure;
    boolean relative = table.has(Keys.SCALES);
    UnaryOperator<String> value =
        item -> isFormula(item, scope) ? literal(item, scope, wanted, relative) : item;
    if (!key.type().layout().holdsNumbers()) {
      return value.apply(text);
    }
    List<String> items = Lenient.items(text);
    List<String> values = items.stream().map(value).toList();
    if (values.equals(items)) {
      return text;
    }
    return Lists.isList(text) ? Lists.join(values) : String.join(", ", values);
  }

  /** The σ of a parameter, and the amplitudes of controls that may be plain numbers. */
  private static boolean takesItsOwnUnit(Key<?> key, Table table) {
    return (key.equals(Keys.SIGMA) && table.has(Keys.PARAMETER))
        || key.equals(Keys.PAIR_LIMIT)
        || (ControlRules.AMPLITUDES.contains(key) && !ControlRules.hasOperator(table));
  }

  private static boolean isFormula(String text, ParameterValues scope) {
    String plain = Spelling.plain(text);
    Matcher number = LONE_NUMBER.matcher(plain);
    if (number.matches()) {
      // "1 / T" and "2 pi" are formulas, and "1 rad/ns" is none.
      String rest = number.group(1);
      return (rest.contains("/") || scope.defines(rest))
          && Unit.find(rest).isEmpty()
          && Lenient.read(() -> Measurement.parse(plain).isEmpty()).orElse(false)
          && !rest.matches("min|h");
    }
    // Without parameters, mere words such as "fast" are a wrong value, not unknown names.
    return scope.hasParameters()
        ? !plain.isEmpty()
        : scope.defines(plain) || plain.chars().anyMatch(c -> "+-*/^(·×".indexOf(c) >= 0);
  }

  private static String literal(
      String formula, ParameterValues scope, Measure measure, boolean relative) {
    Quantity value = scope.evaluate(formula);
    double number = value.value();
    double timePower =
        switch (measure) {
          case TIME -> Quantity.TIME;
          case FREQUENCY, RATE -> Quantity.FREQUENCY;
          case ERROR -> relative ? 0 : Quantity.FREQUENCY;
          case ANGLE, PLAIN, COUNT, NOTATION -> 0;
          case NONE -> value.kind().isPresent() ? value.timePower() : Quantity.FREQUENCY;
        };
    Quantity wanted = new Quantity(1, timePower);
    if (!value.hasDimensionOf(wanted)) {
      throw new InputException(
          "Expected %s, but %s comes to %s, which is %s.%s"
              .formatted(
                  wanted.dimension(),
                  Spelling.quote(formula),
                  value,
                  value.dimension(),
                  scope.describeNames(formula)));
    }
    if (!value.isPlain()) {
      return value.exact();
    }
    return switch (measure) {
      case ERROR -> Unit.PERCENT.exact(number);
      case ANGLE -> Numbers.exact(number) + " rad";
      case COUNT -> Numbers.rounded(number, COUNT_DIGITS);
      default -> Numbers.rounded(number, DIGITS);
    };
  }

  private static String withBracesFilled(String text, ParameterValues scope) {
    return BRACES
        .matcher(text)
        .replaceAll(
            braces -> {
              String number = literal(braces.group(1), scope, Measure.NOTATION, false);
              // Without parentheses, the product X[1] {c} would become the difference X[1] -2.
              boolean enclosed = text.startsWith("(", braces.start() - 1);
              return number.startsWith("-") && !enclosed ? "(" + number + ")" : number;
            });
  }

  private static String withAngles(String gates, ParameterValues scope) {
    return gates.length() > Limits.EXPRESSION_LENGTH
        ? gates
        : ANGLE
            .matcher(gates)
            .replaceAll(
                angle ->
                    Matcher.quoteReplacement(
                        Formula.parse(angle.group(1)).names().isEmpty()
                            ? angle.group()
                            : "(" + literal(angle.group(1), scope, Measure.ANGLE, false) + ")"));
  }
}
