package org.pulsewright.ui.editor.forms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.model.ControlNames;
import org.pulsewright.model.Limits;
import org.pulsewright.model.expression.OperatorExpression;
import org.pulsewright.model.formula.Formula;
import org.pulsewright.model.spec.Formulas;
import org.pulsewright.model.spec.Key;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Lenient;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.Placement;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;

/**
 * Where each table of a problem acts, as far as that can be told while the problem has faults. It
 * parses text but builds no matrix, so it is quick at any size.
 */
public final class Outline {
  private final ProblemSpec spec;
  private final Formulas formulas;
  private final IdentityHashMap<Table, Table> values = new IdentityHashMap<>();
  private final int count;
  private final Map<Table, List<Placement>> copies = new HashMap<>();
  private final Map<Table, Set<List<Integer>>> groups = new HashMap<>();

  public Outline(ProblemSpec spec) {
    this.spec = spec;
    this.formulas = new Formulas(spec);
    for (int k = 0; k < spec.tables().size(); k++) {
      values.put(spec.tables().get(k), evaluated().tables().get(k));
    }
    this.count = Lenient.count(evaluated().get(Keys.SITE_COUNT), Limits.SITES);
  }

  public Formulas formulas() {
    return formulas;
  }

  /** The problem with values in place of its formulas. Parse this, and rewrite {@link #spec}. */
  public ProblemSpec evaluated() {
    return formulas.evaluated();
  }

  /** The same for one of the problem's tables. */
  public Table evaluated(Table table) {
    return values.getOrDefault(table, table);
  }

  public ProblemSpec spec() {
    return spec;
  }

  /** The number of sites, or 0 where that is missing or wrong. */
  public int count() {
    return count;
  }

  /** The levels of each site, with 2 for any that is missing or wrong. */
  public List<Integer> levels() {
    List<String> given = Lenient.items(evaluated().get(Keys.LEVELS));
    List<Integer> levels = new ArrayList<>();
    for (int site = 0; site < count; site++) {
      int item = given.size() == 1 ? 0 : site;
      levels.add(
          Math.max(2, item < given.size() ? Lenient.count(given.get(item), Limits.LEVELS) : 0));
    }
    return levels;
  }

  public List<Placement> copies(Table table) {
    List<Placement> known = copies.get(table);
    if (known == null) {
      known = Lenient.read(() -> expand(table)).orElse(List.of());
      copies.put(table, known);
    }
    return known;
  }

  public List<Placement> copies(Section section) {
    return spec.tables(section).stream().flatMap(table -> copies(table).stream()).toList();
  }

  /** Whether a table, or one product in it, acts on exactly these sites. */
  public boolean actsOn(Table table, List<Integer> sites) {
    return couples(table, sites)
        || copies(table).stream().anyMatch(copy -> copy.sites().equals(sites));
  }

  /** Whether one product of a table joins exactly these sites. */
  boolean couples(Table table, List<Integer> sites) {
    return groups(table).contains(sites);
  }

  /** Whether any product of a table acts on several sites. */
  public boolean joinsSites(Table table) {
    return groups(table).stream().anyMatch(sites -> sites.size() > 1);
  }

  /** How many tables of a section act on exactly these sites. */
  public long termsOn(Section section, List<Integer> sites) {
    return spec.tables(section).stream().filter(table -> couples(table, sites)).count();
  }

  /** The groups of two or more sites that any table joins. */
  public List<List<Integer>> links() {
    return joinedBy(spec.tables().stream().filter(table -> table.section().repeated()));
  }

  /** Those of the links that a drift or a control joins. */
  public List<List<Integer>> couplings() {
    return joinedBy(
        Stream.of(Section.DRIFT, Section.CONTROL)
            .flatMap(section -> spec.tables(section).stream()));
  }

  private List<List<Integer>> joinedBy(Stream<Table> tables) {
    return tables
        .flatMap(table -> groups(table).stream())
        .filter(sites -> sites.size() > 1)
        .distinct()
        .toList();
  }

  /**
   * The sets of sites that a table acts on. In a Hamiltonian each product has its own: Z₁Z₂ + Z₂Z₃
   * couples two pairs, and X₁ + X₂ none. A jump or a matrix joins all the sites that it names.
   */
  private Set<List<Integer>> groups(Table table) {
    Set<List<Integer>> found = groups.get(table);
    if (found == null) {
      found = findGroups(table);
      groups.put(table, found);
    }
    return found;
  }

  private Set<List<Integer>> findGroups(Table table) {
    Set<List<Integer>> found = new LinkedHashSet<>();
    if (table.section() == Section.LINE) {
      List<Placement> carried = namedBy(table);
      for (Table control : spec.tables(Section.CONTROL)) {
        copies(control).stream()
            .filter(carried::contains)
            .forEach(
                copy ->
                    groups(control).stream().filter(copy.sites()::containsAll).forEach(found::add));
      }
      return found;
    }
    List<Table> others = actsThrough(table);
    others.forEach(other -> found.addAll(groups(other)));
    Optional<OperatorExpression> sum =
        Lenient.operator(evaluated(table), count)
            .filter(any -> table.section() != Section.DECOHERENCE && !table.has(Keys.SCALES));
    for (Placement copy : others.isEmpty() ? copies(table) : List.<Placement>of()) {
      found.addAll(
          sum.map(operator -> operator.productSupports(copy.index().orElse(0), count))
              .orElse(List.of(copy.sites())));
    }
    return found;
  }

