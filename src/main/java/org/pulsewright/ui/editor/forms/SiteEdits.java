package org.pulsewright.ui.editor.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsewright.model.expression.Gates;
import org.pulsewright.model.expression.SiteReference;
import org.pulsewright.model.formula.Formula;
import org.pulsewright.model.spec.Key;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Lenient;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.Placement;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.text.Lists;

/** Changes to the sites of a problem, which carry its other tables along. */
public final class SiteEdits {
  /** The end of an operator's name. */
  private static final String SYMBOL = "(?:adag|s[pm]|[ianxyz†]|[<⟨] *\\d+ *\\|)";

  /** A formula in braces may hold a name such as a2, which is no site. */
  private static final String OUTSIDE_BRACES = "(?![^{}]*+})";

  /** A whole number that ends a sum: the + 2 of {@code n + 2}. */
  private static final Pattern LAST_TERM = Pattern.compile("(.*[\\w)]) ([-+]) (\\d{1,6})");

  /** A site given by number in an operator: the 3 of {@code X[3]} or {@code X3}. */
  private static final Pattern NUMBERED_SITE =
      Pattern.compile("(?i)(" + SYMBOL + "(?:\\s*\\[\\s*)?)(\\d{1,6})" + OUTSIDE_BRACES);

  /** Any site in an operator: the {@code i+1} of {@code X[i+1]}, or the 3 of {@code X3}. */
  private static final Pattern ANY_SITE =
      Pattern.compile("(?i)(" + SYMBOL + ")(?:\\s*\\[([^]]*)]|(\\d{1,6}))" + OUTSIDE_BRACES);

  /** A site of a placed gate: the 3 and the 1 of {@code cnot[3,1]}. */
  private static final Pattern GATE_SITE =
      Pattern.compile("([\\[,]\\s*)(\\d{1,6})(?=[^\\[\\]]*+])" + OUTSIDE_BRACES);

  private static final Pattern LISTED_SITE = Pattern.compile("^()(\\d{1,6})$");

  /** A copy of a repeated control: {@code x3}. */
  private static final Pattern CONTROL_COPY = Pattern.compile("(.*\\D)(\\d{1,6})");

  /** The label of a state, or of one ket in a sum. */
  private static final Pattern LABEL = Pattern.compile("(?<=\\|)[^|>⟩]++(?=[>⟩])|^[^|\\[]++$");

  private SiteEdits() {}

  /** Adds a site at the end, with the levels and the state of the one before it. */
  public static ProblemSpec add(Outline outline) {
    int count = outline.count();
    List<String> levels = writtenLevels(outline);
    levels.add(count == 0 ? "2" : levels.get(count - 1));
    ProblemSpec spec = withSites(outline, outline.spec(), levels);
    spec = relabel(spec, count, words -> words.add(words.get(count - 1)));
    String gate = spec.get(Keys.GATE).strip();
    String plain = outline.evaluated().get(Keys.GATE).strip();
    if (count > 1
        && !spec.table(Section.TARGET, 0).has(Keys.BASIS)
        && (Gates.NAMES.contains(plain) || (plain.endsWith(")") && !plain.contains(";")))
        && TargetForms.sitesOf(plain) == count) {
      spec = spec.with(Keys.GATE, gate + TargetForms.placed(plain).substring(plain.length()));
    }
    return spec;
  }

  /** Removes a site and the terms that name it, and renumbers the sites after it. */
  public static ProblemSpec remove(Outline outline, int site) {
    ProblemSpec spec = outline.spec();
    for (Section section : Section.values()) {
      if (section.repeated()) {
        List<Table> kept =
            spec.tables(section).stream()
                .flatMap(table -> without(outline, table, site).stream())
                .toList();
        spec = spec.withTables(section, kept);
      }
    }
    spec = relabel(spec, outline.count(), words -> words.remove(site));
    for (Key<?> key : List.of(Keys.INITIAL_DENSITY, Keys.OBSERVABLE)) {
      spec = spec.with(key, renumber(NUMBERED_SITE, spec.get(key), site).orElse(""));
    }
    List<String> levels = writtenLevels(outline);
    levels.remove(site);
    return withSites(outline, gateWithout(spec, site), levels);
  }

  /** Gives some sites a number of levels. A formula stays, and gains the difference. */
  public static ProblemSpec withLevels(Outline outline, List<Integer> sites, int wanted) {
    List<String> levels = writtenLevels(outline);
    Place place = Place.of(Keys.LEVELS);
    Optional<Place> parameter = outline.formulas().holder(place).filter(at -> !at.equals(place));
    if (parameter.isPresent() && sites.size() == outline.count()) {
      return outline.spec().with(parameter.get(), Integer.toString(wanted));
    }
    sites.forEach(
        site -> levels.set(site, plus(levels.get(site), wanted - outline.levels().get(site))));
    return withSites(outline, outline.spec(), levels);
  }

