package org.pulsewright.ui.editor.forms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.Unit;
import org.pulsewright.model.formula.Formula;
import org.pulsewright.model.formula.Quantity;
import org.pulsewright.model.spec.Formulas;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Lenient;
import org.pulsewright.model.spec.ParameterEdits;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.model.spec.TimeGrids;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Numbers;

/** Adds lines and their effects to a problem, and removes them. */
public final class LineEdits {
  /** A response with a reflection: the direct part, the reflection's size and its delay. */
  private static final Pattern REFLECTED =
      Pattern.compile("(.*) \\+ (\\S++) \\* \\(1 \\+ sign\\(t - ([^\\s()]++)\\)\\) / 2.*");

  private final Outline outline;
  private final LineEffect effect;
  private final double bandwidth;
  private final Map<String, String> names = new HashMap<>();
  private ProblemSpec spec;

  private LineEdits(Outline outline, LineEffect effect, double bandwidth) {
    this.outline = outline;
    this.effect = effect;
    this.bandwidth = bandwidth;
    spec = outline.spec();
  }

  /**
   * A new line for those of some controls that have none. If all have one, the effect joins their
   * lines. The change throws an {@link InputException} where those are measured.
   */
  static List<Preset> presets(Outline outline, List<String> controls) {
    return LineEffect.ALL.stream()
        .map(
            effect ->
                new Preset(
                    effect.id(), effect.title(), () -> with(outline, effect).addTo(controls)))
        .toList();
  }

  /**
   * The effects that the formula of one line may gain, and parameters for its times and
   * frequencies.
   */
  static List<Preset> additions(Outline outline, int line) {
    List<Preset> all = new ArrayList<>();
    for (LineEffect effect : LineEffect.ALL) {
      all.add(
          new Preset(
              effect.id(),
              "Add a " + decapitalised(effect.title()),
              () -> with(outline, effect).join(List.of(line))));
    }
    Place response = new Place(Section.LINE, line, Keys.RESPONSE);
    List<Formula.Constant> numbers =
        Lenient.read(
                () -> withUnits(Formula.parse(outline.spec().get(response))).distinct().toList())
            .orElse(List.of());
    if (!numbers.isEmpty()) {
      all.add(
          new Preset(
              "parameters",
              "Give its times and frequencies sliders",
              () -> extracted(outline.spec(), response, numbers)));
    }
    return all;
  }

  /** The numbers of a formula that are neither plain nor zero. */
  private static Stream<Formula.Constant> withUnits(Formula formula) {
    return formula instanceof Formula.Constant number
            && !number.value().isPlain()
            && number.value().value() != 0
        ? Stream.of(number)
        : formula.parts().stream().flatMap(LineEdits::withUnits);
  }

  private static ProblemSpec extracted(
      ProblemSpec before, Place response, List<Formula.Constant> numbers) {
    ProblemSpec spec = before;
    for (Formula.Constant number : numbers) {
      String name =
          ParameterEdits.freeName(
              new Formulas(spec), number.value().timePower() > 0 ? "tau" : "f_line");
      String text =
          spec.get(response)
              .replaceAll(
                  "(?<![\\w.]|\\d[eE][-+])" + Pattern.quote(number.text()) + "(?!\\w)", name);
      spec =
          text.equals(spec.get(response))
              ? spec
              : spec.with(Place.parameter(name), number.text()).with(response, text);
    }
    return spec;
  }

  /**
   * With a low-pass line of about so many Hz on each control that has no line and is not constant.
   */
  public static ProblemSpec withLowPass(Outline outline, double hertz) {
    return new LineEdits(outline, LineEffect.LOW_PASS, Unit.HZ.toInternal(hertz))
        .addTo(driven(outline));
  }

  /** Slices suit electronics whose time constant is about as long. */
  private static LineEdits with(Outline outline, LineEffect effect) {
    double rate = 1 / TimeGrids.of(outline.evaluated()).map(TimeGrid::step).orElse(1.0);
    double hertz = Numbers.parse(Numbers.rounded(Unit.HZ.fromInternal(rate), 1));
    return new LineEdits(outline, effect, Unit.HZ.toInternal(hertz));
  }

  /** The names of the control tables that are not constant. */
  static List<String> driven(Outline outline) {
    List<Table> tables = outline.spec().tables(Section.CONTROL);
    Set<String> constant =
        tables.stream()
            .filter(table -> table.isOn(Keys.CONSTANT))
            .flatMap(table -> outline.controlNames(table).stream())
            .collect(Collectors.toSet());
    return without(
        outline, tables.stream().map(table -> table.get(Keys.NAME).strip()).toList(), constant);
  }

