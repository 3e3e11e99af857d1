package org.pulsewright.ui.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pulsewright.model.spec.Key;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.Placement;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.ui.editor.forms.FormulaValues;
import org.pulsewright.ui.editor.forms.TargetForms;
import org.pulsewright.ui.editor.forms.UsualTerms;

/** A fold of the editor, and the sections of a problem file that it holds. */
enum Topic {
  HAMILTONIAN("Hamiltonian"),
  PARAMETERS("Parameters", Section.PARAMETERS),
  QUBITS("Qubits, couplings", Section.SYSTEM, Section.DRIFT),
  CONTROLS("Controls", Section.CONTROL, Section.LINE),
  DECOHERENCE("Decoherence", Section.DECOHERENCE),
  UNCERTAINTIES("Uncertainties", Section.UNCERTAINTY),
  NOISE("Noise", Section.NOISE),
  TARGET("Target", Section.TARGET),
  PULSE("Pulse", Section.PULSE, Section.PAIR),
  OPTIMISER("Optimiser", Section.OPTIMIZE, Section.TERM_WEIGHT);

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<Section> sections;

  Topic(String title, Section... sections) {
    this.title = title;
    this.sections = List.of(sections);
  }

  String title() {
    return title;
  }

  List<Section> sections() {
    return sections;
  }

  String help() {
    return switch (this) {
      case HAMILTONIAN -> "The Hamiltonian of the problem, with ħ = 1";
      case PARAMETERS -> "Numbers with names, for the formulas of any field";
      case QUBITS -> "The sites, their levels, and the terms that are always on";
      case CONTROLS ->
          "The terms that the pulse drives, their limits, and the lines that carry them";
      case DECOHERENCE -> "T1, T2 and any other Lindblad jump";
      case UNCERTAINTIES -> "Unknown constant errors that the pulse must withstand";
      case NOISE -> "Errors that change during the pulse, with their spectra";
      case TARGET -> "The state, gate or expectation value that the pulse should give";
      case PULSE -> "Duration and slices, and what the electronics can play";
      case OPTIMISER -> "How robust the pulse is to be, and how it is searched for";
    };
  }

  /** The section that its Add menu adds to. */
  Optional<Section> repeated() {
    return sections.stream().filter(Section::repeated).findFirst();
  }

  /** Whether its terms sit on qubits and links, so that it stays on show for one of those. */
  boolean actsOnSites() {
    return repeated().filter(section -> section.holds(Keys.SITES)).isPresent();
  }

  /** What it holds, in a few words beside its title. */
  String summary(EditorState view) {

    return switch (this) {
      case HAMILTONIAN -> "";
      case PARAMETERS -> String.join(", ", view.spec().parameters().keySet());
      case QUBITS -> listed(view, Section.DRIFT, UsualTerms::titleOf);
      case CONTROLS ->
          listed(view, Section.CONTROL, table -> table.get(Keys.NAME))
              + lines(view.indices(Section.LINE).count());
      case DECOHERENCE -> listed(view, Section.DECOHERENCE, Topic::decoherence);
      case UNCERTAINTIES -> listed(view, Section.UNCERTAINTY, table -> table.get(Keys.NAME));
      case NOISE -> listed(view, Section.NOISE, table -> table.get(Keys.NAME));
      case TARGET -> TargetForms.summary(shown(view, Section.TARGET, 0));
      case PULSE -> pulse(shown(view, Section.PULSE, 0));
      case OPTIMISER -> optimiser(shown(view, Section.OPTIMIZE, 0));
    };
  }

  /** A table with what its formulas come to, in a few digits. */
  private static Table shown(EditorState view, Section section, int index) {
    Table table = view.spec().table(section, index);
    if (section.repeated() && view.outline().evaluated(table).equals(table)) {
      return table;
    }
    for (String key : table.values().keySet()) {
      table =
          table.with(
              key,
              FormulaValues.at(view.outline().formulas(), new Place(section, index, key))
                  .orElse(table.get(key)));
    }
    return table;
  }

  private static String listed(EditorState view, Section section, Function<Table, String> name) {
    List<String> names =
        view.indices(section)
            .mapToObj(index -> shown(view, section, index))
            .map(name)
            .distinct()
            .toList();
    return names.isEmpty() ? "none" : String.join(", ", names);
  }

  private static String lines(long count) {
    return count == 0 ? "" : count == 1 ? "; a line" : "; " + count + " lines";
  }

  private static String decoherence(Table table) {
    return Placement.isLifetimes(table)
        ? given(table, Map.of(Keys.T1, "T1 %s", Keys.T2, "T2 %s", Keys.THERMAL, "thermal %s"))
        : table.isOn(Keys.LOST) ? "loss" : "jump";
  }

  private static String pulse(Table table) {
    return given(
        table,
        Map.of(
            Keys.DURATION,
            "%s",
            Keys.STEP,
            "step %s",
            Keys.SLICES,
            "%s slices",
            Keys.RATE,
            "%s",
            Keys.BANDWIDTH,
            "below %s"));
  }

  private static String optimiser(Table table) {
    Table shown = table.has(Keys.ORDER) ? table : table.with(Keys.ORDER, "1");
    return given(
        shown,
        Map.of(
            Keys.ORDER,
            "order %s",
            Keys.OBJECTIVE,
            "%s",
            Keys.METHOD,
            "%s",
            Keys.STARTS,
            shown.get(Keys.STARTS).equals("1") ? "%s start" : "%s starts"));
  }

  /** The values that a table has of some keys, each in its pattern. */
  private static String given(Table table, Map<Key<?>, String> patterns) {
    return table.section().keys().stream()
        .filter(key -> patterns.containsKey(key) && table.has(key))
        .map(
            key ->
                patterns
                    .getOrDefault(key, "")
                    .formatted(table.get(key).strip().replace(" us", " µs")))
        .collect(Collectors.joining(", "));
  }
}
