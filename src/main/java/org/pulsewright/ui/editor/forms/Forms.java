package org.pulsewright.ui.editor.forms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pulsewright.model.Sites;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.Unit;
import org.pulsewright.model.expression.OperatorExpression;
import org.pulsewright.model.formula.Quantity;
import org.pulsewright.model.spec.Key;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Lenient;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.Placement;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.model.spec.TimeGrids;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.text.Numbers;

/** Which fields a table shows, and how it turns into the other ways of saying the same. */
public final class Forms {
  private Forms() {}

  /** The keys that a table has, and those of its section but for the other ways and the extras. */
  public static Set<Key<?>> keys(Table table) {
    Set<Key<?>> keys = new HashSet<>(table.section().keys());
    keys.removeIf(key -> key.extra().isPresent());
    keepOne(
        keys,
        table,
        List.of(
            List.of(Keys.MATRIX),
            List.of(Keys.SCALES),
            List.of(Keys.PARAMETER),
            List.of(Keys.OPERATOR)));
    keepOne(
        keys,
        table,
        List.of(List.of(Keys.RESPONSE_STEP, Keys.RESPONSE_SAMPLES), List.of(Keys.RESPONSE)));
    if (table.section() == Section.CONTROL) {
      if (!hasOperator(table)) {
        keys.remove(Keys.OPERATOR);
      }
      if (amplitudeKind(table) == Unit.Kind.FREQUENCY) {
        keys.remove(Keys.UNIT);
      }
    }
    if (Lenient.items(table.get(Keys.LINE_CONTROLS)).size() != 2) {
      keys.remove(Keys.IQ);
    }
    keepOne(keys, table, List.of(List.of(Keys.MIN, Keys.MAX), List.of(Keys.LIMIT)));
    keepOne(
        keys,
        table,
        List.of(
            List.of(Keys.FREQUENCIES, Keys.DENSITIES),
            List.of(Keys.CORRELATION_TIME),
            List.of(Keys.SPECTRUM, Keys.BAND)));
    if (Placement.isLifetimes(table)) {
      keys.removeAll(List.of(Keys.OPERATOR, Keys.TIME, Keys.LOST));
    } else {
      keys.removeAll(List.of(Keys.T1, Keys.T2, Keys.THERMAL));
      if (Lenient.operator(table, 1).filter(OperatorExpression::usesIndex).isEmpty()) {
        keys.remove(Keys.SITES);
      }
    }
    if (table.has(Keys.FREQUENCY) || table.has(Keys.PHASE)) {
      keys.add(Keys.FREQUENCY);
    } else {
      keys.remove(Keys.PHASE);
    }
    if (table.has(Keys.RATE)) {
      keys.removeAll(List.of(Keys.STEP, Keys.SLICES));
    }
    if (table.section() == Section.TARGET) {
      keys.removeAll(TargetForms.otherKeys(table));
    }
    table.section().keys().stream().filter(table::has).forEach(keys::add);
    return keys;
  }

  static boolean hasOperator(Table table) {
    return table.has(Keys.OPERATOR) || table.has(Keys.MATRIX);
  }

  /** What the amplitudes of a control are, given its table without formulas. */
  static Unit.Kind amplitudeKind(Table control) {
    boolean plainLimit =
        Stream.of(Keys.LIMIT, Keys.MIN, Keys.MAX)
            .anyMatch(
                key -> Lenient.read(() -> Unit.Kind.PLAIN.parse(control.get(key))).isPresent());
    return !hasOperator(control) && (plainLimit || control.has(Keys.UNIT))
        ? Unit.Kind.PLAIN
        : Unit.Kind.FREQUENCY;
  }

  /** Of several ways to say one thing, keeps the first that the table uses, or else the last. */
  private static void keepOne(Set<Key<?>> keys, Table table, List<List<Key<?>>> ways) {
    List<Key<?>> used =
        ways.stream()
            .filter(way -> way.stream().anyMatch(table::has))
            .findFirst()
            .orElse(ways.get(ways.size() - 1));
    ways.stream().filter(way -> !way.equals(used)).forEach(keys::removeAll);
  }

