package org.pulsewright.model.spec;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Target;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Spelling;

/**
 * A problem as its user wrote it, valid or not: what a problem file holds and the editor changes.
 *
 * @param tables in the order of the file
 */
public record ProblemSpec(List<Table> tables) {
  public static final ProblemSpec EMPTY = new ProblemSpec(List.of());

  public ProblemSpec {
    tables = tables.stream().filter(ProblemSpec::isKept).toList();
  }

  /** An empty table of a repeated section is kept, since it is a row that is being filled in. */
  private static boolean isKept(Table table) {
    return table.section().repeated() || !table.values().isEmpty() || !table.comments().isEmpty();
  }

  /**
   * The problem in numbers.
   *
   * @throws SpecException with every fault
   */
  public Problem resolve() {
    return Resolver.resolve(this);
  }

  /** Everything that keeps this from being resolved. */
  public List<Fault> faults() {
    try {
      resolve();
      return List.of();
    } catch (SpecException invalid) {
      return invalid.faults();
    }
  }

  /** The target in numbers, if it can be resolved, whatever faults the other tables have. */
  public Optional<Target> target() {
    return Lenient.read(() -> Resolver.target(this)).flatMap(target -> target);
  }

  /** Values that are valid but probably not what was meant. */
  public List<Fault> warnings() {
    return Warnings.of(this);
  }

  /** The same problem with the value of each formula in its place, but for those with faults. */
  public ProblemSpec evaluated() {
    return new Substitution(this).evaluated();
  }

  /** The text of each parameter by its name, in the order of the file. */
  public Map<String, String> parameters() {
    return table(Section.PARAMETERS, 0).values();
  }

  /**
   * Replaces the values of parameters.
   *
   * @throws InputException for an unknown name, and for a value that is bad or of another dimension
   */
  public ProblemSpec withParameters(Map<String, String> values) {
    ProblemSpec changed = this;
    for (Map.Entry<String, String> entry : values.entrySet()) {
      requireParameter(entry.getKey());
      if (entry.getValue().isBlank()) {
        throw new InputException(entry.getKey() + ": The value is empty.");
      }
      changed = changed.with(Place.parameter(entry.getKey()), entry.getValue().strip());
    }
    ParameterValues before = new ParameterValues(this);
    ParameterValues after = new ParameterValues(changed);
    values.keySet().forEach(name -> after.requireLike(before, name));
    return changed;
  }

  public void requireParameter(String name) {
    if (parameters().isEmpty()) {
      throw new InputException(
          "There is no parameter " + Spelling.quote(name) + ": the problem has no [parameters].");
    }
    if (!parameters().containsKey(name)) {
      throw Spelling.unknown(name, List.copyOf(parameters().keySet()), "parameter");
    }
  }

  public String name() {
    return get(Keys.TITLE);
  }

  public List<Table> tables(Section section) {
    return tables.stream().filter(table -> table.section() == section).toList();
  }

  /** A section's table, which is empty where there is none. */
  public Table table(Section section, int index) {
    List<Table> all = tables(section);
    return index < all.size() ? all.get(index) : Table.of(section);
  }

  /** The value, or the empty text. */
  public String get(Place place) {
    return table(place.section(), place.index()).get(place.key());
  }

  /** The same in the first table that can hold a key. */
  public String get(Key<?> key) {
    return get(Place.of(key));
  }

  /** Sets a key, or removes it if the text is blank. */
  public ProblemSpec with(Place place, String text) {
    return replace(place.index(), table(place.section(), place.index()).with(place.key(), text));
  }

  public ProblemSpec with(Key<?> key, String text) {
    return with(Place.of(key), text);
  }

  /** Sets the Taylor order, and gives each order that has no weight yet the weight 1. */
  public ProblemSpec withOrder(int order) {
    ProblemSpec changed = with(Keys.ORDER, String.valueOf(order));
    List<String> weights = new ArrayList<>(Lists.split(get(Keys.WEIGHTS)));
    if (weights.isEmpty() || weights.size() >= order || order > Limits.ORDER) {
      return changed;
    }
    weights.addAll(Collections.nCopies(order - weights.size(), "1"));
    return changed.with(Keys.WEIGHTS, Lists.join(weights));
  }

  /** Adds a table after the others of its section. In a section of one, it replaces that. */
  public ProblemSpec add(Table table) {
    return replace(table.section().repeated() ? tables(table.section()).size() : 0, table);
  }

  /** Puts a table at an index of its section, which may be one past the last. */
  public ProblemSpec replace(int index, Table table) {
    List<Table> changed = new ArrayList<>(tables(table.section()));
    if (index == changed.size()) {
      changed.add(table);
    } else {
      changed.set(index, table);
    }
    return withTables(table.section(), changed);
  }

  public ProblemSpec remove(Section section, int index) {
    List<Table> changed = new ArrayList<>(tables(section));
    changed.remove(index);
    return withTables(section, changed);
  }

  /** Replaces all tables of a section, and leaves the others in their order. */
  public ProblemSpec withTables(Section section, List<Table> replacements) {
    Deque<Table> waiting = new ArrayDeque<>(replacements);
    List<Table> result = new ArrayList<>();
    int afterOwn = -1;
    int afterEarlier = 0;
    for (Table table : tables) {
      if (table.section() != section) {
        result.add(table);
        afterEarlier = table.section().compareTo(section) < 0 ? result.size() : afterEarlier;
      } else if (!waiting.isEmpty()) {
        result.add(waiting.remove());
        afterOwn = result.size();
      }
    }
    result.addAll(afterOwn < 0 ? afterEarlier : afterOwn, waiting);
    return new ProblemSpec(result);
  }
}
