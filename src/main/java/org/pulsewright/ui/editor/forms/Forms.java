package org.pulsewright.ui.editor.forms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pulsewright.model.Sites;
import org.pulsewright.model.expression.OperatorExpression;
import org.pulsewright.model.spec.Lenient;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.Placement;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.numerics.linalg.Matrix;

/** Which fields a table shows, and how it turns into the other ways of saying the same. */
public final class Forms {
  private Forms() {}

  /** The keys that a table has, and those that its form asks for. */
  public static Set<String> keys(Table table) {
    Set<String> keys = new HashSet<>(table.values().keySet());
    String operator = table.has("matrix") ? "matrix" : table.has("scales") ? "scales" : "operator";
    boolean range = table.has("min") || table.has("max");
    keys.addAll(
        switch (table.section()) {
          case DRIFT -> List.of(operator, "strength");
          case CONTROL ->
              range ? List.of("name", operator, "min", "max") : List.of("name", operator, "limit");
          case DECOHERENCE ->
              Placement.isLifetimes(table)
                  ? List.of("t1", "t2", "thermal", "sites")
                  : List.of(operator, "time", "lost");
          case UNCERTAINTY -> List.of("name", operator, "sigma", "distribution");
          case NOISE ->
              Stream.concat(Stream.of("name", operator, "sigma"), spectrumKeys(table).stream())
                  .toList();
          case TARGET -> TargetForms.keys(table);
          default -> table.section().keys();
        });
    if (Lenient.operator(table).filter(OperatorExpression::usesIndex).isPresent()) {
      keys.add("sites");
    }
    if (table.has("frequency") || table.has("phase")) {
      keys.addAll(List.of("frequency", "phase"));
    }
    return keys;
  }

  private static List<String> spectrumKeys(Table noise) {
    if (noise.has("frequencies") || noise.has("densities")) {
      return List.of("frequencies", "densities");
    }
    return noise.has("correlation_time")
        ? List.of("correlation_time")
        : List.of("spectrum", "band");
  }

  public static boolean hasAlternatives(Section section) {
    return section.repeated() && section.keys().contains("matrix");
  }

  /** The other forms of the table at a place, for its menu. */
  public static List<Preset> alternatives(Outline outline, Place place) {
    Table table = outline.spec().table(place.section(), place.index());
    Menu menu = new Menu(outline.spec(), place.index(), new ArrayList<>());
    StartingValues values = new StartingValues(outline.spec());
    if (table.has("matrix")) {
      menu.add(
          "as-operator",
          "Replace the matrix by an operator",
          () -> table.without("matrix").with("operator", "Z[1]"));
    } else if (Placement.isLifetimes(table)) {
      menu.add("as-jump", "Replace by a jump operator", () -> asJump(table));
    } else if (!table.has("scales")) {
      menu.add("as-matrix", "Write as a matrix", () -> asMatrix(outline, table));
    }
    if (table.section() == Section.CONTROL) {
      if (keys(table).contains("limit")) {
        menu.add("as-range", "Use a min and a max", () -> asRange(table));
      } else {
        menu.add("as-limit", "Use one limit", () -> asLimit(table));
      }
      menu.toggle(table, "constant", "true", "Keep it constant", "Let it vary");
    }
    if (table.section().keys().contains("envelope")) {
      menu.toggle(
          table.without("phase"),
          "frequency",
          values.carrier(),
          "Add a carrier",
          "Drop the carrier");
      menu.toggle(table, "envelope", "[0, 1, 0]", "Add an envelope", "Drop the envelope");
    }
    if (table.section() == Section.UNCERTAINTY) {
      menu.toggle(table, "weight", "1", "Give it a weight", "Drop its weight");
    }
    if (table.section() == Section.NOISE) {
      Table bare =
          table.without("spectrum", "band", "correlation_time", "frequencies", "densities");
      if (!table.has("band")) {
        menu.add("one-over-f", "Use a 1/f spectrum", () -> values.oneOverF(bare));
      }
      if (!table.has("correlation_time")) {
        menu.add("correlated", "Use a correlation time", () -> values.correlated(bare));
      }
      if (!table.has("frequencies")) {
        menu.add("measured", "Type in a measured spectrum", () -> values.measured(bare));
      }
    }
    return menu.entries();
  }

  /** Entries that each replace one table of a problem. */
  private record Menu(ProblemSpec spec, int index, List<Preset> entries) {
    void add(String id, String title, Supplier<Table> changed) {
      entries.add(new Preset(id, title, () -> spec.replace(index, changed.get())));
    }

    /** Gives an optional key a starting value, or removes it. */
    void toggle(Table table, String key, String value, String adding, String dropping) {
      add(
          key,
          table.has(key) ? dropping : adding,
          () -> table.with(key, table.has(key) ? "" : value));
    }
  }

  private static Table asJump(Table table) {
    return table
        .without("t1", "t2", "thermal")
        .with("operator", table.has("t1") ? "a[i]" : "N[i]")
        .with("time", table.get(table.has("t1") ? "t1" : "t2"));
  }

  /**
   * The copies of a repeated drift add up. Those of other tables are apart, so the first serves.
   */
  private static Table asMatrix(Outline outline, Table table) {
    Supplier<Matrix> dense =
        () -> {
          Sites sites = new Sites(outline.levels());
          OperatorExpression operator = OperatorExpression.parse(table.get("operator"));
          return outline.copies(table).stream()
              .limit(table.section() == Section.DRIFT ? Long.MAX_VALUE : 1)
              .map(copy -> operator.build(copy.index().orElse(0), sites).dense(sites))
              .reduce(Matrix.zero(sites.dimension(), sites.dimension()), Matrix::plus);
        };
    return table
        .without("operator", "sites")
        .with(
            "matrix",
            MatrixText.of(
                outline.levels().stream().mapToDouble(n -> n).reduce(1, (a, b) -> a * b), dense));
  }

  private static Table asRange(Table table) {
    String limit = table.has("limit") ? table.get("limit").strip() : "0 MHz";
    return table.without("limit").with("min", "-" + limit).with("max", limit);
  }

  private static Table asLimit(Table table) {
    return table.with("limit", table.get("max")).without("min", "max");
  }
}
