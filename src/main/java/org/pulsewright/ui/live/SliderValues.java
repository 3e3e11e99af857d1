package org.pulsewright.ui.live;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.Unit;
import org.pulsewright.model.formula.Formula;
import org.pulsewright.model.formula.Quantity;
import org.pulsewright.model.spec.Formulas;
import org.pulsewright.model.spec.Key;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.model.spec.TimeGrids;
import org.pulsewright.text.InputException;
import org.pulsewright.ui.editor.forms.DurationFactor;
import org.pulsewright.ui.editor.forms.Outline;

/**
 * Picks the numbers of a problem that get sliders: the duration and the parameters, and then the
 * coupling, σ, T1, limit and bandwidth as far as they are written as numbers.
 */
final class SliderValues {
  private static final double NEAR = 3;
  private static final double FAR = 5;
  private static final double LIFETIME_REACH = 100;
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** More would leave the plots too little room. The editor's fold has them all. */
  private static final int MOST_PARAMETERS = 12;

  private final Outline outline;
  private final Formulas formulas;
  private final ProblemSpec spec;
  private final List<SliderValue> found = new ArrayList<>();

  private SliderValues(Outline outline) {
    this.outline = outline;
    this.formulas = outline.formulas();
    this.spec = outline.spec();
  }

  /** The problem may be invalid: a number that cannot be read is left out. */
  static List<SliderValue> of(Outline outline) {
    SliderValues all = new SliderValues(outline);
    all.add("duration", "Duration", List.of(Place.of(Keys.DURATION)), Unit.Kind.TIME, NEAR);
    DurationFactor.of(all.formulas)
        .ifPresent(duration -> all.found.add(new DerivedDuration(all.formulas, duration)));
    all.addParameters();
    all.addCoupling();
    all.addSigmas();
    all.addLifetime();
    all.addLimit();
    all.addBandwidth();
    return List.copyOf(all.found);
  }

  /** The duration for display, after a rate has rounded it. */
  static String duration(Formulas formulas) {
    return formulas.value(Formula.DURATION).map(Quantity::toString).orElse("?");
  }

  /** A signed value in the internal unit; empty where it is missing, zero or unreadable. */
  static Optional<Double> read(ProblemSpec spec, Place place, Unit.Kind kind) {
    String text = spec.get(place);
    try {
      return text.isBlank() ? Optional.empty() : Optional.of(kind.parse(text)).filter(x -> x != 0);
    } catch (InputException shownInTheEditor) {
      return Optional.empty();
    }
  }

  /** A parameter that is the duration comes first. Of too many, those of lines are kept. */
  private void addParameters() {
    String duration = spec.get(Keys.DURATION).strip();
    List<String> names =
        spec.parameters().keySet().stream()
            .sorted(Comparator.comparing(name -> !name.equals(duration)))
            .toList();
    names.stream()
        .sorted(Comparator.comparing(name -> !name.equals(duration) && !outline.isInResponse(name)))
        .flatMap(name -> ParameterValue.of(formulas, name).stream())
        .limit(MOST_PARAMETERS)
        .sorted(Comparator.comparingInt(value -> names.indexOf(value.label())))
        .forEach(found::add);
  }

  /** Scales all couplings together; where there is none, the first drift. */
  private void addCoupling() {
    List<Place> drifts = places(Section.DRIFT, Keys.STRENGTH);
    List<Place> couplings =
        drifts.stream()
            .filter(at -> table(at).has(Keys.OPERATOR) && outline.joinsSites(table(at)))
            .toList();
    String label = couplings.isEmpty() ? "Drift" : "Coupling";
    List<Place> chosen = couplings.isEmpty() ? drifts.stream().limit(1).toList() : couplings;
    add("coupling", label, chosen, Unit.Kind.FREQUENCY, NEAR);
  }

