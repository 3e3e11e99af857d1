package org.pulsewright.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsewright.model.spec.Placement;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.ui.editor.forms.TargetForms;
import org.pulsewright.ui.editor.forms.UsualTerms;

/** A fold of the editor, and the sections of a problem file that it holds. */
enum Topic {
  HAMILTONIAN("Hamiltonian"),
  QUBITS("Qubits, couplings", Section.SYSTEM, Section.DRIFT),
  CONTROLS("Controls", Section.CONTROL),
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
      case QUBITS -> "The sites, their levels, and the terms that are always on";
      case CONTROLS -> "The terms that the pulse drives, and their limits";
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
    return repeated().filter(section -> section.keys().contains("sites")).isPresent();
  }

  /** What it holds, in a few words beside its title. */
  String summary(EditorState view) {
    ProblemSpec spec = view.spec();
    return switch (this) {
      case HAMILTONIAN -> "";
      case QUBITS -> listed(view, Section.DRIFT, UsualTerms::titleOf);
      case CONTROLS -> listed(view, Section.CONTROL, table -> table.get("name"));
      case DECOHERENCE -> listed(view, Section.DECOHERENCE, Topic::decoherence);
      case UNCERTAINTIES -> listed(view, Section.UNCERTAINTY, table -> table.get("name"));
      case NOISE -> listed(view, Section.NOISE, table -> table.get("name"));
      case TARGET -> TargetForms.summary(spec.table(Section.TARGET, 0));
      case PULSE -> pulse(spec.table(Section.PULSE, 0));
      case OPTIMISER -> optimiser(spec.table(Section.OPTIMIZE, 0));
    };
  }

  private static String listed(EditorState view, Section section, Function<Table, String> name) {
    List<String> names = view.tables(section).stream().map(name).distinct().toList();
    return names.isEmpty() ? "none" : String.join(", ", names);
  }

  private static String decoherence(Table table) {
    return Placement.isLifetimes(table)
        ? given(table, "t1=T1 %s", "t2=T2 %s", "thermal=thermal %s")
        : table.isOn("lost") ? "loss" : "jump";
  }

  private static String pulse(Table table) {
    return given(table, "duration=%s", "step=step %s", "slices=%s slices", "bandwidth=below %s");
  }

  private static String optimiser(Table table) {
    Table shown = table.has("order") ? table : table.with("order", "1");
    return given(
        shown,
        "order=order %s",
        "objective=%s",
        "method=%s",
        shown.get("starts").equals("1") ? "starts=%s start" : "starts=%s starts");
  }

  /** Each pattern is a key, an equals sign, and how its value reads if the table has one. */
  private static String given(Table table, String... patterns) {
    return Stream.of(patterns)
        .map(pattern -> pattern.split("=", 2))
        .filter(parts -> table.has(parts[0]))
        .map(parts -> parts[1].formatted(table.get(parts[0]).strip().replace(" us", " µs")))
        .collect(Collectors.joining(", "));
  }
}
