package org.pulsewright.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.special.Erf;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Uncertainty;

/**
 * A few errors whose mean fidelity stands for that of the whole distribution. They are Sobol points
 * in opposite pairs, stretched to the exact covariance, so every moment up to the third is exact.
 */
public final class BalancedErrors {
  /** Of the Sobol sequence in Commons Math. */
  private static final int MOST_DIMENSIONS = 1000;

  private BalancedErrors() {}

  /**
   * The same points on every call: at least {@code count}, an even number, and four for each
   * uncertainty and noise. A problem without either has the one empty point.
   */
  public static double[][] of(Problem problem, int count) {
    return of(problem, count, 0);
  }

  /** One of many such sets, of which number 0 is the objective's. */
  public static double[][] of(Problem problem, int count, int draw) {
    List<Uncertainty> uncertainties = problem.uncertainties();
    int errors = problem.errorCouplings().size();
    if (errors == 0) {
      return new double[1][0];
    }
    int pairs = Math.max((count + 1) / 2, 2 * errors);
    // The slowest modes of the noises are balanced too, as far as the pairs allow.
    int dimensions =
        Math.min(
            Math.min(pairs / 2, MOST_DIMENSIONS),
            uncertainties.size() + NoisySamples.LEADING_MODES * problem.noises().size());
    RealMatrix draws =
        new Array2DRowRealMatrix(draws(uncertainties, dimensions, pairs, draw), false);
    RealMatrix covariance = draws.transpose().multiply(draws).scalarMultiply(1.0 / pairs);
    RealMatrix white = draws.multiply(inverseRoot(covariance));
    NoisySamples noisy = new NoisySamples(problem, NoisySamples.SEARCH_ANGLE, 2 * pairs);
    SplittableRandom random = new SplittableRandom(2 + 2L * draw);
    double[][] points = new double[2 * pairs][];
    for (int pair = 0; pair < pairs; pair++) {
      double[] row = white.getRow(pair);
      double[] constant = new double[uncertainties.size()];
      Arrays.setAll(constant, j -> row[j] * uncertainties.get(j).sigma());
      points[2 * pair] =
          noisy.point(constant, Arrays.copyOfRange(row, constant.length, dimensions), random);
      points[2 * pair + 1] = Arrays.stream(points[2 * pair]).map(error -> -error).toArray();
    }
    return points;
  }

  private static double[][] draws(
      List<Uncertainty> uncertainties, int dimensions, int pairs, int draw) {
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(dimensions);
    // A fixed digital shift keeps the points even, and off the faces and diagonals of the cube.
    int[] shifts = new SplittableRandom(1 + 2L * draw).ints(dimensions).toArray();
    double[][] draws = new double[pairs][];
    for (int pair = 0; pair < pairs; pair++) {
      draws[pair] = sobol.nextVector();
      for (int j = 0; j < shifts.length; j++) {
        int digits = (int) (long) Math.scalb(draws[pair][j], Integer.SIZE) ^ shifts[j];
        double centred = Math.scalb(digits + 0.5, 1 - Integer.SIZE);
        boolean normal =
            j >= uncertainties.size()
                || uncertainties.get(j).distribution() == Uncertainty.Distribution.NORMAL;
        draws[pair][j] = normal ? Math.sqrt(2) * Erf.erfInv(centred) : Math.sqrt(3) * centred;
      }
    }
    return draws;
  }

  private static RealMatrix inverseRoot(RealMatrix covariance) {
    EigenDecomposition eigen = new EigenDecomposition(covariance);
    RealMatrix scales = eigen.getD().copy();
    for (int j = 0; j < scales.getRowDimension(); j++) {
      scales.setEntry(j, j, 1 / Math.sqrt(scales.getEntry(j, j)));
    }
    return eigen.getV().multiply(scales).multiply(eigen.getVT());
  }
}
