package org.pulsewright.design.constraints;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.pulsewright.model.Shaping;

/**
 * Keeps an I/Q pair within its circle by drawing it towards its point of rest. The reach ρ of a
 * point is its distance from there, as a fraction of the way to the circle. A played reach equals
 * the wanted one up to a knee, and then bends smoothly into 1, since a kink at the very place where
 * strong pulses sit would slow the search.
 */
final class PairLimit {
  /** The bend spans wanted reaches from 1 − KNEE to 1 + KNEE. */
  static final double KNEE = 0.1;

  /** Beyond the bend nothing that is played changes, so this cost leads the search back. */
  private static final double RETURN_WEIGHT = 0.1;

  /**
   * That cost sets in where the played reach is 0.999, so that no point rests where all is flat.
   */
  private static final double RETURN_FROM = 1 + 0.8 * KNEE;

  private final Shaping.Pair pair;
  private final ControlBounds inPhase;
  private final ControlBounds quadrature;

  PairLimit(Shaping.Pair pair, List<ControlBounds> lanes) {
    this.pair = pair;
    this.inPhase = lanes.get(pair.inPhase());
    this.quadrature = lanes.get(pair.quadrature());
  }

  double limit() {
    return pair.limit();
  }

  boolean holds(int control) {
    return control == pair.inPhase() || control == pair.quadrature();
  }

  /** Turns wanted amplitudes into played ones. */
  void play(double[][] amplitudes) {
    rescale(amplitudes, PairLimit::played);
  }

  /** Undoes {@link #play}. */
  void want(double[][] amplitudes) {
    rescale(
        amplitudes,
        reach ->
            reach < 1 - KNEE ? reach : 1 + KNEE - 2 * Math.sqrt(KNEE * Math.max(0, 1 - reach)));
  }

  /** Moves the points outside the circle onto it, and no others. */
  void clip(double[][] amplitudes) {
    rescale(amplitudes, reach -> Math.min(1, reach));
  }

  /**
   * Turns a gradient by played amplitudes into one by the wanted amplitudes given.
   *
   * @return the cost of wanting more than can be played, whose gradient it adds
   */
  double pullBack(double[][] wanted, double[][] gradient) {
    double[] byI = gradient[pair.inPhase()];
    double[] byQ = gradient[pair.quadrature()];
    double weight = RETURN_WEIGHT / byI.length;
    double cost = 0;
    for (int k = 0; k < byI.length; k++) {
      double i = wanted[pair.inPhase()][k] - inPhase.rest(k);
      double q = wanted[pair.quadrature()][k] - quadrature.rest(k);
      double reach = reach(k, i, q);
      if (reach > 1 - KNEE) {
        double shrink = played(reach) / reach;
        double slope = Math.max(0, (1 + KNEE - reach) / (2 * KNEE));
        double excess = Math.max(0, reach - RETURN_FROM);
        double byReach = (byI[k] * i + byQ[k] * q) * (slope - shrink) / reach + 2 * weight * excess;
        // The reach grows along the circle's normal at the point where the ray meets it.
        double normalI = inPhase.rest(k) + i / reach;
        double normalQ = quadrature.rest(k) + q / reach;
        double along = byReach * reach / (normalI * i + normalQ * q);
        byI[k] = shrink * byI[k] + along * normalI;
        byQ[k] = shrink * byQ[k] + along * normalQ;
        cost += weight * excess * excess;
      }
    }
    return cost;
  }

  /** How much the sum of the squared amplitudes may rise above that at rest. */
  double slack(int slice) {
    double i = inPhase.rest(slice);
    double q = quadrature.rest(slice);
    return pair.limit() * pair.limit() - i * i - q * q;
  }

  private static double played(double reach) {
    double left = Math.max(0, 1 + KNEE - reach);
    return reach < 1 - KNEE ? reach : 1 - left * left / (4 * KNEE);
  }

  private void rescale(double[][] amplitudes, DoubleUnaryOperator newReach) {
    double[] first = amplitudes[pair.inPhase()];
    double[] second = amplitudes[pair.quadrature()];
    for (int k = 0; k < first.length; k++) {
      double i = first[k] - inPhase.rest(k);
      double q = second[k] - quadrature.rest(k);
      double reach = reach(k, i, q);
      if (reach > 1 - KNEE) {
        double factor = newReach.applyAsDouble(reach) / reach;
        first[k] = inPhase.rest(k) + factor * i;
        second[k] = quadrature.rest(k) + factor * q;
      }
    }
  }

  /** Solves |rest + (i, q)/ρ| = limit. */
  private double reach(int slice, double i, double q) {
    double outward = inPhase.rest(slice) * i + quadrature.rest(slice) * q;
    double slack = slack(slice);
    return (outward + Math.sqrt(outward * outward + (i * i + q * q) * slack)) / slack;
  }
}
