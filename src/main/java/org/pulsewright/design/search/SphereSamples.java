package org.pulsewright.design.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.pulsewright.analysis.BalancedErrors;
import org.pulsewright.analysis.NoisySamples;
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
  static final int FEWEST_ERRORS = 3;

  /** Wide samples have a squared radius that is this much larger. */
  private static final double WIDENING = 1.3;

  private static final int MOST_STEPS = 100;
  private static final double MOST_OPERATIONS = 1e8;

  private final Problem problem;
  private final int size;

  /** By their number. */
  private final Map<Integer, double[][]> directions = new HashMap<>();

  SphereSamples(Problem problem) {
    this.problem = problem;
    size = problem.errorCouplings().size();
  }

  /** Some points lie at zero, so that the variance is right too. */
  RobustnessModel matched(int count, int draw) {
    int pairs = (int) Math.round(count / 2.0 * size / squaredRadius());
    List<double[]> points = onSphere(pairs, Math.sqrt(count / 2.0 / pairs), draw);
    while (points.size() < count) {
      points.add(new double[points.get(0).length]);
    }
    return new RobustnessModel.Samples(points);
  }

  /**
   * Errors larger than the problem's. They stress the higher orders, along which the cost is
   * otherwise so flat that the minimiser is slow.
   */
  RobustnessModel wide(int count, int draw) {
    if (size >= FEWEST_ERRORS) {
      return new RobustnessModel.Samples(
          onSphere(count / 2, Math.sqrt(WIDENING * squaredRadius() / size), draw));
    }
    double[][] points = BalancedErrors.of(problem, 2 * count, draw);
    Arrays.stream(points).forEach(point -> Doubles.scale(point, WIDENING));
    return new RobustnessModel.Samples(List.of(points));
  }

  /** Between E r⁴ / E r² and E r⁶ / E r⁴, which are n + 2 and n + 4 for n normal errors. */
  private double squaredRadius() {
    return size
        + problem.errorCouplings().stream()
            .mapToDouble(each -> each.distribution() == Uncertainty.Distribution.NORMAL ? 3 : 1.2)
            .average()
            .orElseThrow();
  }

  /**
   * Each draw turns the same directions by a random rotation. A noise's axis is its slowest mode,
   * and the rest of its trace is random.
   *
   * @param stretch the root mean square of each error, over its σ
   */
  private List<double[]> onSphere(int pairs, double stretch, int draw) {
    List<Uncertainty> uncertainties = problem.uncertainties();
    double[][] rotation = rotation(new Random(draw));
    NoisySamples noisy = new NoisySamples(problem, NoisySamples.SEARCH_ANGLE, 2 * pairs);
    SplittableRandom random = new SplittableRandom(draw);
    List<double[]> points = new ArrayList<>();
    for (double[] direction : directions.computeIfAbsent(pairs, count -> directions(count, size))) {
      double[] standard = new double[size];
      Arrays.setAll(standard, j -> Math.sqrt(size) * Doubles.dot(rotation[j], direction));
      double[] constant = new double[uncertainties.size()];
      Arrays.setAll(constant, j -> standard[j] * uncertainties.get(j).sigma());
      double[] point =
          noisy.point(constant, Arrays.copyOfRange(standard, constant.length, size), random);
      points.add(Arrays.stream(point).map(error -> stretch * error).toArray());
      points.add(Arrays.stream(point).map(error -> -stretch * error).toArray());
    }
    return points;
  }

  /** Gram–Schmidt on Gaussian rows. */
  private double[][] rotation(Random random) {
    double[][] rows = new double[size][size];
    for (int i = 0; i < size; i++) {
      Arrays.setAll(rows[i], j -> random.nextGaussian());
      for (int j = 0; j < i; j++) {
        Doubles.addScaled(rows[i], -Doubles.dot(rows[i], rows[j]), rows[j]);
      }
      Doubles.scale(rows[i], 1 / Math.sqrt(Doubles.dot(rows[i], rows[i])));
    }
    return rows;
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
