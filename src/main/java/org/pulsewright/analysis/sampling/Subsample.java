package org.pulsewright.analysis.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.pulsewright.numerics.linalg.Doubles;

/**
 * Estimates a mean over many points from the values at a few of them, by the regression estimator
 * of survey sampling.
 *
 * <p>The error of a robust pulse comes mostly from the rare points that lie far out, so point i is
 * chosen with a probability π_i that grows with its radius, and counts 1/π_i times. A regression on
 * quantities whose means over all points are known then removes most of the scatter.
 */
final class Subsample {
  /** The chance that the mean lies within {@link Estimate#bound} of its estimate. */
  private static final double CONFIDENCE = 0.997;

  /** A regression takes at most one coefficient for so many points. */
  private static final int POINTS_PER_COEFFICIENT = 2;

  /** A quantity is left out if less than this share of it is independent of the earlier ones. */
  private static final double INDEPENDENT = 1e-7;

  /** An estimate, its standard error, and the multiple of that which Student's t allows. */
  record Estimate(double mean, double standardError, double bound) {}

  /** A quantity at the chosen points, and its mean over all points. */
  @SuppressWarnings("ArrayRecordComponent")
  record Regressor(double[] values, double mean) {}

  private final int population;
  private final int[] chosen;
  private final double[] probabilities;

  /**
   * Chooses points at even steps of the cumulated probability, in the order of their radii.
   *
   * @param squares each point's mean square coordinate, in standard deviations
   */
  Subsample(double[] squares, int count, SplittableRandom random) {
    population = squares.length;
    int[] farthestFirst =
        IntStream.range(0, population)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -squares[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] sizes = Arrays.stream(squares).map(square -> 1 + square * square).toArray();
    double left = Arrays.stream(sizes).sum();
    chosen = new int[count];
    probabilities = new double[count];
    int taken = 0;
    for (; taken < count && (count - taken) * sizes[farthestFirst[taken]] >= left; taken++) {
      chosen[taken] = farthestFirst[taken];
      probabilities[taken] = 1;
      left -= sizes[chosen[taken]];
    }
    double step = left / (count - taken);
    int rank = taken;
    for (double ahead = step * random.nextDouble(); taken < count; taken++, ahead += step) {
      for (; rank < population - 1 && ahead >= sizes[farthestFirst[rank]]; rank++) {
        ahead -= sizes[farthestFirst[rank]];
      }
      chosen[taken] = farthestFirst[rank];
      probabilities[taken] = Math.min(1, sizes[chosen[taken]] / step);
    }
  }

  /** The chosen ones of all the points. */
  double[][] of(double[][] points) {
    return Arrays.stream(chosen).mapToObj(i -> points[i]).toArray(double[][]::new);
  }

  /** A quantity that is known at every point. */
  Regressor regressor(IntToDoubleFunction atPoint) {
    return new Regressor(
        Arrays.stream(chosen).mapToDouble(atPoint).toArray(),
        IntStream.range(0, population).mapToDouble(atPoint).sum() / population);
  }

  int mostRegressors() {
    return chosen.length / POINTS_PER_COEFFICIENT - 1;
  }

  /**
   * The estimate Σ w_i y_i, with weights that give every regressor its known mean. Groups of
   * regressors are added in turn, and the fit with the least bound is returned.
   */
  Estimate mean(double[] values, List<List<Regressor>> groups) {
    Fit fit = new Fit(values);
    fit.add(regressor(point -> 1));
    Estimate best = fit.estimate();
    for (List<Regressor> group : groups) {
      group.forEach(fit::add);
      Estimate next = fit.estimate();
      best = next.bound() < best.bound() ? next : best;
    }
    return best;
  }

  /** Least squares with the weights 1/π², by Gram-Schmidt. Its vectors hold y_i / π_i. */
  private final class Fit {
    private final double[] values;
    private final double[] residuals;
    private final double[] leverages = new double[chosen.length];
    private final double[] weights = new double[chosen.length];
    private final List<Regressor> orthonormal = new ArrayList<>();

    Fit(double[] observed) {
      values = expanded(observed);
      residuals = values.clone();
      Arrays.fill(weights, 1.0 / population);
    }

    void add(Regressor regressor) {
      double[] column = expanded(regressor.values());
      double mean = regressor.mean();
      double before = Math.sqrt(Doubles.dot(column, column));
      for (Regressor earlier : orthonormal) {
        double overlap = Doubles.dot(earlier.values(), column);
        Doubles.addScaled(column, -overlap, earlier.values());
        mean -= overlap * earlier.mean();
      }
      double norm = Math.sqrt(Doubles.dot(column, column));
      if (norm > INDEPENDENT * before) {
        Doubles.scale(column, 1 / norm);
        orthonormal.add(new Regressor(column, mean / norm));
        Doubles.addScaled(weights, mean / norm - Doubles.dot(weights, column), column);
        Doubles.addScaled(residuals, -Doubles.dot(residuals, column), column);
        Arrays.setAll(leverages, i -> leverages[i] + column[i] * column[i]);
      }
    }

    /** The variance is Σ (1 − π_i) (w_i r_i)², with the residual r_i of a fit without point i. */
    Estimate estimate() {
      double variance = 0;
      for (int i = 0; i < chosen.length; i++) {
        double term = weights[i] * residuals[i] / (1 - leverages[i]);
        variance += probabilities[i] < 1 ? (1 - probabilities[i]) * term * term : 0;
      }
      double t =
          new TDistribution(null, chosen.length - orthonormal.size())
              .inverseCumulativeProbability((1 + CONFIDENCE) / 2);
      return new Estimate(
          Doubles.dot(weights, values), Math.sqrt(variance), t * Math.sqrt(variance));
    }

    private double[] expanded(double[] quantity) {
      return IntStream.range(0, chosen.length)
          .mapToDouble(i -> quantity[i] / probabilities[i])
          .toArray();
    }
  }
}
