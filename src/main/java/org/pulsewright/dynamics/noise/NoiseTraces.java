package org.pulsewright.dynamics.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pulsewright.model.Noise;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.numerics.linalg.Fourier;

/**
 * Draws the means of a noise over the cells of a grid. The slow part is a sum of a few modes, from
 * a pivoted Cholesky factorisation of its covariance. The rest is a Fourier series with Gaussian
 * coefficients.
 */
public final class NoiseTraces {
  private static final int OVERSAMPLING = 4;

  /** Modes are added until they leave less than this share of the slow variance. */
  private static final double LEFT_OVER = 1e-10;

  private final int cells;
  private final double sigma;
  private final List<double[]> modes = new ArrayList<>();
  private final double[] amplitudes;

  public NoiseTraces(Noise noise, TimeGrid grid) {
    cells = grid.slices();
    sigma = noise.coupling().sigma();
    SpectralQuadrature quadrature = new SpectralQuadrature(noise.spectrum(), grid, OVERSAMPLING);
    // Interpolation leaves slightly negative weights beside a sharp edge of the spectrum.
    double[] weights = quadrature.fast();
    amplitudes = new double[weights.length];
    Arrays.setAll(
        amplitudes,
        j ->
            Math.sqrt(
                Math.max(0, weights[j] + weights[(weights.length - j) % weights.length]) / 2));
    double[] covariance = quadrature.slow();
    double[] left = new double[cells];
    Arrays.fill(left, covariance[0]);
    for (int pivot = cells / 2; left[pivot] > LEFT_OVER * covariance[0]; ) {
      double[] mode = new double[cells];
      for (int cell = 0; cell < cells; cell++) {
        mode[cell] = covariance[Math.abs(cell - pivot)];
      }
      for (double[] earlier : modes) {
        Doubles.addScaled(mode, -earlier[pivot], earlier);
      }
      Doubles.scale(mode, 1 / Math.sqrt(left[pivot]));
      modes.add(mode);
      Arrays.setAll(left, cell -> left[cell] - mode[cell] * mode[cell]);
      pivot = IntStream.range(0, cells).reduce((a, b) -> left[b] > left[a] ? b : a).orElseThrow();
    }
  }

  /**
   * One trace of β.
   *
   * @param leading standard normal values for the first modes, which hold most of a slow noise
   * @param random gives all others
   */
  public double[] draw(double[] leading, SplittableRandom random) {
    double[] coefficients = new double[amplitudes.length];
    Arrays.setAll(
        coefficients, j -> amplitudes[j] == 0 ? 0 : amplitudes[j] * random.nextGaussian());
    // Σ g_j (cos ± sin) has the covariance Σ w_j cos(ω_j l), once the two signs of ω_j weigh the
    // same.
    double[][] parts = Fourier.transform(coefficients, coefficients.length);
    double[] trace = new double[cells];
    Arrays.setAll(trace, cell -> parts[0][cell] + parts[1][cell]);
    for (int m = 0; m < modes.size(); m++) {
      Doubles.addScaled(
          trace, m < leading.length ? leading[m] : random.nextGaussian(), modes.get(m));
    }
    Doubles.scale(trace, sigma);
    return trace;
  }
}
