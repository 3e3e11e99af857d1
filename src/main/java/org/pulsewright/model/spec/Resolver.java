package org.pulsewright.model.spec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pulsewright.model.Control;
import org.pulsewright.model.Jump;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Settings;
import org.pulsewright.model.Shaping;
import org.pulsewright.model.Sites;
import org.pulsewright.model.Target;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** Turns a problem as written into numbers, or finds everything that is wrong with it. */
final class Resolver {
  private static final String UNNAMED = "Untitled problem";

  /** No more tables are read after so many faults, which bounds the time that nonsense takes. */
  private static final int MOST_FAULTS = 20;

  private final Substitution formulas;
  private final SignalFormulas signals;
  private final ProblemSpec spec;
  private final List<Fault> faults = new ArrayList<>();

  private Resolver(ProblemSpec written) {
    this.formulas = new Substitution(written);
    this.signals = new SignalFormulas(written, formulas.scope());
    this.spec = formulas.evaluated();
  }

  static Problem resolve(ProblemSpec spec) {
    return new Resolver(spec).problem();
  }

  /** The target alone, which needs only the system and, for some states, the drift. */
  static Optional<Target> target(ProblemSpec spec) {
    Resolver resolver = new Resolver(spec);
    return sites(resolver.single(Section.SYSTEM))
        .flatMap(
            sites -> {
              TermRules terms = new TermRules(sites, 0);
              ControlRules controls = new ControlRules(terms, resolver.formulas.scope(), 0);
              boolean controlsKnown = resolver.each(Section.CONTROL, controls::add);
              DriftRules drifts =
                  new DriftRules(terms, resolver.signals, controls.controls(), controlsKnown, 0);
              boolean driftKnown = resolver.each(Section.DRIFT, drifts::add) && drifts.isComplete();
              return new TargetRules(resolver.single(Section.TARGET), sites, drifts.constantDrift())
                  .target(driftKnown);
            });
  }

  private Problem problem() {
    checkLayout();
    Optional<Sites> system = sites(single(Section.SYSTEM));
    Optional<TimeGrid> grid = PulseRules.grid(single(Section.PULSE));
    Sites sites = system.orElseThrow(this::failure);
    double duration = grid.map(TimeGrid::duration).orElse(0.0);
    double settle = PulseRules.settle(single(Section.PULSE), grid);
    TermRules terms = new TermRules(sites, duration + settle);
    ControlRules controlRules = new ControlRules(terms, formulas.scope(), duration + settle);
    List<Control> controls = controlRules.controls();
    boolean controlsKnown =
        each(Section.CONTROL, controlRules::add) && checkControls(controls, grid);
    checkParameterNames(controls);
    DriftRules drifts = new DriftRules(terms, signals, controls, controlsKnown, duration + settle);
    boolean driftKnown = each(Section.DRIFT, drifts::add) && drifts.isComplete();
    if (driftKnown) {
      controlRules.requireUsed(drifts.named());
    }
    LineRules lines = new LineRules(signals, controls, duration + settle);
    if (controlsKnown) {
      each(Section.LINE, lines::add);
    }
    DecoherenceRules decoherence = new DecoherenceRules(sites, terms);
    each(Section.DECOHERENCE, decoherence::add);
    List<Jump> jumps = decoherence.jumps();
    ErrorRules errors = new ErrorRules(terms, signals, controls, lines.lines(), controlsKnown);
    boolean uncertaintiesKnown =
        each(Section.UNCERTAINTY, errors::addUncertainties) && controlsKnown;
    each(Section.NOISE, errors::addNoises);

    Optional<Target> target =
        new TargetRules(single(Section.TARGET), sites, drifts.constantDrift()).target(driftKnown);

    PulseRules pulse = new PulseRules(controls);
    SettingsRules optimize = new SettingsRules(errors.uncertainties(), errors.weights());
    if (controlsKnown) {
      each(Section.PAIR, pulse::addPairs);
    }
    if (uncertaintiesKnown) {
      each(Section.TERM_WEIGHT, optimize::addTermWeight);
    }
    Shaping shaping = pulse.shaping(single(Section.PULSE), grid);
    Settings settings = optimize.settings(single(Section.OPTIMIZE), target);
    if (!faults.isEmpty() || formulas.hasFaults()) {
      throw failure();
    }
    Problem problem =
        new Problem(
            spec.name().isEmpty() ? UNNAMED : spec.name().replaceAll("\\p{Cc}", " ").strip(),
            sites,
            drifts.fixed(),
            drifts.varying(),
            controls,
            lines.lines(),
            jumps,
            errors.uncertainties(),
            errors.noises(),
            target.orElseThrow(),
            grid.orElseThrow(),
            settle,
            shaping,
            settings);
    if (problem.hasFormulas()) {
      drifts.checkDomains(problem);
    }
    if (!faults.isEmpty()) {
      throw failure();
    }
    return problem;
  }

