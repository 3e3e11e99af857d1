package org.pulsewright.analysis.map;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pulsewright.concurrent.ExecutionContext;

/**
 * A Chebyshev series for what a probe's fidelity adds to a known base, refined until exact runs at
 * places that it was not fitted to agree with it.
 *
 * @param error the largest difference at those places
 */
record CheckedFit(ChebyshevSeries base, ChebyshevSeries added, double error) {
  static final ChebyshevSeries NOTHING = ChebyshevSeries.through(new double[1][1]);
  static final int CHECKS = 12;

  /** Beyond this degree the transform costs more than it can save. */
  private static final int HIGHEST_DEGREE = 512;

  /**
   * The last terms of a series that has converged lie within this factor of its error. That guards
   * against checks that pass by luck.
   */
  private static final double TAIL_ALLOWANCE = 100;

  /** The steps of Roberts's R2 sequence, whose irrational places meet no node. */
  private static final double STEP_U = 0.7548776662466927;

  private static final double STEP_V = 0.5698402909980532;

  /**
   * Starts from a degree per axis, which is 0 for an axis that the map lacks, and doubles them as
   * needed. Gives up where that would take more simulations than the budget.
   */
  static Optional<CheckedFit> of(
      MapProbe probe,
      ChebyshevSeries base,
      int[] start,
      double tolerance,
      double budget,
      ExecutionContext execution) {
    int[] degrees = start.clone();
    List<MapProbe.Place> checks = checks(degrees[1] > 0);
    // How many rounds it takes is unknown, so each fills most of the progress that remains.
    for (double left = 1; affordable(degrees, budget); left /= 5) {
      ExecutionContext round = execution.part(1 - left, 1 - left / 5);
      double[] us = ChebyshevSeries.nodes(degrees[0]);
      double[] vs = ChebyshevSeries.nodes(degrees[1]);
      ChebyshevSeries added =
          ChebyshevSeries.through(combined(probe.on(us, vs, round), -1, base.on(us, vs)));
      double[] exact = probe.at(checks, round.quiet());
      double error = 0;
      for (int k = 0; k < CHECKS; k++) {
        MapProbe.Place place = checks.get(k);
        double fitted = base.at(place.u(), place.v()) + added.at(place.u(), place.v());
        error = Math.max(error, Math.abs(fitted - exact[k]));
      }
      double tailU = lastTerms(added, 0);
      double tailV = lastTerms(added, 1);
      if (error <= tolerance && tailU + tailV <= TAIL_ALLOWANCE * tolerance) {
        return Optional.of(new CheckedFit(base, added, error));
      }
      degrees[tailU >= tailV ? 0 : 1] *= 2;
    }
    return Optional.empty();
  }

  /** The fidelity at every pair of a u and a v. */
  double[][] on(double[] us, double[] vs) {
    return combined(base.on(us, vs), 1, added.on(us, vs));
  }

  static boolean affordable(int[] degrees, double budget) {
    return Math.max(degrees[0], degrees[1]) <= HIGHEST_DEGREE
        && (degrees[0] + 1.0) * (degrees[1] + 1) + CHECKS <= budget;
  }

  /** Two terms, since a symmetric function lacks every other one. */
  private static double lastTerms(ChebyshevSeries series, int axis) {
    return series.degree(axis) == 0 ? 0 : series.tail(axis, series.degree(axis) - 2);
  }

  private static List<MapProbe.Place> checks(boolean plane) {
    return IntStream.rangeClosed(1, CHECKS)
        .mapToObj(k -> new MapProbe.Place(spread(k * STEP_U), plane ? spread(k * STEP_V) : 0))
        .toList();
  }

  /** Crowds places towards the edges as the nodes are, so that the corners get checked too. */
  private static double spread(double turns) {
    return Math.cos(Math.PI * (turns % 1));
  }

  private static double[][] combined(double[][] first, double factor, double[][] second) {
    double[][] sum = new double[first.length][first[0].length];
    for (int i = 0; i < sum.length; i++) {
      for (int j = 0; j < sum[i].length; j++) {
        sum[i][j] = first[i][j] + factor * second[i][j];
      }
    }
    return sum;
  }
}
