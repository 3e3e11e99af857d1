package org.pulsewright.ui.editor.forms;

import java.util.Locale;
import java.util.Map;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ParameterEdits;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.Table;

/** Proposes a name for a number that becomes a parameter. */
public final class ParameterNames {
  /** By the title of a drift. Others are called by the first word of theirs. */
  private static final Map<String, String> DRIFTS =
      Map.of(
          "XY coupling",
          "g",
          "Exchange coupling",
          "g",
          "Heisenberg coupling",
          "j",
          "Dispersive shift",
          "chi",
          "Zero-field splitting",
          "splitting",
          "Drift term",
          "strength");

  private ParameterNames() {}

  public static String proposed(Outline outline, Place place) {
    Table table = outline.evaluated().table(place.section(), place.index());
    String title = UsualTerms.titleOf(table);
    String stem =
        place.is(Keys.STRENGTH)
            ? DRIFTS.getOrDefault(title, title.split(" ", 2)[0].toLowerCase(Locale.ROOT))
            : place.is(Keys.TIME) ? "lifetime" : place.key();
    boolean several = table.has(Keys.NAME) && outline.spec().tables(place.section()).size() > 1;
    return ParameterEdits.freeName(
        outline.formulas(),
        several ? stem + "_" + table.get(Keys.NAME).strip().replaceAll("[^\\p{L}\\d]", "_") : stem);
  }
}