  public static boolean hasAlternatives(Section section) {
    return section == Section.LINE || (section.repeated() && section.holds(Keys.MATRIX));
  }

  /** The other forms of the table at a place, for its menu. */
  public static List<Preset> alternatives(Outline outline, Place place) {
    Table table = outline.spec().table(place.section(), place.index());
    Menu menu = new Menu(outline.spec(), place.index(), new ArrayList<>());
    StartingValues values = new StartingValues(outline.evaluated());
    if (table.section() == Section.LINE) {
      if (table.has(Keys.RESPONSE_SAMPLES)) {
        menu.add(
            "as-formula",
            "Replace the samples by a formula",
            () ->
                table.without(Keys.RESPONSE_STEP, Keys.RESPONSE_SAMPLES).with(Keys.RESPONSE, "1"));
        return menu.entries();
      }
      return LineEdits.additions(outline, place.index());
    }
    boolean bare = table.section() == Section.CONTROL && !hasOperator(table);
    Unit.Kind kind = amplitudeKind(outline.evaluated(table));
    if (table.has(Keys.MATRIX)) {
      menu.add(
          "as-operator",
          "Replace the matrix by an operator",
          () -> table.without(Keys.MATRIX).with(Keys.OPERATOR, "Z[1]"));
    } else if (Placement.isLifetimes(table)) {
      menu.add("as-jump", "Replace by a jump operator", () -> asJump(table));
    } else if (bare && kind == Unit.Kind.FREQUENCY) {
      menu.add("as-operator", "Give it an operator", () -> table.with(Keys.OPERATOR, "X[1]"));
    } else if (table.has(Keys.OPERATOR)) {
      menu.add("as-matrix", "Write as a matrix", () -> asMatrix(outline, table));
    }
    if (table.section() == Section.CONTROL) {
      if (keys(table).contains(Keys.LIMIT)) {
        menu.add("as-range", "Use a min and a max", () -> asRange(table, kind));
      } else {
        menu.add("as-limit", "Use one limit", () -> asLimit(table));
      }
    }
    for (Key<?> key : table.section().keys()) {
      key.extra()
          .ifPresent(
              extra -> {
                if (bare
                    && !table.has(key)
                    && (key.equals(Keys.FREQUENCY) || key.equals(Keys.ENVELOPE))) {
                  return;
                }
                if (key.equals(Keys.FREQUENCY)) {
                  menu.toggle(table.without(Keys.PHASE), key, extra, values.carrier());
                } else if (key.equals(Keys.IDLE)) {
                  menu.toggle(table, key, extra, kind.format(0));
                } else if (key.equals(Keys.SLEW)) {
                  menu.toggle(table, key, extra, slew(outline, outline.evaluated(table), kind));
                } else {
                  menu.toggle(table, key, extra, extra.start());
                }
              });
    }
    if (table.section() == Section.NOISE) {
      Table blank =
          table.without(
              Keys.SPECTRUM, Keys.BAND, Keys.CORRELATION_TIME, Keys.FREQUENCIES, Keys.DENSITIES);
      if (!table.has(Keys.BAND)) {
        menu.add("one-over-f", "Use a 1/f spectrum", () -> values.oneOverF(blank));
      }
      if (!table.has(Keys.CORRELATION_TIME)) {
        menu.add("correlated", "Use a correlation time", () -> values.correlated(blank));
      }
      if (!table.has(Keys.FREQUENCIES)) {
        menu.add("measured", "Type in a measured spectrum", () -> values.measured(blank));
      }
    }
    return menu.entries();
  }

  /** The change from a step or slices to the sample rate that they come to, or back to slices. */
  public static Preset otherGrid(Outline outline) {
    Optional<TimeGrid> grid = TimeGrids.of(outline.evaluated());
    Table pulse = outline.spec().table(Section.PULSE, 0);
    Key.Extra rate = Keys.RATE.extra().orElseThrow();
    Table changed =
        pulse.has(Keys.RATE)
            ? pulse
                .without(Keys.RATE)
                .with(Keys.SLICES, grid.map(known -> Integer.toString(known.slices())).orElse(""))
            : pulse
                .without(Keys.STEP, Keys.SLICES)
                .with(Keys.RATE, grid.map(Forms::sampleRate).orElse(rate.start()));
    return new Preset(
        "rate",
        pulse.has(Keys.RATE) ? rate.dropping() : rate.adding(),
        () -> outline.spec().add(changed));
  }