  private void checkLayout() {
    if (spec.tables().size() > Limits.TABLES) {
      Section last = spec.tables().get(Limits.TABLES).section();
      single(last)
          .fault("", "A problem may have " + Limits.TABLES + " tables. Use fewer, or the index i.");
      throw failure();
    }
    for (Section section : Section.values()) {
      List<Table> tables = spec.tables(section);
      for (int index = 0; index < tables.size(); index++) {
        Fields fields = new Fields(tables.get(index), index, faults);
        if (index > 0 && !section.repeated()) {
          fields.fault("", "A problem has only one such table.");
        }
        tables.get(index).values().keySet().stream()
            .filter(key -> section != Section.PARAMETERS && section.find(key).isEmpty())
            .limit(MOST_FAULTS)
            .forEach(key -> fields.fault(key, section.unknownKey(key)));
      }
    }
  }

  private static Optional<Sites> sites(Fields system) {
    return system
        .required(Keys.SITE_COUNT)
        .flatMap(count -> system.attempt(Keys.SITE_COUNT, () -> requireFewSites(count)))
        .flatMap(
            count ->
                system.attempt(
                    Keys.LEVELS,
                    () ->
                        levels(
                            system.has(Keys.LEVELS)
                                ? system.text(Keys.LEVELS)
                                : Keys.LEVELS.defaultValue(),
                            count)));
  }

  private static int requireFewSites(int count) {
    if (count > Limits.SITES) {
      throw new InputException(
          "%s sites would not fit in memory, which at least doubles with each. Reduce them to %s or fewer."
              .formatted(count, Limits.SITES));
    }
    return count;
  }

  private static Sites levels(String text, int count) {
    List<Integer> given = Keys.LEVELS.read(text);
    boolean shared = given.size() == 1 && !Lists.isList(text);
    if (!shared && given.size() != count) {
      throw new InputException(
          "Give one number, or a list with one per site. The system has %s, but the list has %s."
              .formatted(Spelling.count(count, "site"), Spelling.count(given.size(), "number")));
    }
    List<Integer> levels = shared ? Collections.nCopies(count, given.get(0)) : given;
    double dimension = levels.stream().mapToDouble(each -> each).reduce(1, (a, b) -> a * b);
    if (dimension > Limits.DIMENSION) {
      throw new InputException(
          "The system would have %s states, but at most %s fit in memory. Reduce the sites or the levels."
              .formatted(Numbers.rounded(dimension, 6), Limits.DIMENSION));
    }
    return new Sites(levels);
  }

  private boolean checkControls(List<Control> controls, Optional<TimeGrid> grid) {
    if (controls.isEmpty()) {
      single(Section.CONTROL)
          .fault(
              "",
              "The problem has no controls, so there is no pulse to design. Add one with a name, an"
                  + " operator and a limit.");
    }
    long amplitudes = (long) controls.size() * grid.map(TimeGrid::slices).orElse(0);
    if (amplitudes > Limits.AMPLITUDES) {
      Fields pulse = single(Section.PULSE);
      pulse.fault(
          Stream.of(Keys.STEP, Keys.RATE)
              .filter(pulse::has)
              .findFirst()
              .map(Key::name)
              .orElse(Keys.SLICES.name()),
          "The pulse would have %s amplitudes, but may have %s. Reduce the slices or the controls."
              .formatted(amplitudes, Limits.AMPLITUDES));
    }
    return !controls.isEmpty();
  }

  private void checkParameterNames(List<Control> controls) {
    Stream.concat(
            controls.stream().map(Control::name),
            spec.tables(Section.CONTROL).stream().map(table -> table.get(Keys.NAME).strip()))
        .filter(spec.parameters()::containsKey)
        .forEach(
            name ->
                single(Section.PARAMETERS)
                    .fault(name, Spelling.quote(name) + " names a control. Choose another name."));
  }

  private Fields single(Section section) {
    return new Fields(spec.table(section, 0), 0, faults);
  }

  /** Applies a rule to every table of a section, and says whether they all passed. */
  private boolean each(Section section, Consumer<Fields> rule) {
    int before = faults.size();
    List<Table> tables = spec.tables(section);
    for (int index = 0; index < tables.size(); index++) {
      if (faults.size() >= MOST_FAULTS) {
        throw failure();
      }
      rule.accept(new Fields(tables.get(index), index, faults));
    }
    return faults.size() == before;
  }

  private SpecException failure() {
    return new SpecException(
        formulas.faultsWith(faults).stream()
            .sorted(Comparator.comparing(fault -> fault.place().section()))
            .limit(2L * MOST_FAULTS)
            .toList());
  }
}
