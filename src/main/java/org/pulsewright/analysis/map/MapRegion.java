package org.pulsewright.analysis.map;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pulsewright.model.Problem;

/**
 * Where a map is taken.
 *
 * @param y absent for a curve
 * @param rest the ε of every uncertainty; the entries of the axes are not used
 */
public record MapRegion(MapAxis x, Optional<MapAxis> y, List<Double> rest) {
  public static final int DEFAULT_POINTS = 101;

  public MapRegion {
    rest = List.copyOf(rest);
  }

  /** The first two uncertainties, or the only one, over their default ranges. */
  public static Optional<MapRegion> standard(Problem problem, int points) {
    int count = problem.uncertainties().size();
    if (count == 0) {
      return Optional.empty();
    }
    Optional<MapAxis> y =
        count > 1 ? Optional.of(MapAxis.around(problem, 1, points)) : Optional.empty();
    return Optional.of(
        new MapRegion(MapAxis.around(problem, 0, points), y, Collections.nCopies(count, 0.0)));
  }

  /** The one or two axes. */
  public List<MapAxis> axes() {
    return Stream.concat(Stream.of(x), y.stream()).toList();
  }

  /** The same region with no more than so many points along each axis. */
  public MapRegion withAtMost(int points) {
    UnaryOperator<MapAxis> thinned =
        axis ->
            new MapAxis(
                axis.uncertainty(), axis.min(), axis.max(), Math.min(points, axis.points()));
    return new MapRegion(thinned.apply(x), y.map(thinned), rest);
  }

  /** The number of points along y, which is 1 for a curve. */
  public int rows() {
    return y.map(MapAxis::points).orElse(1);
  }

  /** The ε of every uncertainty at a place on the map. A curve ignores {@code atY}. */
  public double[] point(double atX, double atY) {
    double[] point = rest.stream().mapToDouble(Double::doubleValue).toArray();
    point[x.uncertainty()] = atX;
    y.ifPresent(axis -> point[axis.uncertainty()] = atY);
    return point;
  }
}
