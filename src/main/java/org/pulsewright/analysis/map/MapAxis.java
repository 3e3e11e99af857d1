package org.pulsewright.analysis.map;

import java.util.stream.IntStream;
import org.pulsewright.model.Problem;

/**
 * Even steps of one uncertainty, both ends included, in rad/ns or as a fraction.
 *
 * @param uncertainty an index into the problem's uncertainties
 */
public record MapAxis(int uncertainty, double min, double max, int points) {
  /** A map reaches this many σ to each side unless told otherwise. */
  public static final double DEFAULT_SIGMAS = 5;

  public MapAxis {
    if (points < 2 || !(min < max)) {
      throw new IllegalArgumentException(points + " points from " + min + " to " + max);
    }
  }

  /** The default range of an uncertainty. */
  public static MapAxis around(Problem problem, int uncertainty, int points) {
    double sigma = problem.uncertainties().get(uncertainty).sigma();
    double range = DEFAULT_SIGMAS * sigma;
    return new MapAxis(uncertainty, -range, range, points);
  }

  public double step() {
    return (max - min) / (points - 1);
  }

  /** Weighted from both ends, so that the middle of a symmetric axis is exactly zero. */
  public double value(int index) {
    return (min * (points - 1 - index) + max * index) / (points - 1);
  }

  public double[] values() {
    return IntStream.range(0, points).mapToDouble(this::value).toArray();
  }
}
