package org.pulsewright.model.spec;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pulsewright.model.Limits;
import org.pulsewright.model.formula.Formula;
import org.pulsewright.model.formula.Measurement;
import org.pulsewright.model.formula.Quantity;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Numbers;

/**
 * The formulas of a problem, valid or not: where they stand, which names they use, and what they
 * come to. An instance evaluates the problem once, and is for one thread.
 */
public final class Formulas {
  /** What stands before a site, a ket's label or an exponent. */
  private static final Pattern BEFORE_WHOLE_NUMBER =
      Pattern.compile("(?:[\\p{L}|)†]\\[[^\\]]*+|[|<⟨][^|>⟩(\\[]*+|\\^ *+)$");

  private static final Pattern BEFORE_AMPLITUDE = Pattern.compile("(?i)coherent *+\\([^)]*+$");

  /** Keys that name parameters, though no value is put in their place. */
  private static final List<Key<?>> READ_BY_THEIR_RULES =
      List.of(Keys.PARAMETER, Keys.SLEW, Keys.RESPONSE);

  /** Added to a whole number, to see whether a count then stops being whole. */
  private static final double FRACTION = 0.137;

  private final ProblemSpec spec;
  private final ProblemSpec evaluated;
  private final ParameterValues values;

  /** The parameters, and T, that each place names. */
  private final Map<Place, Set<String>> names = new LinkedHashMap<>();

  private final Map<Place, Optional<Measurement>> numbers = new HashMap<>();
  private final Map<String, Boolean> counts = new HashMap<>();

  public Formulas(ProblemSpec spec) {
    this.spec = spec;
    Substitution substitution = new Substitution(spec);
    this.evaluated = substitution.evaluated();
    this.values = substitution.scope();
    Map<Section, Integer> seen = new EnumMap<>(Section.class);
    Set<String> parameters = spec.parameters().keySet();
    for (Table table : spec.tables()) {
      int index = seen.merge(table.section(), 1, Integer::sum) - 1;
      table
          .values()
          .forEach(
              (key, text) -> {
                Place place = new Place(table.section(), index, key);
                replaceNames(
                    place,
                    text,
                    name -> {
                      if (parameters.contains(name) || name.equals(Formula.DURATION)) {
                        names.computeIfAbsent(place, any -> new LinkedHashSet<>()).add(name);
                      }
                      return name;
                    });
              });
    }
  }

  public ProblemSpec spec() {
    return spec;
  }

  /** As {@link ProblemSpec#evaluated}. */
  public ProblemSpec evaluated() {
    return evaluated;
  }

  /** The value of a formula, such as a parameter's name or T, unless it has a fault. */
  public Optional<Quantity> value(String formula) {
    return Lenient.read(() -> values.evaluate(formula));
  }

  /** The value at a place, where it is written as one number with a known unit or none. */
  public Optional<Measurement> number(Place place) {
    return numbers.computeIfAbsent(
        place, at -> Lenient.read(() -> Measurement.parse(spec.get(at))).flatMap(number -> number));
  }

  /** Whether a place is a strength that holds the time or a control. */
  public boolean usesSignals(Place place) {
    return place.is(Keys.STRENGTH) && values.usesSignals(spec.get(place));
  }

  public boolean isFormula(Place place) {
    return place.section() == Section.PARAMETERS
        ? number(place).isEmpty()
        : names.containsKey(place) || !spec.get(place).equals(evaluated.get(place));
  }

  /** The places whose formulas hold a name, in the order of the file. */
  public List<Place> uses(String name) {
    return names.keySet().stream().filter(place -> namesAt(place).contains(name)).toList();
  }

  /** Whether any key outside [parameters] uses a name, directly or through parameters. */
  public boolean reachesAKey(String name) {
    return names.keySet().stream()
        .anyMatch(
            place -> place.section() != Section.PARAMETERS && dependencies(place).contains(name));
  }

  /** The names that a place uses, directly or through parameters. */
  public Set<String> dependencies(Place place) {
    Set<String> found = new LinkedHashSet<>();
    Deque<String> waiting = new ArrayDeque<>(namesAt(place));
    while (!waiting.isEmpty()) {
      String name = waiting.remove();
      if (found.add(name)) {
        waiting.addAll(namesAt(Place.parameter(name)));
      }
    }
    return found;
  }