  /** Adds a settling time of a few slices, or drops it. */
  public static Preset otherSettling(Outline outline) {
    Key.Extra extra = Keys.SETTLE.extra().orElseThrow();
    boolean has = !outline.spec().get(Keys.SETTLE).isEmpty();
    return new Preset(
        "settle",
        has ? extra.dropping() : extra.adding(),
        () -> outline.spec().with(Keys.SETTLE, has ? "" : fewSlices(outline)));
  }

  /** From zero to the limit in a few slices. */
  private static String slew(Outline outline, Table control, Unit.Kind kind) {
    double most =
        Stream.of(Keys.LIMIT, Keys.MIN, Keys.MAX)
            .flatMap(key -> Lenient.read(() -> Math.abs(kind.parse(control.get(key)))).stream())
            .filter(limit -> limit > 0)
            .max(Double::compare)
            .orElse(1.0);
    return kind.format(most) + " / " + fewSlices(outline);
  }

  private static String fewSlices(Outline outline) {
    double step = TimeGrids.of(outline.evaluated()).map(TimeGrid::step).orElse(1.0);
    return Unit.Kind.TIME.format(Numbers.parse(Numbers.rounded(4 * step, 2)));
  }

  private static String sampleRate(TimeGrid grid) {
    return new Quantity(1 / grid.step(), Quantity.FREQUENCY).toString().replace("Hz", "S/s");
  }

  /** Entries that each replace one table of a problem. */
  private record Menu(ProblemSpec spec, int index, List<Preset> entries) {
    void add(String id, String title, Supplier<Table> changed) {
      entries.add(new Preset(id, title, () -> spec.replace(index, changed.get())));
    }

    /** Gives an optional key a starting value, or removes it. */
    void toggle(Table table, Key<?> key, Key.Extra extra, String value) {
      add(
          key.name(),
          table.has(key) ? extra.dropping() : extra.adding(),
          () -> table.with(key, table.has(key) ? "" : value));
    }
  }

  private static Table asJump(Table table) {
    return table
        .without(Keys.T1, Keys.T2, Keys.THERMAL)
        .with(Keys.OPERATOR, table.has(Keys.T1) ? "a[i]" : "N[i]")
        .with(Keys.TIME, table.get(table.has(Keys.T1) ? Keys.T1 : Keys.T2));
  }

  /**
   * The copies of a repeated drift add up. Those of other tables are apart, so the first serves.
   */
  private static Table asMatrix(Outline outline, Table table) {
    Supplier<Matrix> dense =
        () -> {
          Sites sites = new Sites(outline.levels());
          OperatorExpression operator =
              OperatorExpression.parse(outline.evaluated(table).get(Keys.OPERATOR), sites.count());
          return outline.copies(table).stream()
              .limit(table.section() == Section.DRIFT ? Long.MAX_VALUE : 1)
              .map(copy -> operator.build(copy.index().orElse(0), sites).dense(sites))
              .reduce(Matrix.zero(sites.dimension(), sites.dimension()), Matrix::plus);
        };
    return table
        .without(Keys.OPERATOR, Keys.SITES)
        .with(
            Keys.MATRIX,
            MatrixText.of(
                outline.levels().stream().mapToDouble(n -> n).reduce(1, (a, b) -> a * b), dense));
  }

  private static Table asRange(Table table, Unit.Kind kind) {
    String limit = table.has(Keys.LIMIT) ? table.get(Keys.LIMIT).strip() : kind.format(0);
    boolean sum =
        limit.matches(".*[-+−].*") && Lenient.read(() -> kind.parseNotNegative(limit)).isEmpty();
    return table
        .without(Keys.LIMIT)
        .with(Keys.MIN, sum ? "-(" + limit + ")" : "-" + limit)
        .with(Keys.MAX, limit);
  }

  private static Table asLimit(Table table) {
    return table.with(Keys.LIMIT, table.get(Keys.MAX)).without(Keys.MIN, Keys.MAX);
  }
}
