package org.pulsewright.study.sweep;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Unit;
import org.pulsewright.model.formula.Measurement;
import org.pulsewright.model.formula.Quantity;
import org.pulsewright.model.spec.Formulas;
import org.pulsewright.model.spec.ParameterValues;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** The values of a sweep as users write them: lists of single values and of ranges. */
public final class SweepValues {
  /** A range's end counts as reached when it is missed by less than this share of a step. */
  private static final double END_TOLERANCE = 1e-9;

  private SweepValues() {}

  /** Durations in ns, from values and ranges such as {@code 10ns, 20ns:110ns:5ns}. */
  public static List<Double> durations(String text) {
    List<Double> durations = new ArrayList<>();
    for (String item : text.split(",", -1)) {
      double[] parts =
          Stream.of(item.split(":", -1)).mapToDouble(Unit.Kind.TIME::parsePositive).toArray();
      if (parts.length == 1) {
        durations.add(parts[0]);
      } else if (parts.length == 3 && parts[0] <= parts[1]) {
        durations.addAll(range(parts[0], parts[1], parts[2], durations.size()));
      } else {
        throw new InputException(
            "A range is first:last:step and rises, as in 20ns:110ns:5ns, but found %s."
                .formatted(Spelling.quote(item)));
      }
    }
    return durations;
  }

  /** Taylor orders, from a list such as {@code 0, 1, 2}. */
  public static List<Integer> orders(String text) {
    return Stream.of(text.split(",", -1))
        .map(item -> (int) Numbers.parseWhole(item, 0, Limits.ORDER))
        .toList();
  }

  /**
   * The texts of a parameter's values, from such as {@code 2 * kappa, -300MHz:-100MHz:50MHz}. A
   * single formula stays one. Those in a range are worked out with the problem's own values.
   *
   * @throws InputException for an unknown name, and for a value that is bad or of another dimension
   */
  public static List<String> ofParameter(ProblemSpec spec, String name, String text) {
    spec.requireParameter(name);
    List<String> values = new ArrayList<>();
    for (String item : text.isBlank() ? List.of("") : Lists.split(text)) {
      if (item.contains(":")) {
        try {
          values.addAll(range(spec, name, item, values.size()));
        } catch (InputException bad) {
          throw new InputException(name + ": " + bad.getMessage(), bad);
        }
        // This refuses a bare number that was meant in deg or %.
        Stream.of(item.split(":", -1))
            .filter(part -> Measurement.parse(part).isPresent())
            .forEach(part -> spec.withParameters(Map.of(name, part.strip())));
      } else {
        spec.withParameters(Map.of(name, item));
        values.add(
            Measurement.parse(item)
                .map(lone -> ParameterUnit.of(item, lone.quantity()).text(lone.number()))
                .orElse(item));
      }
    }
    if (values.isEmpty()) {
      throw new InputException(name + ": The list of values is empty.");
    }
    return values;
  }

  /** A warning of the parameters among some names that no key uses, even by way of others. */
  public static Optional<String> unusedWarning(Formulas formulas, Collection<String> names) {
    List<String> unused =
        names.stream()
            .filter(
                name ->
                    formulas.spec().parameters().containsKey(name) && !formulas.reachesAKey(name))
            .toList();
    return unused.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Nothing in the problem uses %s, so varying %s changes no run."
                .formatted(Spelling.listed(unused), unused.size() == 1 ? "it" : "them"));
  }

  private static List<String> range(ProblemSpec spec, String name, String item, int earlier) {
    List<String> texts = Stream.of(item.split(":", -1)).map(String::strip).toList();
    if (texts.size() != 3 || texts.contains("")) {
      throw new InputException(
          "A range is first:last:step, but found %s.".formatted(Spelling.quote(item)));
    }
    ParameterValues scope = new ParameterValues(spec);
    Quantity own = scope.evaluate(name);
    List<Quantity> parts = new ArrayList<>();
    for (String text : texts) {
      Quantity part = scope.evaluate(text);
      if (!part.hasDimensionOf(own)) {
        throw new InputException(
            "Expected %s such as %s, but %s is %s."
                .formatted(own.dimension(), own, Spelling.quote(text), part.dimension()));
      }
      parts.add(part);
    }
    ParameterUnit unit = ParameterUnit.of(texts.get(0), parts.get(0));
    double first = unit.number(parts.get(0));
    double last = unit.number(parts.get(1));
    double step = unit.number(parts.get(2));
    if (step == 0 || (last - first) / step < 0) {
      throw new InputException(
          "A range is first:last:step, with a step that leads from first to last, but found %s."
              .formatted(Spelling.quote(item)));
    }
    return range(first, last, step, earlier).stream().map(unit::text).toList();
  }

  private static List<Double> range(double first, double last, double step, int earlier) {
    double count = Math.floor((last - first) / step + END_TOLERANCE) + 1;
    SweepPlan.requireFewEnough(earlier + count);
    return steps(first, step, 0, (int) count - 1);
  }

  /** origin + i × step for i from and to, in decimals, so that −0.3 + 3 × 0.1 is zero. */
  static List<Double> steps(double origin, double step, int from, int to) {
    return IntStream.rangeClosed(from, to)
        .mapToObj(i -> BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(i)))
        .map(offset -> offset.add(BigDecimal.valueOf(origin)).doubleValue())
        .toList();
  }
}
