package org.pulsewright.analysis.map;

import java.util.stream.IntStream;
import org.pulsewright.model.Input;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Uncertainty;

/**
 * Even steps of one uncertainty, both ends included, in its internal unit.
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

  /** The default range of an uncertainty: fewer σ where a line's response would run away. */
  public static MapAxis around(Problem problem, int uncertainty, int points) {
    Uncertainty error = problem.uncertainties().get(uncertainty);
    double sigmas = DEFAULT_SIGMAS;
    while (sigmas > 1 && (runsAway(problem, error, sigmas) || runsAway(problem, error, -sigmas))) {
      sigmas--;
    }
    double range = sigmas * error.sigma();
    return new MapAxis(uncertainty, -range, range, points);
  }

  private static boolean runsAway(Problem problem, Uncertainty error, double sigmas) {
    if (!(error instanceof Uncertainty.Parameter uncertain)) {
      return false;
    }
    Input moved = new Input.Shift(uncertain.parameter());
    return problem.lines().stream()
        .anyMatch(
            line ->
                line.response()
                    .runsAway(
                        problem.endTime(),
                        shift -> shift.equals(moved) ? sigmas * error.sigma() : 0));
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