  /** The number or the formula of each site's levels, with 2 for any that is missing or wrong. */
  private static List<String> writtenLevels(Outline outline) {
    List<String> written = Lenient.items(outline.spec().get(Keys.LEVELS));
    List<String> values = Lenient.items(outline.evaluated().get(Keys.LEVELS));
    List<String> levels = new ArrayList<>();
    for (int known : outline.levels()) {
      int item = written.size() == 1 ? 0 : levels.size();
      boolean formula =
          item < written.size()
              && item < values.size()
              && !written.get(item).equals(values.get(item));
      levels.add(formula ? written.get(item) : Integer.toString(known));
    }
    return levels;
  }

  /** A count, which may be a formula, with a whole number added. */
  private static String plus(String count, int more) {
    if (count.matches("\\d{1,6}")) {
      return Integer.toString(Integer.parseInt(count) + more);
    }
    Matcher sum = LAST_TERM.matcher(count);
    String head = sum.matches() ? sum.group(1) : count;
    int last = more + (sum.matches() ? Integer.parseInt(sum.group(2) + sum.group(3)) : 0);
    return last == 0 ? head : head + (last > 0 ? " + " : " - ") + Math.abs(last);
  }

  /** Splits a repeated table in two, so that its term on some sites can take values of its own. */
  public static ProblemSpec separate(Outline outline, Place place, List<Integer> sites) {
    Table table = outline.spec().table(place.section(), place.index());
    Map<Boolean, List<Placement>> parts =
        outline.copies(table).stream()
            .collect(Collectors.partitioningBy(copy -> copy.sites().equals(sites)));
    List<Table> tables = new ArrayList<>(outline.spec().tables(place.section()));
    tables.set(place.index(), only(table, parts.getOrDefault(true, List.of()), i -> i));
    Table uncommented = new Table(table.section(), table.values(), Map.of());
    tables.add(place.index() + 1, only(uncommented, parts.getOrDefault(false, List.of()), i -> i));
    return outline.spec().withTables(place.section(), tables);
  }

  private static Table only(Table table, List<Placement> copies, IntUnaryOperator move) {
    List<Integer> indices =
        copies.stream().flatMapToInt(copy -> copy.index().stream()).map(move).boxed().toList();
    return table.with(Keys.SITES, Lists.join(Outline.numbers(indices)));
  }

  /**
   * Where the number of sites is a parameter, that changes, so that what follows from it follows.
   */
  private static ProblemSpec withSites(Outline outline, ProblemSpec spec, List<String> levels) {
    String text = Set.copyOf(levels).size() == 1 ? levels.get(0) : Lists.join(levels);
    Place sites = Place.of(Keys.SITE_COUNT);
    Optional<Place> holder =
        outline.count() == 0 ? Optional.of(sites) : outline.formulas().holder(sites);
    String count =
        holder.isPresent()
            ? Integer.toString(levels.size())
            : plus(spec.get(sites).strip(), levels.size() - outline.count());
    return spec.with(holder.orElse(sites), count).with(Keys.LEVELS, text.equals("2") ? "" : text);
  }

  /** Changes the states of the target that are written with one word per site. */
  private static ProblemSpec relabel(ProblemSpec spec, int count, Consumer<List<String>> change) {
    UnaryOperator<String> state =
        text ->
            LABEL
                .matcher(text)
                .replaceAll(
                    label -> Matcher.quoteReplacement(relabel(label.group(), count, change)));
    Table target = spec.table(Section.TARGET, 0);
    for (Key<?> key : List.of(Keys.INITIAL, Keys.STATE)) {
      target = target.with(key, state.apply(target.get(key)));
    }
    for (Key<?> key : List.of(Keys.BASIS, Keys.BECOMES)) {
      List<String> states = Lenient.items(target.get(key));
      List<String> changed = states.stream().map(state).toList();
      target = changed.equals(states) ? target : target.with(key, Lists.join(changed));
    }
    return spec.add(target);
  }

  private static String relabel(String label, int count, Consumer<List<String>> change) {
    String separator = label.contains(",") ? "," : "";
    List<String> words =
        new ArrayList<>(List.of(label.strip().split(separator + OUTSIDE_BRACES, 0)));
    if (count < 2
        || words.size() != count
        || (separator.isEmpty() && !label.strip().matches("[-+rl\\d]+"))) {
      return label;
    }
    change.accept(words);
    return String.join(separator, words);
  }

