package org.pulsewright.ui.editor.forms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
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
                  ? List.of("t1", "t2", "sites")
                  : List.of(operator, "time");
          case UNCERTAINTY -> List.of("name", operator, "sigma", "distribution");
          case TARGET -> TargetForms.Kind.of(table).keys();
          default -> table.section().keys();
        });
    if (Lenient.operator(table).filter(OperatorExpression::usesIndex).isPresent()) {
      keys.add("sites");
    }
    return keys;
  }

  public static boolean hasAlternatives(Section section) {
    return section.repeated() && section.keys().contains("matrix");
  }

  /** The other forms of the table at a place, for its menu. */
  public static List<Preset> alternatives(Outline outline, Place place) {
    ProblemSpec spec = outline.spec();
    Table table = spec.table(place.section(), place.index());
    Function<Supplier<Table>, Supplier<ProblemSpec>> put =
        changed -> () -> spec.replace(place.index(), changed.get());
    List<Preset> all = new ArrayList<>();
    if (table.has("matrix")) {
      Table written = table.with("matrix", "").with("operator", "Z[1]");
      all.add(
          new Preset("as-operator", "Replace the matrix by an operator", put.apply(() -> written)));
    } else if (Placement.isLifetimes(table)) {
      Table jump =
          table.with("t1", "").with("t2", "").with("operator", table.has("t1") ? "a[i]" : "N[i]");
      String time = table.get(table.has("t1") ? "t1" : "t2");
      all.add(
          new Preset(
              "as-jump", "Replace by a jump operator", put.apply(() -> jump.with("time", time))));
    } else if (!table.has("scales")) {
      all.add(
          new Preset("as-matrix", "Write as a matrix", put.apply(() -> asMatrix(outline, table))));
    }
    if (table.section() == Section.CONTROL) {
      all.add(
          keys(table).contains("limit")
              ? new Preset("as-range", "Use a min and a max", put.apply(() -> asRange(table)))
              : new Preset("as-limit", "Use one limit", put.apply(() -> asLimit(table))));
    }
    if (table.section() == Section.UNCERTAINTY) {
      String weight = table.has("weight") ? "" : "1";
      String title = weight.isEmpty() ? "Drop its weight" : "Give it a weight";
      all.add(new Preset("weigh", title, put.apply(() -> table.with("weight", weight))));
    }
    return all;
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
        .with("operator", "")
        .with("sites", "")
        .with("matrix", MatrixText.of(outline, dense));
  }

  private static Table asRange(Table table) {
    String limit = table.has("limit") ? table.get("limit").strip() : "0 MHz";
    return table.with("limit", "").with("min", "-" + limit).with("max", limit);
  }

  private static Table asLimit(Table table) {
    return table.with("limit", table.get("max")).with("min", "").with("max", "");
  }
}
