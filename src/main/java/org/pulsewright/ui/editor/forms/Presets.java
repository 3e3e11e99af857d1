package org.pulsewright.ui.editor.forms;

import static org.pulsewright.ui.editor.forms.StartingValues.ANHARMONIC_SHIFT;
import static org.pulsewright.ui.editor.forms.StartingValues.COUPLING;
import static org.pulsewright.ui.editor.forms.StartingValues.LIFETIME;
import static org.pulsewright.ui.editor.forms.StartingValues.LIMIT;
import static org.pulsewright.ui.editor.forms.StartingValues.NOISE_SIGMA;
import static org.pulsewright.ui.editor.forms.StartingValues.SHIFT;
import static org.pulsewright.ui.editor.forms.StartingValues.SIGMA;
import static org.pulsewright.ui.editor.forms.StartingValues.TRANSMON;
import static org.pulsewright.ui.editor.forms.UsualTerms.ANHARMONICITY;
import static org.pulsewright.ui.editor.forms.UsualTerms.CROSS_KERR;
import static org.pulsewright.ui.editor.forms.UsualTerms.DETUNING;
import static org.pulsewright.ui.editor.forms.UsualTerms.EXCHANGE;
import static org.pulsewright.ui.editor.forms.UsualTerms.HEISENBERG;
import static org.pulsewright.ui.editor.forms.UsualTerms.SPIN_SQUARED;
import static org.pulsewright.ui.editor.forms.UsualTerms.X;
import static org.pulsewright.ui.editor.forms.UsualTerms.XY;
import static org.pulsewright.ui.editor.forms.UsualTerms.Y;
import static org.pulsewright.ui.editor.forms.UsualTerms.Z;
import static org.pulsewright.ui.editor.forms.UsualTerms.ZZ;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.model.ControlNames;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Placement;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.text.Lists;

/** The usual terms, written for the qubit or link in focus or else for every site. */
public final class Presets {
  private final Outline outline;
  private final List<Integer> focus;
  private final StartingValues values;

  /** The focus is one site, the sites of a link, or empty. */
  public Presets(Outline outline, List<Integer> focus) {
    this.outline = outline;
    this.focus = focus;
    this.values = new StartingValues(outline.evaluated());
  }

  public List<Preset> of(Section section) {
    return switch (section) {
      case DRIFT -> drifts();
      case CONTROL -> controls();
      case DECOHERENCE -> decoherence();
      case NOISE -> noises();
      case UNCERTAINTY -> uncertainties();
      case PAIR -> List.of(adding("pair", "Limit on an I/Q pair", pair()));
      case TERM_WEIGHT -> List.of(adding("term-weight", "Weight of one Taylor term", termWeight()));
      default -> List.of();
    };
  }

  /** The entries of a section's submenu: lines for controls, and errors in parameters. */
  public List<Preset> more(Section section) {
    return switch (section) {
      case CONTROL -> driven().isEmpty() ? List.of() : LineEdits.presets(outline, driven());
      case UNCERTAINTY, NOISE ->
          outline.spec().parameters().keySet().stream()
              .flatMap(name -> errorIn(section, name).stream())
              .toList();
      default -> List.of();
    };
  }

  /** The names of the controls in focus that a line may carry. */
  public List<String> driven() {
    List<String> all = LineEdits.driven(outline);
    return focus.isEmpty()
        ? all
        : controlNames().stream().filter(outline.covered(all)::contains).toList();
  }

  /** Empty for a parameter that cannot be uncertain, or whose error would change nothing. */
  private Optional<Preset> errorIn(Section section, String parameter) {
    boolean inStrength = !outline.dependingOn(parameter, Keys.STRENGTH).isEmpty();
    boolean acts = outline.isInResponse(parameter) ? section == Section.UNCERTAINTY : inStrength;
    return outline
        .formulas()
        .value(parameter)
        .filter(value -> acts && value.kind().isPresent())
        .map(
            value -> {
              boolean taken =
                  isTaken(Section.UNCERTAINTY, parameter) || isTaken(Section.NOISE, parameter);
              Table error =
                  (taken
                          ? named(section, section == Section.NOISE ? "beta" : "eps")
                          : Table.of(section).with(Keys.NAME, parameter))
                      .with(Keys.PARAMETER, parameter)
                      .with(Keys.SIGMA, values.spread(value));
              return adding(
                  "in-" + parameter,
                  parameter,
                  section == Section.NOISE ? values.oneOverF(error) : error);
            });
  }

