package org.pulsewright.design.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.pulsewright.analysis.BalancedErrors;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.numerics.optim.Lbfgsb;
import org.pulsewright.numerics.optim.Minimizer;

/**
 * Errors in opposite pairs, spread evenly over a sphere in units of σ. The mean error of a robust
 * pulse comes from the tails of the distribution, where few random samples lie, so a search on
 * these overfits about as little as one on four times as many of those.
 */
final class SphereSamples {
  /** With fewer, a sphere has too few directions to stand for the distribution. */
  static final int FEWEST_UNCERTAINTIES = 3;

  /** Wide samples have a squared radius that is this much larger. */
  private static final double WIDENING = 1.3;

  private static final int MOST_STEPS = 100;
  private static final double MOST_OPERATIONS = 1e8;

  private SphereSamples() {}

  /** Some points lie at zero, so that the variance is right too. */
  static RobustnessModel matched(Problem problem, int count) {
    int size = problem.uncertainties().size();
    int pairs = (int) Math.round(count / 2.0 * size / squaredRadius(problem));
    List<double[]> points = onSphere(problem, pairs, size * count / 2.0 / pairs);
    while (points.size() < count) {
      points.add(new double[size]);
    }
    return new RobustnessModel.Samples(points);
  }

  /**
   * Errors larger than the problem's. They stress the higher orders, along which the cost is
   * otherwise so flat that the minimiser is slow.
   */
  static RobustnessModel wide(Problem problem, int count) {
    if (problem.uncertainties().size() >= FEWEST_UNCERTAINTIES) {
      return new RobustnessModel.Samples(
          onSphere(problem, count / 2, WIDENING * squaredRadius(problem)));
    }
    double[][] points = BalancedErrors.of(problem, 2 * count);
    for (double[] point : points) {
      Arrays.setAll(point, j -> WIDENING * point[j]);
    }
    return new RobustnessModel.Samples(List.of(points));
  }

  /** Between E r⁴ / E r² and E r⁶ / E r⁴, which are n + 2 and n + 4 for n normal errors. */
  private static double squaredRadius(Problem problem) {
    return problem.uncertainties().size()
        + problem.uncertainties().stream()
            .mapToDouble(each -> each.distribution() == Uncertainty.Distribution.NORMAL ? 3 : 1.2)
            .average()
            .orElseThrow();
  }

  private static List<double[]> onSphere(Problem problem, int pairs, double squaredRadius) {
    List<Uncertainty> uncertainties = problem.uncertainties();
    List<double[]> points = new ArrayList<>();
    for (double[] direction : directions(pairs, uncertainties.size())) {
      for (int sign : new int[] {1, -1}) {
        double[] point = new double[direction.length];
        Arrays.setAll(
            point,
            j -> sign * Math.sqrt(squaredRadius) * direction[j] * uncertainties.get(j).sigma());
        points.add(point);
      }
    }
    return points;
  }

  /** Minimises the frame potential Σ (c² + c⁴ + c⁶) over the cosines c between the directions. */
  private static double[][] directions(int count, int size) {
    Random random = new Random(1);
    double[] start = new double[count * size];
    Arrays.setAll(start, i -> random.nextGaussian());
    double[] lower = new double[start.length];
    double[] upper = new double[start.length];
    Arrays.fill(lower, Double.NEGATIVE_INFINITY);
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    Minimizer minimizer =
        new Lbfgsb((x, gradient) -> potential(x, size, gradient), start, lower, upper, 10);
    double steps = Math.min(MOST_STEPS, MOST_OPERATIONS / count / start.length);
    int step = 0;
    while (step < steps && minimizer.step()) {
      step++;
    }
    return normalised(minimizer.point(), size, new double[count]);
  }

  private static double potential(double[] vectors, int size, double[] gradient) {
    double[] lengths = new double[vectors.length / size];
    double[][] units = normalised(vectors, size, lengths);
    Arrays.fill(gradient, 0);
    double sum = 0;
    for (int i = 0; i < units.length; i++) {
      for (double[] other : units) {
        double cosine = Doubles.dot(units[i], other);
        double square = cosine * cosine;
        sum += square * (1 + square * (1 + square));
        double slope = 4 * cosine * (1 + square * (2 + 3 * square)) / lengths[i];
        for (int j = 0; j < size; j++) {
          gradient[i * size + j] += slope * (other[j] - cosine * units[i][j]);
        }
      }
    }
    return sum;
  }

  private static double[][] normalised(double[] vectors, int size, double[] lengths) {
    double[][] units = new double[lengths.length][size];
    for (int i = 0; i < units.length; i++) {
      double[] vector = Arrays.copyOfRange(vectors, i * size, (i + 1) * size);
      lengths[i] = Math.sqrt(Doubles.dot(vector, vector));
      Doubles.addScaled(units[i], 1 / lengths[i], vector);
    }
    return units;
  }
}
