package org.pulsewright.ui.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Settings;
import org.pulsewright.model.spec.Key;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;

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

  private static List<String> differences(ProblemSpec spec, ProblemSpec other) {
    List<String> found = new ArrayList<>();
    for (Section section : Section.values()) {
      for (int index = 0; index < spec.tables(section).size(); index++) {
        for (Key<?> key : section.keys()) {
          Place place = new Place(section, index, key);
          String value = spec.get(place);
          boolean named =
              section == Section.OPTIMIZE && (ORDER_KEYS.contains(key) || value.equals("sampled"));
          if (!named && !value.isEmpty() && !value.equals(other.get(place))) {
            found.add(value.length() > LONGEST_VALUE ? "other " + key : key + " " + value);
          }
        }
      }
    }
    return found.stream().distinct().toList();
  }
}
