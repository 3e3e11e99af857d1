package org.pulsewright.model.spec;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsewright.model.Limits;
import org.pulsewright.model.expression.Gates;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** Finds values that are valid but probably not what was meant. */
final class Warnings {
  /** On a sum of populations that were rounded when written, as in [0.33, 0.33, 0.33]. */
  private static final double ROUNDING = 0.011;

  private Warnings() {}

  static List<Fault> of(ProblemSpec written) {
    ProblemSpec spec = written.evaluated();
    return Stream.of(
            populationsAsKets(spec),
            spectatorLevels(spec).stream(),
            FormulaWarnings.of(written).stream(),
            SignalWarnings.of(written).stream())
        .flatMap(Function.identity())
        .toList();
  }

  /**
   * A gate is scored on levels 0 and 1 of every site. A site that it does not name may well start
   * in a higher one, as an unpolarised nuclear spin does.
   */
  private static Optional<Fault> spectatorLevels(ProblemSpec spec) {
    Place place = Place.of(Keys.GATE);
    if (spec.table(Section.TARGET, 0).has(Keys.BASIS)) {
      return Optional.empty();
    }
    int count = Lenient.count(spec.get(Keys.SITE_COUNT), Limits.SITES);
    List<String> levels = Lenient.items(spec.get(Keys.LEVELS));
    List<String> sites =
        Lenient.read(() -> Gates.spectators(spec.get(place), count)).orElse(List.of()).stream()
            .filter(site -> levelsOf(site, levels) > 2)
            .map(site -> String.valueOf(site + 1))
            .toList();
    if (sites.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Fault(
            place,
            "The gate does not name %s %s, and the fidelity leaves out every start above level 1 there. If those levels can be occupied, list all the states in basis, with becomes or matrix in place of gate. If they start empty, say so with %s."
                .formatted(
                    sites.size() == 1 ? "site" : "sites",
                    String.join(", ", sites),
                    sites.stream()
                        .map(site -> "; i[" + site + "]")
                        .collect(Collectors.joining("", "\"", "\" after the gate")))));
  }

  /** From one number for all sites, or a list with one for each; 0 where it is not given. */
  private static int levelsOf(int site, List<String> levels) {
    int index = levels.size() == 1 ? 0 : site;
    return index < levels.size() ? Lenient.count(levels.get(index), Limits.LEVELS) : 0;
  }

  private static Stream<Fault> populationsAsKets(ProblemSpec spec) {
    return Stream.of(Keys.INITIAL, Keys.STATE)
        .map(Place::of)
        .filter(place -> arePopulations(spec.get(place)))
        .map(
            place ->
                new Fault(
                    place,
                    "The list %s sums to 1 and its squares do not, as with populations, but it is read as the amplitudes of a ket. Populations go in initial_density; a ket takes their square roots."
                        .formatted(Spelling.quote(spec.get(place)))));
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
