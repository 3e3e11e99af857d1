package org.pulsewright.ui.workspace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Settings;
import org.pulsewright.model.formula.Measurement;
import org.pulsewright.model.spec.Formulas;
import org.pulsewright.model.spec.Key;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Lenient;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.text.Numbers;

/**
 * Names a new run after its order or objective, and after what sets its problem apart from the
 * first run's.
 */
final class RunNames {
  private static final int MOST_DIFFERENCES = 2;
  private static final int LONGEST_VALUE = 16;

  /** Left out of the differences: the name has the order already, and the weights follow it. */
  private static final Set<Key<?>> ORDER_KEYS = Set.of(Keys.ORDER, Keys.WEIGHTS);

  private RunNames() {}

  static String of(ProblemSpec spec, Problem problem, Optional<ProblemSpec> first) {
    Settings settings = problem.settings();
    boolean sampled = settings.objective() == Settings.Objective.SAMPLED;
    String plain = sampled ? "Sampled" : "Order " + settings.order();
    if (first.isEmpty()) {
      return plain;
    }
    if (!spec.name().isBlank() && !spec.name().equals(first.get().name())) {
      return plain + ", " + spec.name();
    }
    List<String> differences = differences(spec, first.get());
    return differences.isEmpty() || differences.size() > MOST_DIFFERENCES
        ? plain
        : plain + ", " + String.join(", ", differences);
  }

  /**
   * A parameter stands for the keys that follow from it, and giving a number a name is no change.
   */
  private static List<String> differences(ProblemSpec spec, ProblemSpec other) {
    Formulas formulas = new Formulas(spec);
    ProblemSpec before = other.evaluated();
    Set<String> used = new HashSet<>();
    List<String> keys = new ArrayList<>();
    for (Section section : Section.values()) {
      for (int index = 0; index < spec.tables(section).size(); index++) {
        for (Key<?> key : section.keys()) {
          Place place = new Place(section, index, key);
          String value = spec.get(place);
          boolean named =
              section == Section.OPTIMIZE && (ORDER_KEYS.contains(key) || value.equals("sampled"));
          if (named
              || value.isEmpty()
              || isSame(formulas.evaluated().get(place), before.get(place))) {
            continue;
          }
          used.addAll(formulas.dependencies(place));
          boolean newName =
              spec.parameters().containsKey(value) && !other.parameters().containsKey(value);
          if (!newName && !value.equals(other.get(place))) {
            keys.add(describe(key.name(), value));
          }
        }
      }
    }
    Stream<String> parameters =
        spec.parameters().entrySet().stream()
            .filter(
                entry ->
                    used.contains(entry.getKey())
                        && !entry.getValue().equals(other.parameters().get(entry.getKey())))
            .map(entry -> describe(entry.getKey(), entry.getValue()));
    return Stream.concat(parameters, keys.stream()).distinct().toList();
  }

  /** Whether two values are equal, in whatever units they are written. */
  private static boolean isSame(String value, String other) {
    return value.equals(other)
        || (quantity(value).isPresent() && quantity(value).equals(quantity(other)));
  }

  private static Optional<String> quantity(String value) {
    return Lenient.read(() -> Measurement.parse(value))
        .flatMap(number -> number)
        .map(Measurement::quantity)
        .map(number -> Numbers.rounded(number.value(), 12));
  }

  private static String describe(String name, String value) {
    return value.length() > LONGEST_VALUE ? "other " + name : name + " " + value;
  }
}