  private List<Preset> drifts() {
    List<Preset> all = new ArrayList<>();
    if (onLinks()) {
      all.add(adding("xy", "XY coupling", drift(XY, COUPLING)));
      all.add(adding("zz", "ZZ coupling", drift(ZZ, SHIFT)));
      all.add(adding("heisenberg", "Heisenberg coupling", drift(HEISENBERG, COUPLING)));
      all.add(adding("exchange", "Exchange coupling", drift(EXCHANGE, COUPLING)));
      all.add(adding("dispersive", "Dispersive shift", drift(CROSS_KERR, -SHIFT)));
    }
    if (onSites()) {
      all.add(adding("detuning", "Detuning", drift(DETUNING, SHIFT)));
      all.add(
          new Preset(
              "anharmonicity",
              "Anharmonicity, with a third level",
              () -> withThirdLevel(drift(ANHARMONICITY, ANHARMONIC_SHIFT))));
      all.add(
          new Preset(
              "zero-field",
              "Zero-field splitting of a spin 1",
              () -> withThirdLevel(drift(SPIN_SQUARED, COUPLING))));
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
      all.add(
          adding(
              "carrier-drive",
              "X drive with a carrier",
              control("tone", X).with(Keys.FREQUENCY, values.carrier())));
      all.add(
          adding(
              "constant-detuning",
              "Constant detuning, to be chosen",
              control("delta", DETUNING).with(Keys.CONSTANT, "true")));
      all.add(fluxControl());
      all.add(phaseControl());
    }
    if (onLinks()) {
      all.add(adding("tunable", "Tunable coupling", control("g", XY)));
    }
    all.add(adding("control", "Any operator", control("u", onSites() ? X : ZZ)));
    return all;
  }

  /** A transmon at its sweet spot, which a flux tunes down. */
  private Preset fluxControl() {
    Table flux = plainControl("flux", "Phi0").with(Keys.LIMIT, "0.25");
    String curve =
        "%s * (sqrt(cos(pi * %s)) - 1)".formatted(values.frequency(TRANSMON), flux.get(Keys.NAME));
    return adding("flux", "Flux that tunes a frequency", flux, driftBy(DETUNING, curve));
  }

  private Preset phaseControl() {
    Table phase = plainControl("phi", "rad");
    String strength = values.frequency(LIMIT) + " * %s(" + phase.get(Keys.NAME) + ")";
    return adding(
        "phase-drive",
        "Drive of which only the phase changes",
        phase,
        driftBy(X, strength.formatted("cos")),
        driftBy(Y, strength.formatted("sin")));
  }

  private Table plainControl(String stem, String unit) {
    return control(stem, X).without(Keys.OPERATOR, Keys.LIMIT).with(Keys.UNIT, unit);
  }

  /**
   * On the site in focus, or else the first, since a control without an operator does not repeat.
   */
  private Table driftBy(String pattern, String strength) {
    return Table.of(Section.DRIFT)
        .with(Keys.OPERATOR, focus.isEmpty() ? pattern.formatted(1) : written(pattern))
        .with(Keys.STRENGTH, strength);
  }