  /** Those of some controls that have no line. */
  public static List<String> withoutLine(Outline outline, List<String> controls) {
    Set<String> carried =
        outline.spec().tables(Section.LINE).stream()
            .flatMap(line -> outline.carriedBy(line).stream())
            .collect(Collectors.toSet());
    return without(outline, controls, carried);
  }

  /** A name stays whole, as x for x1, x2, …, unless it covers a control that is left out. */
  private static List<String> without(Outline outline, List<String> controls, Set<String> left) {
    return controls.stream()
        .filter(name -> !name.isEmpty())
        .flatMap(
            name -> {
              List<String> covered = outline.covered(List.of(name));
              return Collections.disjoint(covered, left)
                  ? Stream.of(name)
                  : covered.stream().filter(copy -> !left.contains(copy));
            })
        .distinct()
        .toList();
  }

  /**
   * The pairs among some controls: those with an I/Q limit, and names that differ as x from y or i
   * from q.
   */
  private static List<List<String>> pairs(Outline outline, List<String> controls) {
    Stream<List<String>> limited =
        outline.spec().tables(Section.PAIR).stream()
            .map(pair -> Lenient.items(pair.get(Keys.CONTROLS)));
    Stream<List<String>> named =
        controls.stream()
            .flatMap(
                name ->
                    Stream.of("xy", "XY", "iq", "IQ")
                        .map(
                            letters ->
                                List.of(
                                    name,
                                    name.replaceFirst(
                                        letters.charAt(0) + "(?=\\d*$)", letters.substring(1)))));
    List<String> free = new ArrayList<>(controls);
    List<List<String>> pairs = new ArrayList<>();
    for (List<String> pair : Stream.concat(limited, named).toList()) {
      if (pair.size() == 2 && !pair.get(0).equals(pair.get(1)) && free.containsAll(pair)) {
        pairs.add(pair);
        free.removeAll(pair);
      }
    }
    return pairs;
  }

  /** Removes a line, with the parameters and the settling time that served only it. */
  public static ProblemSpec remove(Outline outline, int index) {
    return withoutUnused(outline, index, outline.spec().remove(Section.LINE, index));
  }

  /**
   * Puts a measured line at an index, which may be one past the last.
   *
   * @param settle in ns, for a problem that has no settling time
   */
  public static ProblemSpec withMeasured(Outline outline, int index, Table line, double settle) {
    ProblemSpec spec = withoutUnused(outline, index, outline.spec().replace(index, line));
    return spec.get(Keys.SETTLE).isEmpty() && settle > 0
        ? spec.with(Keys.SETTLE, written(new Quantity(settle, Quantity.TIME)))
        : spec;
  }

  /** Drops what only a line's former response used. */
  private static ProblemSpec withoutUnused(Outline before, int index, ProblemSpec changed) {
    Formulas formulas = new Formulas(changed);
    Place settle = Place.of(Keys.SETTLE);
    Set<String> unused =
        new HashSet<>(
            before.formulas().dependencies(new Place(Section.LINE, index, Keys.RESPONSE)));
    unused.remove(Formula.DURATION);
    // A parameter that stays keeps those that it is made of.
    Predicate<Place> stays =
        use ->
            !use.equals(settle)
                && !(use.section() == Section.PARAMETERS && unused.contains(use.key()));
    for (int count = -1; count != unused.size(); ) {
      count = unused.size();
      unused.removeAll(
          unused.stream().filter(name -> formulas.uses(name).stream().anyMatch(stays)).toList());
    }
    Set<String> settling = formulas.dependencies(settle);
    ProblemSpec spec = changed;
    if (!Collections.disjoint(unused, settling)) {
      boolean needed =
          !unused.containsAll(settling)
              || changed.tables(Section.LINE).stream().anyMatch(line -> line.has(Keys.RESPONSE));
      spec =
          spec.with(
              settle,
              needed ? formulas.value(changed.get(settle)).map(LineEdits::written).orElse("") : "");
    }
    for (String name : unused) {
      spec = spec.with(Place.parameter(name), "");
    }
    return spec;
  }

  private ProblemSpec addTo(List<String> controls) {
    List<String> bare = withoutLine(outline, controls);
    if (bare.isEmpty()) {
      List<Table> lines = spec.tables(Section.LINE);
      List<String> wanted = outline.covered(controls);
      return join(
          IntStream.range(0, lines.size())
              .filter(
                  k ->
                      lines.get(k).has(Keys.RESPONSE)
                          && !Collections.disjoint(wanted, outline.carriedBy(lines.get(k))))
              .boxed()
              .toList());
    }
    List<List<String>> pairs = effect.pairResponse().isPresent() ? pairs(outline, bare) : List.of();
    for (List<String> group : pairs.isEmpty() ? List.of(bare) : pairs) {
      // This adds parameters to the spec, so it comes first.
      Table line = extended(Table.of(Section.LINE).with(Keys.LINE_CONTROLS, Lists.join(group)));
      spec = spec.add(line);
    }
    return settled();
  }