  /**
   * Where the number of a place is written: there, or in the parameter that it only names. Empty
   * for any other formula.
   */
  public Optional<Place> holder(Place place) {
    Place parameter = Place.parameter(spec.get(place).strip());
    return isFormula(place)
        ? Optional.of(parameter).filter(at -> number(at).isPresent())
        : Optional.of(place);
  }

  /** The keys whose value, or an item of it, is just a parameter's name. */
  public List<Place> keysEqualTo(String name) {
    return uses(name).stream()
        .filter(
            place ->
                place.declaration().isPresent() && Lenient.items(spec.get(place)).contains(name))
        .toList();
  }

  /** Whether a parameter must stay whole, since a count, a site or a label follows from it. */
  public boolean isCount(String name) {
    return counts.computeIfAbsent(name, this::mustStayWhole);
  }

  private boolean mustStayWhole(String name) {
    Optional<Double> whole =
        number(Place.parameter(name))
            .filter(number -> number.symbol().isEmpty() && isWhole(number.number()))
            .map(Measurement::number);
    if (whole.isEmpty()) {
      return false;
    }
    ParameterValues moved =
        new ParameterValues(
            spec.with(Place.parameter(name), Numbers.exact(whole.get() + FRACTION)));
    return names.keySet().stream()
        .filter(place -> dependencies(place).contains(name))
        .flatMap(place -> wholeFormulas(place).stream())
        .flatMap(formula -> Lenient.read(() -> moved.evaluate(formula)).stream())
        .anyMatch(value -> !isWhole(value.value()));
  }

  private static boolean isWhole(double number) {
    return Math.abs(number - Math.rint(number)) < 1e-9;
  }

  /** The formulas at a place that must come to whole numbers. */
  private List<String> wholeFormulas(Place place) {
    String text = spec.get(place);
    if (measure(place) != ValueType.Measure.NOTATION) {
      return measure(place) == ValueType.Measure.COUNT ? Lenient.items(text) : List.of();
    }
    if (text.length() > Limits.EXPRESSION_LENGTH) {
      return List.of();
    }
    boolean state = (place.is(Keys.INITIAL) || place.is(Keys.STATE)) && !Lists.isList(text);
    boolean labels =
        (state || place.is(Keys.SITES) || place.is(Keys.BASIS) || place.is(Keys.BECOMES))
            && !text.contains("|");
    return Substitution.BRACES
        .matcher(text)
        .results()
        .filter(
            braces -> {
              String before =
                  Substitution.BRACES.matcher(text.substring(0, braces.start())).replaceAll("0");
              return labels
                  ? !BEFORE_AMPLITUDE.matcher(before).find()
                  : BEFORE_WHOLE_NUMBER.matcher(before).find();
            })
        .map(braces -> braces.group(1))
        .toList();
  }

  /**
   * Gives a key another number and changes no other key. The number goes into the parameter that
   * the key names, if nothing else uses that.
   */
  public ProblemSpec withNumber(Place place, String text) {
    return spec.with(
        holder(place).filter(at -> uses(at.key()).equals(List.of(place))).orElse(place), text);
  }

  private Set<String> namesAt(Place place) {
    return names.getOrDefault(place, Set.of());
  }

  /** Replaces the words in those parts of a value that are formulas. */
  static String replaceNames(Place place, String text, UnaryOperator<String> replacement) {
    if (measure(place) != ValueType.Measure.NOTATION) {
      return measure(place) == ValueType.Measure.NONE
          ? text
          : Formula.replaceNames(text, replacement);
    }
    Function<MatchResult, String> within =
        part -> Matcher.quoteReplacement(Formula.replaceNames(part.group(), replacement));
    String braces = Substitution.BRACES.matcher(text).replaceAll(within);
    return place.is(Keys.GATE) && text.length() <= Limits.EXPRESSION_LENGTH
        ? Substitution.ANGLE.matcher(braces).replaceAll(within)
        : braces;
  }

  private static ValueType.Measure measure(Place place) {
    return place.section() == Section.PARAMETERS || READ_BY_THEIR_RULES.stream().anyMatch(place::is)
        ? ValueType.Measure.PLAIN
        : place.declaration().map(key -> key.type().measure()).orElse(ValueType.Measure.NONE);
  }
}