  /**
   * One slider scales all offsets, and one all amplitude errors. An uncertain parameter has its
   * own.
   */
  private void addSigmas() {
    Map<Unit.Kind, List<Place>> groups = new LinkedHashMap<>();
    for (Place place : numbers(Section.UNCERTAINTY, Keys.SIGMA, List.of(Keys.SIGMA))) {
      String parameter = beside(place, Keys.PARAMETER).strip();
      if (!parameter.isEmpty()) {
        formulas
            .value(parameter)
            .flatMap(Quantity::kind)
            .ifPresent(
                own ->
                    add(
                        "sigma-" + (place.index() + 1),
                        "σ " + beside(place, Keys.NAME),
                        List.of(place),
                        own,
                        FAR));
        continue;
      }
      Unit.Kind kind =
          beside(place, Keys.SCALES).isEmpty() ? Unit.Kind.FREQUENCY : Unit.Kind.FRACTION;
      groups.computeIfAbsent(kind, key -> new ArrayList<>()).add(place);
    }
    groups.forEach(
        (kind, group) -> {
          boolean relative = kind == Unit.Kind.FRACTION;
          String many = relative ? "gains" : "offsets";
          String name = group.size() == 1 ? beside(group.get(0), Keys.NAME) : many;
          add(relative ? "gain" : "sigma", "σ " + name, group, kind, FAR);
        });
  }

  /** Shows the shortest T1, or else another time, and scales all decoherence times with it. */
  private void addLifetime() {
    Comparator<Place> shortest =
        Comparator.comparingDouble(place -> read(spec, place, Unit.Kind.TIME).orElse(NEVER));
    List<Place> times =
        Stream.of(Keys.T1, Keys.T2, Keys.TIME)
            .flatMap(
                key ->
                    numbers(Section.DECOHERENCE, key, List.of(Keys.T1, Keys.T2)).stream()
                        .sorted(shortest))
            .toList();
    String label =
        times.stream()
            .limit(1)
            .filter(at -> !at.is(Keys.TIME))
            .flatMap(at -> at.declaration().stream())
            .map(Key::label)
            .findFirst()
            .orElse("Lifetime");
    add("t1", label, times, Unit.Kind.TIME, LIFETIME_REACH);
  }

  private void addLimit() {
    List<Place> limits =
        Stream.of(
                places(Section.CONTROL, Keys.LIMIT),
                places(Section.PAIR, Keys.PAIR_LIMIT),
                numbers(Section.CONTROL, Keys.MAX, List.of(Keys.MIN)),
                numbers(Section.CONTROL, Keys.MIN, List.of(Keys.MAX)))
            .flatMap(List::stream)
            .toList();
    boolean frequencies =
        limits.stream().anyMatch(at -> read(spec, at, Unit.Kind.FREQUENCY).isPresent());
    add("limit", "Limit", limits, frequencies ? Unit.Kind.FREQUENCY : Unit.Kind.PLAIN, FAR);
  }

  /** The upper end of the slider, at the Nyquist frequency of the slices, lifts the limit. */
  private void addBandwidth() {
    Place place = Place.of(Keys.BANDWIDTH);
    Optional<Double> step =
        TimeGrids.of(outline.evaluated())
            .map(TimeGrid::step)
            .or(() -> TimeGrids.fixedStep(formulas));
    if (step.isPresent() && !formulas.isFormula(place)) {
      Unit.Kind kind = Unit.Kind.FREQUENCY;
      double nyquist = Math.PI / step.get();
      double value = read(spec, place, kind).map(Math::abs).orElse(nyquist);
      found.add(
          new ScaledValue(
              "bandwidth", "Bandwidth", formulas, List.of(place), kind, value, FAR, nyquist));
    }
  }

  /** The first place that holds a number gives the value on show. A formula is not read. */
  private void add(String id, String label, List<Place> places, Unit.Kind kind, double reach) {
    List<Place> readable = places.stream().filter(at -> read(spec, at, kind).isPresent()).toList();
    if (!readable.isEmpty()) {
      double value = Math.abs(read(spec, readable.get(0), kind).orElseThrow());
      found.add(new ScaledValue(id, label, formulas, readable, kind, value, reach, NEVER));
    }
  }

  private List<Place> places(Section section, Key<?> key) {
    return IntStream.range(0, spec.tables(section).size())
        .mapToObj(index -> new Place(section, index, key))
        .filter(place -> !spec.get(place).isEmpty())
        .toList();
  }

  /** The places of a key in the tables that have no formula at any of some keys. */
  private List<Place> numbers(Section section, Key<?> key, List<Key<?>> together) {
    return places(section, key).stream()
        .filter(place -> together.stream().map(place::beside).noneMatch(formulas::isFormula))
        .toList();
  }

  private Table table(Place place) {
    return spec.table(place.section(), place.index());
  }

  private String beside(Place place, Key<?> key) {
    return table(place).get(key);
  }
}