  private ProblemSpec join(List<Integer> lines) {
    if (lines.isEmpty()) {
      throw new InputException(
          "A control has at most one line, and a measured one holds all its effects. Remove it to build one from presets.");
    }
    for (int index : lines) {
      Table line = extended(spec.table(Section.LINE, index));
      spec = spec.replace(index, line);
    }
    return settled();
  }

  /** A line with the effect, whose parameters the problem gains. */
  private Table extended(Table line) {
    List<String> controls = Lenient.items(line.get(Keys.LINE_CONTROLS));
    boolean paired =
        effect.pairResponse().isPresent()
            && (line.isOn(Keys.IQ) || pairs(outline, controls).equals(List.of(controls)));
    String factor = named(paired ? effect.pairResponse().orElseThrow() : effect.response());
    String before = line.get(Keys.RESPONSE).strip();
    String after =
        effect.equals(LineEffect.REFLECTION)
            ? reflected(before, named("echo"), named("echo_delay"))
            : product(before, factor);
    return (paired ? line.with(Keys.IQ, "true") : line).with(Keys.RESPONSE, after);
  }

  /** The factor goes into the direct part of a response, so that a reflection has it too. */
  private static String product(String response, String factor) {
    Matcher parts = REFLECTED.matcher(response);
    for (boolean found = parts.matches(); found; found = parts.region(0, parts.end(1)).matches()) {
      String direct = parts.group(1).equals("1") ? "" : parts.group(1);
      if (reflected(direct, parts.group(2), parts.group(3)).equals(response)) {
        return reflected(product(direct, factor), parts.group(2), parts.group(3));
      }
    }
    return response.isEmpty() ? factor : enclosed(response) + " * " + enclosed(factor);
  }

  private static String reflected(String direct, String size, String delay) {
    String echo =
        Formula.replaceNames(
            LineEffect.REFLECTION.response(),
            name -> Map.of("echo", size, "echo_delay", delay).getOrDefault(name, name));
    String delayed =
        Formula.replaceNames(
            direct, name -> name.equals(Formula.TIME) ? "max(t - " + delay + ", 0 ns)" : name);
    return direct.isEmpty() ? "1 + " + echo : direct + " + " + echo + " * " + enclosed(delayed);
  }

  private static String enclosed(String formula) {
    return Signed.isSum(formula) ? "(" + formula + ")" : formula;
  }

  /** A settling time that follows from the lines' parameters grows by that of the effect. */
  private ProblemSpec settled() {
    String before = spec.get(Keys.SETTLE).strip();
    Set<String> used = outline.formulas().dependencies(Place.of(Keys.SETTLE));
    boolean follows =
        used.stream()
            .anyMatch(name -> !name.equals(Formula.DURATION) && outline.isInResponse(name));
    if (effect.settle().isEmpty() || !(before.isEmpty() || follows)) {
      return spec;
    }
    String settle = named(effect.settle());
    return spec.with(Keys.SETTLE, before.isEmpty() ? settle : before + " + " + settle);
  }

  /** One of the effect's formulas, with a parameter of the problem for each of its numbers. */
  private String named(String formula) {
    Set<String> used = Formula.parse(formula).names();
    for (LineEffect.Parameter parameter : effect.parameters()) {
      if (used.contains(parameter.name()) && !names.containsKey(parameter.name())) {
        add(parameter);
      }
    }
    return Formula.replaceNames(formula, name -> names.getOrDefault(name, name));
  }

  private void add(LineEffect.Parameter parameter) {
    String name = ParameterEdits.freeName(new Formulas(spec), parameter.name());
    Quantity rate = Quantity.internalUnit(Unit.Kind.FREQUENCY);
    Quantity duration =
        outline
            .formulas()
            .value(Formula.DURATION)
            .orElse(new Quantity(100 / bandwidth, Quantity.TIME));
    Quantity start =
        Formula.parse(parameter.start())
            .evaluate(
                word ->
                    word.equals(LineEffect.BANDWIDTH)
                        ? rate.withValue(rate.value() * bandwidth)
                        : duration);
    Table table = spec.table(Section.PARAMETERS, 0).with(name, written(start));
    Map<String, Table.Comment> comments = new HashMap<>(table.comments());
    comments.put(name, new Table.Comment(List.of(), "# " + parameter.meaning()));
    spec = spec.add(new Table(Section.PARAMETERS, table.values(), comments));
    names.put(parameter.name(), name);
  }

  private static String written(Quantity value) {
    return value.withValue(Numbers.parse(Numbers.rounded(value.value(), 2))).toString();
  }

  private static String decapitalised(String title) {
    return Character.toLowerCase(title.charAt(0)) + title.substring(1);
  }
}
