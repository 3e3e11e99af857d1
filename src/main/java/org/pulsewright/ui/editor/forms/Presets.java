package org.pulsewright.ui.editor.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.model.ControlNames;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Lenient;
import org.pulsewright.model.spec.Placement;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.text.Lists;

/** The usual terms, written for the qubit or link in focus or else for the whole chain. */
public final class Presets {
  private static final String XY = "X[%1$s] X[%2$s] + Y[%1$s] Y[%2$s]";
  private static final String ZZ = "Z[%1$s] Z[%2$s]";
  private static final String HEISENBERG = XY + " + " + ZZ;
  private static final String DETUNING = "N[%1$s]";
  private static final String ANHARMONICITY = "0.5 adag[%1$s] adag[%1$s] a[%1$s] a[%1$s]";
  private static final String X = "X[%1$s]";
  private static final String Y = "Y[%1$s]";
  private static final String Z = "Z[%1$s]";

  // Starting values in MHz and µs, which suit superconducting qubits.
  private static final double LIMIT = 100;
  private static final double COUPLING = 30;
  private static final double SHIFT = 5;
  private static final double ANHARMONIC_SHIFT = -220;
  private static final double SIGMA = 2;
  private static final double LIFETIME = 30;

  private final Outline outline;
  private final List<Integer> focus;
  private final double scale;

  /** The focus is one site, the sites of a link, or empty. */
  public Presets(Outline outline, List<Integer> focus) {
    this.outline = outline;
    this.focus = focus;
    // Values move by the power of ten that suits the first control, as from MHz to an NMR's kHz.
    String limit = outline.spec().get(Section.CONTROL, "limit");
    this.scale =
        Lenient.read(() -> Unit.Kind.FREQUENCY.parsePositive(limit))
            .map(value -> Math.log10(Unit.MHZ.fromInternal(value) / LIMIT))
            .map(decades -> Math.pow(10, (int) Math.round(decades)))
            .orElse(1.0);
  }

  public List<Preset> of(Section section) {
    return switch (section) {
      case DRIFT -> drifts();
      case CONTROL -> controls();
      case DECOHERENCE -> noises();
      case UNCERTAINTY -> uncertainties();
      case PAIR -> List.of(adding("pair", "Limit on an I/Q pair", pair()));
      case TERM_WEIGHT -> List.of(adding("term-weight", "Weight of one Taylor term", termWeight()));
      default -> List.of();
    };
  }

  private List<Preset> drifts() {
    List<Preset> all = new ArrayList<>();
    if (onLinks()) {
      all.add(adding("xy", "XY coupling", drift(XY, COUPLING)));
      all.add(adding("zz", "ZZ coupling", drift(ZZ, SHIFT)));
      all.add(adding("heisenberg", "Heisenberg coupling", drift(HEISENBERG, COUPLING)));
    }
    if (onSites()) {
      all.add(adding("detuning", "Detuning", drift(DETUNING, SHIFT)));
      all.add(new Preset("anharmonicity", "Anharmonicity, with a third level", this::anharmonic));
    }
    all.add(adding("drift", "Any operator", drift(onSites() ? Z : ZZ, SHIFT)));
    return all;
  }

  private List<Preset> controls() {
    List<Preset> all = new ArrayList<>();
    if (onSites()) {
      all.add(adding("xy-drives", "X and Y drives", control("x", X), control("y", Y)));
      all.add(adding("x-drive", "X drive", control("x", X)));
      all.add(adding("y-drive", "Y drive", control("y", Y)));
      all.add(adding("z-drive", "Z drive", control("z", Z)));
    }
    if (onLinks()) {
      all.add(adding("tunable", "Tunable coupling", control("g", XY)));
    }
    all.add(adding("control", "Any operator", control("u", onSites() ? X : ZZ)));
    return all;
  }

  private List<Preset> noises() {
    String time = lifetime();
    String sites = focus.isEmpty() ? "" : Lists.join(Outline.numbers(focus));
    Table lifetimes = Table.of(Section.DECOHERENCE, "sites", sites);
    List<Preset> all = new ArrayList<>();
    if (onSites()) {
      all.add(adding("t1-t2", "T1 and T2", lifetimes.with("t1", time).with("t2", time)));
      all.add(adding("t1", "Relaxation alone (T1)", lifetimes.with("t1", time)));
      all.add(adding("t2", "Dephasing alone (T2)", lifetimes.with("t2", time)));
    }
    String jump = written(onSites() ? "adag[%1$s]" : "a[%1$s] + a[%2$s]");
    all.add(
        adding(
            "jump",
            "Any jump operator",
            Table.of(Section.DECOHERENCE, "operator", jump, "time", time)));
    return all;
  }

  private List<Preset> uncertainties() {
    List<Preset> all = new ArrayList<>();
    if (onSites()) {
      all.add(adding("offset-error", "Drive offset", error(X)));
      all.add(adding("detuning-error", "Detuning error", error(DETUNING)));
    }
    if (onLinks()) {
      all.add(adding("coupling-error", "Coupling error", error(XY)));
    }
    List<String> controls = controlNames();
    if (!controls.isEmpty()) {
      Table amplitude = uncertainty().with("scales", Lists.join(controls)).with("sigma", "3 %");
      all.add(adding("amplitude-error", "Amplitude error", amplitude));
    }
    all.add(adding("uncertainty", "Any operator", error(onSites() ? Z : ZZ)));
    return all;
  }

