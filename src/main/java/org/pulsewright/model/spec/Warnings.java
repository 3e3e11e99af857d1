package org.pulsewright.model.spec;

import java.util.List;
import java.util.stream.Stream;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** Finds values that are valid but probably not what was meant. */
final class Warnings {
  /** On a sum of populations that were rounded when written, as in [0.33, 0.33, 0.33]. */
  private static final double ROUNDING = 0.011;

  private Warnings() {}

  static List<Fault> of(ProblemSpec spec) {
    return Stream.of("initial", "state")
        .map(key -> Place.of(Section.TARGET, key))
        .filter(place -> arePopulations(spec.get(place)))
        .map(
            place ->
                new Fault(
                    place,
                    "The list %s sums to 1 and its squares do not, as with populations, but it is read as the amplitudes of a ket. Populations go in initial_density; a ket takes their square roots."
                        .formatted(Spelling.quote(spec.get(place)))))
        .toList();
  }

  private static boolean arePopulations(String state) {
    List<String> items = Lists.isList(state) ? Lenient.items(state) : List.of();
    double sum = 0;
    double squares = 0;
    for (String item : items) {
      double value = Lenient.read(() -> Numbers.parse(item)).orElse(-1.0);
      if (value < 0) {
        return false;
      }
      sum += value;
      squares += value * value;
    }
    // The squares of a rounded ket such as [1, 0.001] are nearer to 1 than its sum is.
    return Math.abs(sum - 1) < ROUNDING && 1 - squares > 3 * Math.abs(sum - 1) + 1e-9;
  }
}
