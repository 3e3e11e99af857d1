package org.pulsewright.analysis.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;

/**
 * The exact fidelity over a map's region, which it sees as the square [−1, 1]². No place is
 * simulated twice.
 */
final class MapProbe {
  /** A place on the square. On a curve, v is zero. */
  record Place(double u, double v) {}

  private final Problem problem;
  private final Pulse pulse;
  private final MapRegion region;
  private final Map<Place, Double> known = new HashMap<>();

  MapProbe(Problem problem, Pulse pulse, MapRegion region) {
    this.problem = problem;
    this.pulse = pulse;
    this.region = region;
  }

  /** So many even steps across the square, or its middle if there is only one. */
  static double[] steps(int count) {
    return count == 1 ? new double[1] : new MapAxis(0, -1, 1, count).values();
  }

  int simulations() {
    return known.size();
  }

  double[] at(List<Place> places, ExecutionContext execution) {
    List<Place> fresh = places.stream().filter(place -> !known.containsKey(place)).toList();
    if (!fresh.isEmpty()) {
      double[][] points = fresh.stream().map(this::point).toArray(double[][]::new);
      double[] fidelities = Evaluation.fidelities(problem, pulse, points, execution);
      for (int k = 0; k < fidelities.length; k++) {
        known.put(fresh.get(k), fidelities[k]);
      }
    }
    return places.stream().mapToDouble(place -> Objects.requireNonNull(known.get(place))).toArray();
  }

  double centre(ExecutionContext execution) {
    return at(List.of(new Place(0, 0)), execution)[0];
  }

  /** The values at every pair of a u and a v. */
  double[][] on(double[] us, double[] vs, ExecutionContext execution) {
    List<Place> places = new ArrayList<>();
    for (double u : us) {
      for (double v : vs) {
        places.add(new Place(u, v));
      }
    }
    double[] flat = at(places, execution);
    return IntStream.range(0, us.length)
        .mapToObj(i -> Arrays.copyOfRange(flat, i * vs.length, (i + 1) * vs.length))
        .toArray(double[][]::new);
  }

  private double[] point(Place place) {
    double y = region.y().map(axis -> stretched(axis, place.v())).orElse(0.0);
    return region.point(stretched(region.x(), place.u()), y);
  }

  private static double stretched(MapAxis axis, double unit) {
    return (axis.min() * (1 - unit) + axis.max() * (1 + unit)) / 2;
  }
}