  /** What a table is, in the words of the menus where it is one of the usual terms. */
  public static String titleOf(Table table) {
    String shape = shape(table.get("operator"));
    Map<String, String> titles =
        switch (table.section()) {
          case DRIFT ->
              Map.of(
                  XY, "XY coupling",
                  ZZ, "ZZ coupling",
                  HEISENBERG, "Heisenberg coupling",
                  DETUNING, "Detuning",
                  ANHARMONICITY, "Anharmonicity");
          case CONTROL -> Map.of(X, "X drive", Y, "Y drive", Z, "Z drive", XY, "Tunable coupling");
          case UNCERTAINTY ->
              Map.of(
                  X, "Drive offset",
                  Y, "Drive offset",
                  Z, "Detuning error",
                  DETUNING, "Detuning error",
                  XY, "Coupling error",
                  ZZ, "Coupling error");
          default -> Map.of();
        };
    return titles.entrySet().stream()
        .filter(usual -> shape(usual.getKey()).equals(shape))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElseGet(() -> plainTitle(table));
  }

  private static String plainTitle(Table table) {
    return switch (table.section()) {
      case DRIFT -> "Drift term";
      case CONTROL -> "Control";
      case DECOHERENCE -> Placement.isLifetimes(table) ? "T1 and T2" : "Jump";
      case UNCERTAINTY -> table.has("scales") ? "Amplitude error" : "Uncertainty";
      case PAIR -> "I/Q limit";
      default -> "Term weight";
    };
  }

  /** An operator without its sites and its leading coefficient. */
  private static String shape(String operator) {
    return operator.replaceAll("\\[[^]]*+]|\\s", "").replaceFirst("^[\\d.]++", "");
  }

  private boolean onSites() {
    return focus.size() <= 1;
  }

  private boolean onLinks() {
    return focus.size() > 1 || (focus.isEmpty() && outline.count() > 1);
  }

  private Preset adding(String id, String title, Table... tables) {
    return new Preset(
        id,
        title,
        () -> {
          ProblemSpec spec = outline.spec();
          for (Table table : tables) {
            spec = spec.add(table);
          }
          return spec;
        });
  }

  /** The term is zero on two levels, so the sites that have no third get one. */
  private ProblemSpec anharmonic() {
    List<Integer> qubits =
        IntStream.range(0, outline.count())
            .filter(site -> focus.isEmpty() || focus.contains(site))
            .filter(site -> outline.levels().get(site) == 2)
            .boxed()
            .toList();
    ProblemSpec spec = qubits.isEmpty() ? outline.spec() : SiteEdits.withLevels(outline, qubits, 3);
    return spec.add(drift(ANHARMONICITY, ANHARMONIC_SHIFT));
  }

  private Table drift(String pattern, double megahertz) {
    return Table.of(Section.DRIFT, "operator", written(pattern), "strength", frequency(megahertz));
  }

  private Table control(String stem, String pattern) {
    String site = focus.isEmpty() ? "" : Integer.toString(focus.get(0) + 1);
    String name = stem + site;
    for (char letter = 'b'; isTaken(Section.CONTROL, name) && letter <= 'z'; letter++) {
      name = stem + letter + site;
    }
    return Table.of(
        Section.CONTROL, "name", name, "operator", written(pattern), "limit", frequency(LIMIT));
  }

  /** Every uncertainty adds Taylor terms, so with no focus one goes on the first qubit alone. */
  private Table error(String pattern) {
    String operator = focus.isEmpty() ? pattern.formatted(1, 2) : written(pattern);
    return uncertainty().with("operator", operator).with("sigma", frequency(SIGMA));
  }

  private Table uncertainty() {
    int number = 1;
    while (isTaken(Section.UNCERTAINTY, "eps" + number)) {
      number++;
    }
    return Table.of(Section.UNCERTAINTY, "name", "eps" + number);
  }

  private Table pair() {
    List<String> names = controlNames();
    String controls = Lists.join(names.subList(0, Math.min(2, names.size())));
    String limit = outline.spec().get(Section.CONTROL, "limit");
    return Table.of(
        Section.PAIR, "controls", controls, "limit", limit.isEmpty() ? frequency(LIMIT) : limit);
  }

  private Table termWeight() {
    String first =
        outline.copies(Section.UNCERTAINTY).stream().map(Placement::name).findFirst().orElse("");
    return Table.of(Section.TERM_WEIGHT, "term", first, "weight", "1");
  }

  /** The names of the controls in focus, or of all control tables. */
  private List<String> controlNames() {
    Stream<String> names =
        focus.isEmpty()
            ? outline.spec().tables(Section.CONTROL).stream()
                .map(table -> table.get("name").strip())
            : outline.copies(Section.CONTROL).stream()
                .filter(copy -> copy.sites().equals(focus))
                .map(Placement::name);
    return names.filter(name -> !name.isEmpty()).distinct().toList();
  }

  private boolean isTaken(Section section, String name) {
    List<String> known = outline.copies(section).stream().map(Placement::name).toList();
    return !ControlNames.covered(name, known).isEmpty()
        || outline.spec().tables(section).stream()
            .anyMatch(table -> table.get("name").equals(name));
  }

  private String written(String pattern) {
    return focus.isEmpty()
        ? pattern.formatted("i", "i+1")
        : pattern.formatted(focus.get(0) + 1, focus.get(focus.size() - 1) + 1);
  }

  private String frequency(double megahertz) {
    return Unit.Kind.FREQUENCY.format(Unit.MHZ.toInternal(megahertz * scale));
  }

  private String lifetime() {
    return Unit.Kind.TIME.format(Unit.US.toInternal(LIFETIME / scale));
  }
}
