package org.pulsewright.analysis.map;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Uncertainty;

/**
 * The fidelity of a pulse on a grid of one or two uncertainties.
 *
 * @param values {@code values[i][j]} is at step i of x and step j of y; a curve has only j = 0
 * @param estimate whether this is a quick look, which must be labelled as one
 * @param error the largest difference from the exact fidelity at the points where it was checked;
 *     NaN for an estimate
 * @param simulations how many times the full dynamics ran
 */
@SuppressWarnings("ArrayRecordComponent")
public record FidelityMap(
    Problem problem,
    MapRegion region,
    double[][] values,
    boolean estimate,
    double error,
    int simulations) {

  private static final int STENCIL = 6;

  /** The fidelity anywhere in the region, by a local polynomial. A curve ignores {@code y}. */
  public double at(double x, double y) {
    return region
        .y()
        .map(axis -> between(region.x(), x, i -> between(axis, y, j -> values[i][j])))
        .orElseGet(() -> between(region.x(), x, i -> values[i][0]));
  }

  public double min() {
    return Arrays.stream(values).flatMapToDouble(Arrays::stream).min().orElseThrow();
  }

  public double max() {
    return Arrays.stream(values).flatMapToDouble(Arrays::stream).max().orElseThrow();
  }

  /** Where the fidelity is at least {@code level}. */
  public LevelSet levelSet(double level) {
    return MarchingSquares.trace(this, level);
  }

  /** The uncertainty along one of the axes. */
  public Uncertainty uncertainty(MapAxis axis) {
    return problem.uncertainties().get(axis.uncertainty());
  }

  /** Lagrange interpolation through the nearest few steps of an axis. */
  private static double between(MapAxis axis, double where, IntToDoubleFunction value) {
    int size = Math.min(STENCIL, axis.points());
    double position = (where - axis.min()) / axis.step();
    int first = Math.max(0, Math.min(axis.points() - size, (int) position - size / 2 + 1));
    double sum = 0;
    for (int node = first; node < first + size; node++) {
      double weight = 1;
      for (int other = first; other < first + size; other++) {
        weight *= other == node ? 1 : (position - other) / (node - other);
      }
      sum += weight * value.applyAsDouble(node);
    }
    return sum;
  }
}
