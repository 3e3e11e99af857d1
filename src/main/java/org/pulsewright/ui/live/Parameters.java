package org.pulsewright.ui.live;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Key;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.text.InputException;

/** Picks the main numbers of a problem: duration, coupling, σ, T1, limit and bandwidth. */
final class Parameters {
  private static final double NEAR = 3;
  private static final double FAR = 5;
  private static final double LIFETIME_REACH = 100;
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** Two factors on different sites, with no sum between them. */
  private static final Pattern TWO_SITES =
      Pattern.compile("\\[([^\\]]++)\\][^-+\\[]*+\\[(?!\\1\\])|[XYZN](\\d)[ *]*+[XYZN](?!\\2)\\d");

  private final ProblemSpec spec;
  private final List<Parameter> found = new ArrayList<>();

  private Parameters(ProblemSpec spec) {
    this.spec = spec;
  }

  /** The problem may be invalid: a number that cannot be read is left out. */
  static List<Parameter> of(ProblemSpec spec) {
    Parameters all = new Parameters(spec);
    all.addDuration();
    all.addCoupling();
    all.addSigmas();
    all.addLifetime();
    all.addLimit();
    all.addBandwidth();
    return List.copyOf(all.found);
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

  private void addDuration() {
    Place place = Place.of(Keys.DURATION);
    add("duration", "Duration", List.of(place), Unit.Kind.TIME, NEAR, time(Keys.STEP).orElse(0.0));
  }

  /** Scales all couplings together; where there is none, the first drift. */
  private void addCoupling() {
    List<Place> drifts = places(Section.DRIFT, Keys.STRENGTH);
    List<Place> couplings =
        drifts.stream().filter(at -> TWO_SITES.matcher(beside(at, Keys.OPERATOR)).find()).toList();
    String label = couplings.isEmpty() ? "Drift" : "Coupling";
    List<Place> chosen = couplings.isEmpty() ? drifts.stream().limit(1).toList() : couplings;
    add("coupling", label, chosen, Unit.Kind.FREQUENCY, NEAR, 0);
  }

  /** One slider scales all offsets, and one all amplitude errors. */
  private void addSigmas() {
    Map<Unit.Kind, List<Place>> groups = new LinkedHashMap<>();
    for (Place place : places(Section.UNCERTAINTY, Keys.SIGMA)) {
      Unit.Kind kind =
          beside(place, Keys.SCALES).isEmpty() ? Unit.Kind.FREQUENCY : Unit.Kind.FRACTION;
      groups.computeIfAbsent(kind, key -> new ArrayList<>()).add(place);
    }
    groups.forEach(
        (kind, group) -> {
          boolean relative = kind == Unit.Kind.FRACTION;
          String many = relative ? "gains" : "offsets";
          String name = group.size() == 1 ? beside(group.get(0), Keys.NAME) : many;
          add(relative ? "gain" : "sigma", "σ " + name, group, kind, FAR, 0);
        });
  }

  /** Shows the shortest T1, or else another time, and scales all decoherence times with it. */
  private void addLifetime() {
    Comparator<Place> shortest =
        Comparator.comparingDouble(place -> read(spec, place, Unit.Kind.TIME).orElse(NEVER));
    List<Place> times =
        Stream.of(Keys.T1, Keys.T2, Keys.TIME)
            .flatMap(key -> places(Section.DECOHERENCE, key).stream().sorted(shortest))
            .toList();
    String label =
        times.stream()
            .limit(1)
            .filter(at -> !at.is(Keys.TIME))
            .flatMap(at -> at.declaration().stream())
            .map(Key::label)
            .findFirst()
            .orElse("Lifetime");
    add("t1", label, times, Unit.Kind.TIME, LIFETIME_REACH, 0);
  }

  private void addLimit() {
    List<Place> limits =
        Stream.of(
                places(Section.CONTROL, Keys.LIMIT),
                places(Section.PAIR, Keys.PAIR_LIMIT),
                places(Section.CONTROL, Keys.MAX),
                places(Section.CONTROL, Keys.MIN))
            .flatMap(List::stream)
            .toList();
    add("limit", "Limit", limits, Unit.Kind.FREQUENCY, FAR, 0);
  }

  /** The upper end of the slider, at the Nyquist frequency of the slices, lifts the limit. */
  private void addBandwidth() {
    Place place = Place.of(Keys.BANDWIDTH);
    String slices = spec.get(Keys.SLICES).strip();
    Optional<Double> step =
        slices.matches("[1-9]\\d{0,8}")
            ? time(Keys.DURATION).map(duration -> duration / Integer.parseInt(slices))
            : time(Keys.STEP);
    if (step.isPresent()) {
      Unit.Kind kind = Unit.Kind.FREQUENCY;
      double nyquist = Math.PI / step.get();
      double value = read(spec, place, kind).map(Math::abs).orElse(nyquist);
      found.add(
          new Parameter(
              "bandwidth", "Bandwidth", spec, List.of(place), kind, value, FAR, 0, nyquist));
    }
  }

  /** The first readable place gives the value on show. */
  private void add(
      String id, String label, List<Place> places, Unit.Kind kind, double reach, double grain) {
    List<Place> readable = places.stream().filter(at -> read(spec, at, kind).isPresent()).toList();
    if (!readable.isEmpty()) {
      double value = Math.abs(read(spec, readable.get(0), kind).orElseThrow());
      found.add(new Parameter(id, label, spec, readable, kind, value, reach, grain, NEVER));
    }
  }

  private List<Place> places(Section section, Key<?> key) {
    return IntStream.range(0, spec.tables(section).size())
        .mapToObj(index -> new Place(section, index, key))
        .filter(place -> !spec.get(place).isEmpty())
        .toList();
  }

  private String beside(Place place, Key<?> key) {
    return spec.table(place.section(), place.index()).get(key);
  }

  private Optional<Double> time(Key<?> key) {
    return read(spec, Place.of(key), Unit.Kind.TIME).filter(time -> time > 0);
  }
}
