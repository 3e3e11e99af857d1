package org.pulsewright.analysis;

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
  private BalancedErrors() {}

  /**
   * The same points on every call: at least {@code count}, an even number, and four for each
   * uncertainty. A problem without uncertainties has the one empty point.
   */
  public static double[][] of(Problem problem, int count) {
    List<Uncertainty> uncertainties = problem.uncertainties();
    int dimensions = uncertainties.size();
    if (dimensions == 0) {
      return new double[1][0];
    }
    int pairs = Math.max((count + 1) / 2, 2 * dimensions);
    RealMatrix draws = new Array2DRowRealMatrix(draws(uncertainties, pairs), false);
    RealMatrix covariance = draws.transpose().multiply(draws).scalarMultiply(1.0 / pairs);
    RealMatrix white = draws.multiply(inverseRoot(covariance));
    double[][] points = new double[2 * pairs][dimensions];
    for (int pair = 0; pair < pairs; pair++) {
      for (int j = 0; j < dimensions; j++) {
        points[2 * pair][j] = white.getEntry(pair, j) * uncertainties.get(j).sigma();
        points[2 * pair + 1][j] = -points[2 * pair][j];
      }
    }
    return points;
  }

  private static double[][] draws(List<Uncertainty> uncertainties, int pairs) {
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(uncertainties.size());
    // A fixed digital shift keeps the points even, and off the faces and diagonals of the cube.
    int[] shifts = new SplittableRandom(1).ints(uncertainties.size()).toArray();
    double[][] draws = new double[pairs][];
    for (int pair = 0; pair < pairs; pair++) {
      draws[pair] = sobol.nextVector();
      for (int j = 0; j < shifts.length; j++) {
        int digits = (int) (long) Math.scalb(draws[pair][j], Integer.SIZE) ^ shifts[j];
        double centred = Math.scalb(digits + 0.5, 1 - Integer.SIZE);
        boolean normal = uncertainties.get(j).distribution() == Uncertainty.Distribution.NORMAL;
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