  /** A table that couples two sites, written for two others. Empty for any other table. */
  static Optional<Table> movedTo(Outline outline, Table table, List<Integer> pair) {
    return outline.copies(table).stream()
        .filter(
            copy ->
                table.has(Keys.OPERATOR)
                    && !table.get(Keys.OPERATOR).contains("sum")
                    && copy.sites().size() == 2
                    && outline.couples(table, copy.sites()))
        .findFirst()
        .flatMap(
            copy ->
                Lenient.read(
                    () ->
                        ANY_SITE
                            .matcher(
                                (table.get(Keys.OPERATOR).contains("[{")
                                        ? outline.evaluated(table)
                                        : table)
                                    .get(Keys.OPERATOR))
                            .replaceAll(
                                match -> {
                                  String written =
                                      Objects.requireNonNullElse(match.group(2), match.group(3));
                                  int site =
                                      SiteReference.parse(written)
                                          .resolve(copy.index().orElse(0), outline.count());
                                  return "$1["
                                      + (pair.get(site == copy.sites().get(0) ? 0 : 1) + 1)
                                      + "]";
                                })))
        .map(
            operator ->
                new Table(table.section(), table.values(), Map.of())
                    .without(Keys.SITES)
                    .with(Keys.OPERATOR, operator));
  }

  private static Optional<Table> without(Outline outline, Table table, int site) {
    Optional<Table> kept =
        renumber(NUMBERED_SITE, table.get(Keys.OPERATOR), site)
            .map(text -> table.with(Keys.OPERATOR, text));
    if (table.get(Keys.SITES).contains("{")) {
      List<String> left =
          Lenient.items(table.get(Keys.SITES)).stream()
              .flatMap(item -> renumber(LISTED_SITE, item, site).stream())
              .toList();
      kept = kept.map(t -> t.with(Keys.SITES, Lists.join(left)));
    } else if (table.has(Keys.SITES) && !outline.copies(table).isEmpty()) {
      List<Placement> left =
          outline.copies(table).stream().filter(copy -> !copy.sites().contains(site)).toList();
      kept = kept.filter(any -> !left.isEmpty()).map(t -> only(t, left, i -> i > site ? i - 1 : i));
    }
    if (table.section() == Section.CONTROL
        && !Forms.hasOperator(table)
        && controlWithout(outline, table.get(Keys.NAME).strip(), site).isEmpty()) {
      return Optional.empty();
    }
    List<String> controls = outline.controlNames();
    String strength = table.get(Keys.STRENGTH);
    if (Outline.namesIn(strength).stream()
        .anyMatch(
            name -> controls.contains(name) && controlWithout(outline, name, site).isEmpty())) {
      return Optional.empty();
    }
    kept =
        kept.map(
            t ->
                t.with(
                    Keys.STRENGTH,
                    Formula.replaceNames(
                        strength,
                        name ->
                            controls.contains(name)
                                ? controlWithout(outline, name, site).orElse(name)
                                : name)));
    for (Key<?> key : List.of(Keys.SCALES, Keys.CONTROLS)) {
      List<String> names = Lenient.items(table.get(key));
      List<String> left =
          names.stream().flatMap(name -> controlWithout(outline, name, site).stream()).toList();
      if (!left.equals(names)) {
        kept = kept.filter(any -> !left.isEmpty()).map(t -> t.with(key, Lists.join(left)));
      }
    }
    return kept;
  }

  /**
   * What a control is called once a site has gone, unless it goes too. One in formulas stays while
   * any of their terms does.
   */
  private static Optional<String> controlWithout(Outline outline, String name, int site) {
    List<Placement> copies =
        outline.copies(Section.CONTROL).stream()
            .filter(control -> control.name().equalsIgnoreCase(name))
            .toList();
    if (!copies.isEmpty() && copies.stream().allMatch(control -> control.sites().contains(site))) {
      return Optional.empty();
    }
    return copies.stream().anyMatch(control -> control.index().isPresent())
        ? renumber(CONTROL_COPY, name, site)
        : Optional.of(name);
  }

  /** Drops the gates that are placed on a site, unless none would be left to aim at. */
  private static ProblemSpec gateWithout(ProblemSpec spec, int site) {
    String left =
        Stream.of(spec.get(Keys.GATE).split(";"))
            .flatMap(step -> renumber(GATE_SITE, step, site).stream())
            .collect(Collectors.joining(";"))
            .strip();
    // On a basis, the numbers count its qubits and not the sites.
    return left.isEmpty() || spec.table(Section.TARGET, 0).has(Keys.BASIS)
        ? spec
        : spec.with(Keys.GATE, left);
  }

  /** Lowers the numbers after a site by one; empty if the text names that site itself. */
  private static Optional<String> renumber(Pattern numbers, String text, int site) {
    if (numbers.matcher(text).results().anyMatch(match -> siteOf(match) == site)) {
      return Optional.empty();
    }
    return Optional.of(
        numbers
            .matcher(text)
            .replaceAll(
                match ->
                    siteOf(match) > site
                        ? Matcher.quoteReplacement(match.group(1) + siteOf(match))
                        : "$0"));
  }

  private static int siteOf(MatchResult match) {
    return Integer.parseInt(match.group(2)) - 1;
  }
}
