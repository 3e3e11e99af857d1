package org.pulsewright.ui.inspect;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.pulsewright.analysis.map.MapAxis;
import org.pulsewright.analysis.map.MapRegion;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.model.Unit;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;
import org.pulsewright.ui.plot.Zoom;

/**
 * What the map shows. Uncertainties go by name, so that runs of different problems can share it.
 *
 * @param y empty for a curve
 * @param held the ε of uncertainties off the axes, where that is not zero
 * @param zoom in internal units; it replaces the reach
 */
record MapChoice(String x, String y, Reach reach, Map<String, Double> held, Optional<Zoom> zoom) {
  /** The widest range of a map, in σ. Wider ones take long and show only aliasing. */
  static final double MOST_SIGMAS = 100;

  /**
   * How far a map reaches to each side.
   *
   * @param kind of the axes that reach as far as {@code value}; empty where that counts σ
   */
  record Reach(double value, Optional<Unit.Kind> kind) {
    static final Reach STANDARD = new Reach(MapAxis.DEFAULT_SIGMAS, Optional.empty());

    /** Reads "5σ", "5", "10 MHz", "0.2 ns" or "20 %". */
    static Reach parse(String text) {
      String number =
          Spelling.fold(text).replaceFirst("^±", "").replaceFirst("(σ|sigmas?)$", "").strip();
      if (Numbers.isDecimal(number)) {
        double sigmas = Numbers.parse(number);
        if (sigmas <= 0 || sigmas > MOST_SIGMAS) {
          throw new InputException(
              "The range must be above 0 and at most %sσ, but is %sσ."
                  .formatted(Numbers.exact(MOST_SIGMAS), number));
        }
        return new Reach(sigmas, Optional.empty());
      }
      Unit.Kind kind =
          Unit.find(text.replaceFirst(".*[\\d.]", "")).map(Unit::kind).orElse(Unit.Kind.FREQUENCY);
      return new Reach(kind.parsePositive(text.replace("±", "")), Optional.of(kind));
    }

    double of(Uncertainty uncertainty) {
      if (kind.equals(Optional.of(Unit.Kind.of(uncertainty)))) {
        return Math.min(value, MOST_SIGMAS * uncertainty.sigma());
      }
      return (kind.isEmpty() ? value : MapAxis.DEFAULT_SIGMAS) * uncertainty.sigma();
    }
  }

  MapChoice {
    held = Map.copyOf(held);
  }

  /** The first two of some uncertainties. */
  static MapChoice standard(List<String> names, Reach reach) {
    String x = names.isEmpty() ? "" : names.get(0);
    return new MapChoice(
        x, names.size() > 1 ? names.get(1) : "", reach, Map.of(), Optional.empty());
  }

  /** Choosing the other axis's uncertainty swaps the two. */
  MapChoice withX(String name) {
    return new MapChoice(name, name.equals(y) ? x : y, reach, held, Optional.empty());
  }

  MapChoice withY(String name) {
    return name.equals(x)
        ? withX(y.isEmpty() ? x : y)
        : new MapChoice(x, name, reach, held, Optional.empty());
  }

  MapChoice withReach(Reach wanted) {
    return new MapChoice(x, y, wanted, held, Optional.empty());
  }

  MapChoice withZoom(Optional<Zoom> part) {
    return new MapChoice(x, y, reach, held, part);
  }

  /** Without the zoom and the held values, which do not carry over to other values of σ. */
  MapChoice centred() {
    return new MapChoice(x, y, reach, Map.of(), Optional.empty());
  }

  MapChoice holding(String name, double value) {
    Map<String, Double> changed = new HashMap<>(held);
    changed.put(name, value);
    return new MapChoice(x, y, reach, changed, zoom);
  }

  boolean isAxis(String name) {
    return name.equals(x) || name.equals(y);
  }

  double heldAt(String name) {
    return isAxis(name) ? 0 : held.getOrDefault(name, 0.0);
  }

  /** The region for a problem, over the ranges that suit a reference; empty if it lacks an axis. */
  Optional<MapRegion> region(Problem problem, Problem reference) {
    Optional<MapAxis> across = axis(problem, reference, x, Zoom::xMin, Zoom::xMax);
    Optional<MapAxis> up = axis(problem, reference, y, Zoom::yMin, Zoom::yMax);
    List<Double> rest = names(problem).stream().map(this::heldAt).toList();
    return across
        .filter(any -> y.isEmpty() || up.isPresent())
        .map(axis -> new MapRegion(axis, up, rest));
  }

  static List<String> names(Problem problem) {
    return problem.uncertainties().stream().map(Uncertainty::name).toList();
  }

  static Optional<Uncertainty> named(Problem problem, String name) {
    return problem.uncertainties().stream().filter(one -> one.name().equals(name)).findFirst();
  }

  private Optional<MapAxis> axis(
      Problem problem,
      Problem reference,
      String name,
      ToDoubleFunction<Zoom> low,
      ToDoubleFunction<Zoom> high) {
    Optional<Uncertainty> model = named(reference, name);
    if (model.isEmpty()
        || !named(problem, name).map(Unit.Kind::of).equals(model.map(Unit.Kind::of))) {
      return Optional.empty();
    }
    double bound = MOST_SIGMAS * model.get().sigma();
    double min = zoom.map(part -> Math.max(-bound, low.applyAsDouble(part))).orElse(0.0);
    double max = zoom.map(part -> Math.min(bound, high.applyAsDouble(part))).orElse(0.0);
    if (min >= max) {
      max =
          reach.equals(Reach.STANDARD)
              ? MapAxis.around(reference, names(reference).indexOf(name), 2).max()
              : reach.of(model.get());
      min = -max;
    }
    return min < max
        ? Optional.of(new MapAxis(names(problem).indexOf(name), min, max, MapRegion.DEFAULT_POINTS))
        : Optional.empty();
  }
}
