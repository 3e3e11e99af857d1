package org.pulsewright.dynamics.noise;

import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.pulsewright.model.NoiseSpectrum;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.numerics.linalg.ComplexNumber;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.numerics.linalg.Fourier;

/**
 * The covariance of a noise's means over the N cells of a grid, in units of σ²: K_l = ∫ S(ω)
 * sinc²(ωh/2) cos(ωlh) dω at a lag of l cells of length h.
 *
 * <p>The slow part, of a few periods per pulse or less, is summed directly. The rest is spread over
 * the frequencies of an FFT, so the cost grows as N log N.
 */
final class SpectralQuadrature {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(4);
  private static final double SLOW_PERIODS = 4;

  /** Above so many periods per cell, the integrand's oscillation is replaced by its mean. */
  private static final double FAST_PERIODS = 2;

  private static final double PANEL_GROWTH = 1.5;

  /** A Lorentzian is followed from its corner down and up by this factor. */
  private static final double LORENTZIAN_REACH = 1e7;

  private final NoiseSpectrum spectrum;
  private final TimeGrid grid;
  private final double[] slow;
  private final double[] fast;

  /** The weight of the term that joins only neighbouring cells, as 2, −1. */
  private double tail;

  /**
   * @param oversampling the FFT has at least so many frequencies per cell
   */
  SpectralQuadrature(NoiseSpectrum spectrum, TimeGrid grid, int oversampling) {
    this.spectrum = spectrum;
    this.grid = grid;
    slow = new double[grid.slices()];
    fast = new double[Fourier.lengthFor(oversampling * grid.slices())];
    List<Double> corners = corners(spectrum, grid);
    double fastFrom = 2 * Math.PI * FAST_PERIODS / grid.step();
    for (int i = 1; i < corners.size(); i++) {
      for (double from = corners.get(i - 1), to; from < corners.get(i); from = to) {
        to =
            from == 0
                ? corners.get(i)
                : Math.min(corners.get(i), from * growth(corners.get(i - 1), corners.get(i)));
        to =
            from < fastFrom
                ? Math.min(to, Math.min(fastFrom, from + Math.PI / grid.duration()))
                : to;
        addPanel(from, to, from >= fastFrom);
      }
    }
    for (int j = 0; j < fast.length; j++) {
      fast[j] += tail * (2 - 2 * Math.cos(2 * Math.PI * j / fast.length)) / fast.length;
    }
  }

  /** The slow part of K at each lag. */
  double[] slow() {
    return slow;
  }

  /** The weights w_j of the rest, which is Σ w_j cos(2π j l / length). */
  double[] fast() {
    return fast;
  }

  /** K at each lag. */
  double[] covariance() {
    double[] sum = slow.clone();
    Doubles.addScaled(sum, 1, Fourier.transform(fast, fast.length)[0]);
    return sum;
  }

  /** Frequencies between which the spectrum is smooth, from its lowest to its highest. */
  private static List<Double> corners(NoiseSpectrum spectrum, TimeGrid grid) {
    if (spectrum instanceof NoiseSpectrum.PowerLaws laws) {
      return laws.frequencies();
    }
    double corner = 1 / ((NoiseSpectrum.Exponential) spectrum).correlationTime();
    return List.of(
        0.0,
        Math.min(corner, 1 / grid.duration()) / LORENTZIAN_REACH,
        corner,
        Math.max(corner, 1 / grid.step()) * LORENTZIAN_REACH);
  }

  /** The ratio of a panel's ends. A steep power law gets narrow panels. */
  private double growth(double low, double high) {
    double slope =
        Math.abs(Math.log(spectrum.density(high) / spectrum.density(low)) / Math.log(high / low));
    return Math.max(
        Math.nextUp(1.0),
        Math.pow(PANEL_GROWTH, slope > 3 && Double.isFinite(slope) ? 3 / slope : 1));
  }

  private void addPanel(double from, double to, boolean averaged) {
    for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
      double frequency = (from + to + RULE.getPoint(i) * (to - from)) / 2;
      double power = RULE.getWeight(i) * (to - from) / 2 * spectrum.density(frequency);
      double angle = frequency * grid.step();
      double weight = power * Math.pow(Math.sin(angle / 2) / (angle / 2), 2);
      if (averaged) {
        tail += power / (angle * angle);
      } else if (from * grid.duration() < 2 * Math.PI * SLOW_PERIODS) {
        addSlow(angle, weight);
      } else {
        addFast(angle, weight);
      }
    }
  }

  private void addSlow(double angle, double weight) {
    ComplexNumber turn = ComplexNumber.ofPhase(angle);
    ComplexNumber term = new ComplexNumber(weight, 0);
    for (int lag = 0; lag < slow.length; lag++) {
      slow[lag] += term.re();
      term = term.times(turn);
    }
  }

  /** Cubic Lagrange interpolation between the four nearest frequencies of the FFT. */
  private void addFast(double angle, double weight) {
    double position = angle / (2 * Math.PI) * fast.length;
    int below = (int) position;
    double x = position - below;
    double[] shares = {
      -x * (x - 1) * (x - 2) / 6,
      (x + 1) * (x - 1) * (x - 2) / 2,
      -(x + 1) * x * (x - 2) / 2,
      (x + 1) * x * (x - 1) / 6
    };
    for (int i = 0; i < shares.length; i++) {
      fast[Math.floorMod(below - 1 + i, fast.length)] += weight * shares[i];
    }
  }
}