  /** The names of the controls that a table stands for. */
  List<String> controlNames(Table control) {
    String name = control.get(Keys.NAME).strip();
    if (name.isEmpty()) {
      return List.of();
    }
    return Forms.hasOperator(control) && !copies(control).isEmpty()
        ? copies(control).stream().map(Placement::name).toList()
        : List.of(name);
  }

  List<String> controlNames() {
    return spec.tables(Section.CONTROL).stream()
        .flatMap(table -> controlNames(table).stream())
        .toList();
  }

  /** The controls that some names cover, as x does x1, x2, … */
  List<String> covered(List<String> names) {
    List<String> known = controlNames();
    return names.stream()
        .flatMap(name -> ControlNames.covered(name, known).stream())
        .map(known::get)
        .distinct()
        .toList();
  }

  List<String> carriedBy(Table line) {
    return covered(Lenient.items(line.get(Keys.LINE_CONTROLS)));
  }

  /** Whether a line's response depends on a parameter. */
  public boolean isInResponse(String parameter) {
    return !dependingOn(parameter, Keys.RESPONSE).isEmpty();
  }

  /** The tables in which a key depends on a parameter. */
  List<Table> dependingOn(String parameter, Key<?> key) {
    Section section = key.sections().get(0);
    List<Table> tables = spec.tables(section);
    return IntStream.range(0, tables.size())
        .filter(index -> formulas.dependencies(new Place(section, index, key)).contains(parameter))
        .mapToObj(tables::get)
        .toList();
  }

  /**
   * The tables through which one without an operator acts: the drifts that use a control, or the
   * drifts and lines that use an uncertain parameter.
   */
  private List<Table> actsThrough(Table table) {
    if (Forms.hasOperator(table)) {
      return List.of();
    }
    if (table.section() == Section.CONTROL) {
      String name = table.get(Keys.NAME).strip();
      return spec.tables(Section.DRIFT).stream()
          .filter(drift -> namesIn(drift.get(Keys.STRENGTH)).contains(name))
          .toList();
    }
    return table.has(Keys.PARAMETER)
        ? Stream.of(Keys.STRENGTH, Keys.RESPONSE)
            .flatMap(key -> dependingOn(table.get(Keys.PARAMETER).strip(), key).stream())
            .toList()
        : List.of();
  }

  /** None where the formula cannot be read. */
  static Set<String> namesIn(String formula) {
    return Lenient.read(() -> Formula.parse(formula).names()).orElse(Set.of());
  }

  /** The controls that an amplitude error scales, or that a line carries. */
  List<Placement> namedBy(Table table) {
    List<String> names =
        covered(
            Lenient.items(
                table.get(table.section() == Section.LINE ? Keys.LINE_CONTROLS : Keys.SCALES)));
    return copies(Section.CONTROL).stream()
        .filter(control -> names.contains(control.name()))
        .toList();
  }

  /** Where a table acts, in a word or two: "on 2", "on 1–2", "on all". */
  public String reach(Table table) {
    List<Placement> all = copies(table);
    if (all.isEmpty() || count == 1) {
      return "";
    }
    boolean everywhere = all.size() > 1 && all.get(0).index().isPresent() && !table.has(Keys.SITES);
    return everywhere || table.has(Keys.MATRIX)
        ? "on all"
        : all.stream()
            .map(copy -> joined(copy.sites()))
            .collect(Collectors.joining(", ", "on ", ""));
  }

  /** Sites as users count them: "qubit 2", "qubits 1 and 2". */
  public static String describe(List<Integer> sites) {
    List<String> numbers = numbers(sites);
    int last = numbers.size() - 1;
    return last == 0
        ? "qubit " + numbers.get(0)
        : "qubits " + String.join(", ", numbers.subList(0, last)) + " and " + numbers.get(last);
  }

  /** A run of sites as "1–3", and others as "1&8". */
  public static String joined(List<Integer> sites) {
    List<String> numbers = numbers(sites);
    int last = sites.size() - 1;
    boolean run = last > 0 && sites.get(last) - sites.get(0) == last;
    return run ? numbers.get(0) + "–" + numbers.get(last) : String.join("&", numbers);
  }

  public static List<String> numbers(List<Integer> sites) {
    return sites.stream().map(site -> Integer.toString(site + 1)).toList();
  }

  private List<Placement> expand(Table table) {
    List<Placement> others =
        table.has(Keys.SCALES) || table.section() == Section.LINE
            ? namedBy(table)
            : actsThrough(table).stream().flatMap(other -> copies(other).stream()).toList();
    return others.isEmpty() && !table.has(Keys.SCALES)
        ? Placement.of(evaluated(table), count)
        : others.stream()
            .map(
                other ->
                    new Placement(OptionalInt.empty(), table.get(Keys.NAME).strip(), other.sites()))
            .distinct()
            .toList();
  }
}