  private List<Preset> decoherence() {
    String time = values.time(LIFETIME);
    String sites = focus.isEmpty() ? "" : Lists.join(Outline.numbers(focus));
    Table lifetimes = Table.of(Section.DECOHERENCE).with(Keys.SITES, sites);
    List<Preset> all = new ArrayList<>();
    if (onSites()) {
      all.add(adding("t1-t2", "T1 and T2", lifetimes.with(Keys.T1, time).with(Keys.T2, time)));
      all.add(adding("t1", "Relaxation alone (T1)", lifetimes.with(Keys.T1, time)));
      all.add(adding("t2", "Dephasing alone (T2)", lifetimes.with(Keys.T2, time)));
      all.add(
          adding(
              "thermal",
              "Relaxation in a warm bath",
              lifetimes.with(Keys.T1, time).with(Keys.THERMAL, "5 %")));
      all.add(
          adding(
              "loss",
              "Loss out of the model",
              Table.of(Section.DECOHERENCE)
                  .with(Keys.OPERATOR, written("|1><1|[%1$s]"))
                  .with(Keys.TIME, time)
                  .with(Keys.LOST, "true")));
    }
    String jump = written(onSites() ? "adag[%1$s]" : "a[%1$s] + a[%2$s]");
    all.add(
        adding(
            "jump",
            "Any jump operator",
            Table.of(Section.DECOHERENCE).with(Keys.OPERATOR, jump).with(Keys.TIME, time)));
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
      Table amplitude =
          named(Section.UNCERTAINTY, "eps")
              .with(Keys.SCALES, Lists.join(controls))
              .with(Keys.SIGMA, "3 %");
      all.add(adding("amplitude-error", "Amplitude error", amplitude));
    }
    all.add(adding("uncertainty", "Any operator", error(onSites() ? Z : ZZ)));
    return all;
  }

  private List<Preset> noises() {
    List<Preset> all = new ArrayList<>();
    if (onSites()) {
      all.add(adding("flicker", "1/f dephasing", values.oneOverF(noise(DETUNING))));
      all.add(
          adding(
              "correlated-noise",
              "Dephasing with a correlation time",
              values.correlated(noise(DETUNING))));
    }
    if (onLinks()) {
      all.add(adding("coupling-noise", "1/f noise on a coupling", values.oneOverF(noise(XY))));
    }
    List<String> controls = controlNames();
    if (!controls.isEmpty()) {
      Table amplitude =
          named(Section.NOISE, "beta")
              .with(Keys.SCALES, Lists.join(controls))
              .with(Keys.SIGMA, "1 %");
      all.add(adding("amplitude-noise", "Amplitude noise", values.correlated(amplitude)));
    }
    all.add(adding("noise", "Any operator", values.oneOverF(noise(onSites() ? Z : ZZ))));
    return all;
  }

  /** A coupling of the two sites in focus: a copy of the last one there is, or else XY. */
  public Preset coupling() {
    Table coupling = drift(XY, COUPLING);
    for (Table table : outline.spec().tables(Section.DRIFT)) {
      coupling = SiteEdits.movedTo(outline, table, focus).orElse(coupling);
    }
    return adding("coupling", "coupling", coupling);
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

  /** The term has no effect on two levels, so the sites that have no third get one. */
  private ProblemSpec withThirdLevel(Table term) {
    List<Integer> qubits =
        IntStream.range(0, outline.count())
            .filter(site -> focus.isEmpty() || focus.contains(site))
            .filter(site -> outline.levels().get(site) == 2)
            .boxed()
            .toList();
    ProblemSpec spec = qubits.isEmpty() ? outline.spec() : SiteEdits.withLevels(outline, qubits, 3);
    return spec.add(term);
  }

  private Table drift(String pattern, double megahertz) {
    return Table.of(Section.DRIFT)
        .with(Keys.OPERATOR, written(pattern))
        .with(Keys.STRENGTH, values.frequency(megahertz));
  }

  private Table control(String stem, String pattern) {
    String site = focus.isEmpty() ? "" : Integer.toString(focus.get(0) + 1);
    String name = stem + site;
    for (char letter = 'b'; isTaken(Section.CONTROL, name) && letter <= 'z'; letter++) {
      name = stem + letter + site;
    }
    return Table.of(Section.CONTROL)
        .with(Keys.NAME, name)
        .with(Keys.OPERATOR, written(pattern))
        .with(Keys.LIMIT, values.frequency(LIMIT));
  }

  private Table error(String pattern) {
    return acting(named(Section.UNCERTAINTY, "eps"), pattern, SIGMA);
  }

  private Table noise(String pattern) {
    return acting(named(Section.NOISE, "beta"), pattern, NOISE_SIGMA);
  }

  /** Every error adds to the cost of a run, so with no focus one goes on the first qubit alone. */
  private Table acting(Table error, String pattern, double megahertz) {
    String operator = focus.isEmpty() ? pattern.formatted(1, 2) : written(pattern);
    return error.with(Keys.OPERATOR, operator).with(Keys.SIGMA, values.frequency(megahertz));
  }

  private Table named(Section section, String stem) {
    int number = 1;
    while (isTaken(section, stem + number)) {
      number++;
    }
    return Table.of(section).with(Keys.NAME, stem + number);
  }

  private Table pair() {
    List<String> names = controlNames();
    String controls = Lists.join(names.subList(0, Math.min(2, names.size())));
    String limit = outline.spec().get(Keys.LIMIT);
    return Table.of(Section.PAIR)
        .with(Keys.CONTROLS, controls)
        .with(Keys.PAIR_LIMIT, limit.isEmpty() ? values.frequency(LIMIT) : limit);
  }

  private Table termWeight() {
    String first =
        outline.copies(Section.UNCERTAINTY).stream().map(Placement::name).findFirst().orElse("");
    return Table.of(Section.TERM_WEIGHT).with(Keys.TERM, first).with(Keys.TERM_WEIGHT, "1");
  }

  /** The names of the controls in focus, or of all control tables. */
  private List<String> controlNames() {
    Stream<String> names =
        focus.isEmpty()
            ? outline.spec().tables(Section.CONTROL).stream()
                .map(table -> table.get(Keys.NAME).strip())
            : outline.copies(Section.CONTROL).stream()
                .filter(copy -> copy.sites().equals(focus))
                .map(Placement::name);
    return names.filter(name -> !name.isEmpty()).distinct().toList();
  }

  private boolean isTaken(Section section, String name) {
    List<String> known = outline.copies(section).stream().map(Placement::name).toList();
    List<String> parameters =
        section == Section.CONTROL ? List.copyOf(outline.spec().parameters().keySet()) : List.of();
    return !ControlNames.covered(name, known).isEmpty()
        || !ControlNames.covered(name, parameters).isEmpty()
        || outline.spec().tables(section).stream()
            .anyMatch(table -> table.get(Keys.NAME).equals(name));
  }

  private String written(String pattern) {
    return focus.isEmpty()
        ? pattern.formatted("i", "i+1")
        : pattern.formatted(focus.get(0) + 1, focus.get(focus.size() - 1) + 1);
  }
}
