package org.pulsewright.numerics;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Measures how much of a staircase waveform's energy lies beyond a frequency. The waveform is zero
 * before and after its steps, and its spectrum is the continuous one, so the images that the steps
 * make count too. The energy beyond the band is a quadratic form uᵀQu, with Q a Toeplitz matrix.
 */
public final class Band {
  /** The widest band told apart, in radians a step. No staircase has 0.4 % beyond it. */
  public static final double WIDEST = 400;

  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8, 0, 1);

  /** The spectrum of the circulant matrix that holds Q in its corner. */
  private final double[] weights;

  /** A band from zero to {@code edge}, in radians a step, for waveforms of so many steps. */
  public Band(int steps, double edge) {
    double[] circulant = new double[Fourier.lengthFor(2 * steps)];
    for (int lag = 0; lag < steps; lag++) {
      circulant[lag] = (lag == 0 ? 1 : 0) - overlap(lag, Math.min(edge, WIDEST));
      circulant[(circulant.length - lag) % circulant.length] = circulant[lag];
    }
    weights = Fourier.transform(circulant, circulant.length)[0];
  }

  /** Qu: half the gradient of the energy beyond the band. */
  public double[] beyond(double[] waveform) {
    return Fourier.filter(waveform, weights);
  }

  /** The share of the energy beyond the band; 0 for a waveform that is zero throughout. */
  public double shareBeyond(double[] waveform) {
    double energy = Doubles.dot(waveform, waveform);
    return energy == 0 ? 0 : Math.max(0, Doubles.dot(waveform, beyond(waveform)) / energy);
  }

  /**
   * What two steps a lag apart share within the band: ∫ (1 − |s|) sin(edge·t) / πt, t = lag + s.
   */
  private static double overlap(int lag, double edge) {
    int panels = 1 + (int) (edge / 2);
    double sum = 0;
    for (int panel = 0; panel < panels; panel++) {
      for (int node = 0; node < RULE.getNumberOfPoints(); node++) {
        double s = (panel + RULE.getPoint(node)) / panels;
        double both =
            Math.sin(edge * (lag + s)) / (lag + s) + Math.sin(edge * (lag - s)) / (lag - s);
        sum += RULE.getWeight(node) * (1 - s) * both;
      }
    }
    return sum / (Math.PI * panels);
  }
}
