package org.pulsewright.design.constraints;

import org.pulsewright.model.TimeGrid;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.numerics.linalg.FrequencyBand;
import org.pulsewright.numerics.optim.Differentiable;
import org.pulsewright.numerics.optim.Lbfgsb;

/**
 * Keeps a control's energy below the bandwidth. A filter would blunt the pulse well inside the band
 * and blur its limits. Instead the search moves the slices themselves, behind a barrier on the
 * share of energy beyond the band, which is the rule as users state it.
 */
final class BandLimit {
  /** The rule allows 1 %. The rest is margin for the many ways to estimate a spectrum. */
  static final double MOST_SHARE = 0.009;

  /** Below this share the barrier is zero. */
  static final double FREE_SHARE = 0.002;

  private static final double BARRIER_WEIGHT = 2e-3;

  /** An FFT padded fourfold may place the band's edge too low by this phase over the pulse. */
  private static final double EDGE_MARGIN = Math.PI / 4;

  private static final double STIFFNESS_GROWTH = 4;
  private static final double MOST_STIFFNESS = 1e5;
  private static final int SMOOTHING_STEPS = 30;
  private static final int SMOOTHING_MEMORY = 8;

  private final FrequencyBand band;

  BandLimit(double bandwidth, TimeGrid grid) {
    double edge = bandwidth * grid.step() - EDGE_MARGIN / grid.slices();
    band = new FrequencyBand(grid.slices(), Math.max(0, edge));
  }

  double share(double[] waveform) {
    return band.shareBeyond(waveform);
  }

  boolean allows(double[] waveform) {
    return share(waveform) < MOST_SHARE;
  }

  /**
   * The barrier z³/(1 − z), where z runs from 0 at the free share to 1 at the most. It is infinite
   * beyond, and else adds its gradient.
   */
  double barrier(double[] waveform, double[] gradient) {
    double energy = Doubles.dot(waveform, waveform);
    if (energy == 0) {
      return 0;
    }
    double[] beyond = band.beyond(waveform);
    double share = Doubles.dot(waveform, beyond) / energy;
    if (share >= MOST_SHARE) {
      return Double.POSITIVE_INFINITY;
    }
    double z = Math.max(0, (share - FREE_SHARE) / (MOST_SHARE - FREE_SHARE));
    double byZ = BARRIER_WEIGHT * z * z * (3 - 2 * z) / ((1 - z) * (1 - z));
    double factor = 2 * byZ / ((MOST_SHARE - FREE_SHARE) * energy);
    Doubles.addScaled(gradient, factor, beyond);
    Doubles.addScaled(gradient, -factor * share, waveform);
    return BARRIER_WEIGHT * z * z * z / (1 - z);
  }

  /**
   * A waveform within the bounds and near the one given, with no more than a share beyond the band,
   * or else with as little as was found. It minimises ‖u − given‖² + stiffness·uᵀQu, with a growing
   * stiffness.
   */
  double[] smooth(ControlBounds bounds, double[] given, double wantedShare) {
    double[] target = bounds.toUnits(given);
    double[] lower = bounds.toUnits(bounds.lower());
    double[] upper = bounds.toUnits(bounds.upper());
    double[] point = target;
    double[] best = bounds.clamp(given);
    for (double stiffness = 1;
        stiffness < MOST_STIFFNESS && share(best) > wantedShare;
        stiffness *= STIFFNESS_GROWTH) {
      Lbfgsb search = new Lbfgsb(misfit(target, stiffness), point, lower, upper, SMOOTHING_MEMORY);
      int steps = 0;
      while (steps < SMOOTHING_STEPS && search.step()) {
        steps++;
      }
      point = search.point();
      if (share(point) < share(best)) {
        best = bounds.clamp(bounds.fromUnits(point));
      }
    }
    return best;
  }

  private Differentiable misfit(double[] target, double stiffness) {
    return (waveform, gradient) -> {
      double[] beyond = band.beyond(waveform);
      double sum = 0;
      for (int k = 0; k < waveform.length; k++) {
        double distance = waveform[k] - target[k];
        gradient[k] = distance + stiffness * beyond[k];
        sum += distance * distance + stiffness * waveform[k] * beyond[k];
      }
      return sum / 2;
    };
  }
}
