package org.pulsewright.files.example;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.model.spec.Key;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;

/** Lays the tables of one problem file over those of another. */
final class Overlay {
  /** A problem has only one of these. */
  private static final List<String> GRID =
      Stream.of(Keys.STEP, Keys.SLICES, Keys.RATE).map(Key::name).toList();

  private Overlay() {}

  /**
   * A table of the overlay sets its keys in the problem's tables of the same section and, where
   * those repeat, of the same name. One that meets none is added. The problem keeps its own title.
   */
  static ProblemSpec apply(ProblemSpec overlay, ProblemSpec problem) {
    ProblemSpec result = problem;
    for (Table table : overlay.tables()) {
      if (table.section() == Section.TOP) {
        continue;
      }
      List<Table> own = problem.tables(table.section());
      int[] met = IntStream.range(0, own.size()).filter(i -> meets(table, own.get(i))).toArray();
      for (int index : met) {
        result = result.replace(index, merged(result.table(table.section(), index), table));
      }
      if (met.length == 0) {
        result = result.add(table);
      }
    }
    return result;
  }

  private static boolean meets(Table over, Table under) {
    return !over.section().repeated()
        || (over.has(Keys.NAME) && over.get(Keys.NAME).equals(under.get(Keys.NAME)));
  }

  private static Table merged(Table under, Table over) {
    Map<String, String> values = new LinkedHashMap<>(under.values());
    Map<String, Table.Comment> comments = new HashMap<>(under.comments());
    if (over.section() == Section.PULSE && GRID.stream().anyMatch(over::has)) {
      GRID.forEach(values::remove);
      GRID.forEach(comments::remove);
    }
    values.putAll(over.values());
    comments.putAll(over.comments());
    return new Table(under.section(), values, comments);
  }
}
