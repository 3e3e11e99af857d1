package org.pulsewright.design.constraints;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.pulsewright.model.Shaping;

/**
 * Keeps an I/Q pair within its circle by radial saturation about its rest point, the allowed
 * amplitudes nearest zero. The radius ρ of a point is its distance from there, as a fraction of the
 * way to the circle. It passes through a {@link Saturation}.
 */
final class PairLimit implements PulseTransform {
  private final Shaping.Pair pair;

  /** The circle's radius in each slice, which a ramp narrows at both ends. */
  private final double[] limits;

  private final ControlBounds inPhase;
  private final ControlBounds quadrature;

  PairLimit(Shaping.Pair pair, double[] limits, List<ControlBounds> bounds) {
    this.pair = pair;
    this.limits = limits;
    this.inPhase = bounds.get(pair.inPhase());
    this.quadrature = bounds.get(pair.quadrature());
  }

  double[] limits() {
    return limits;
  }

  int[] controls() {
    return new int[] {pair.inPhase(), pair.quadrature()};
  }

  boolean holds(int control) {
    return control == pair.inPhase() || control == pair.quadrature();
  }

  @Override
  public double[][] apply(double[][] input) {
    return rescaled(input, Saturation::of);
  }

  @Override
  public double[][] invert(double[][] output) {
    return rescaled(output, Saturation::inverse);
  }

  /** Moves the points outside the circle onto it, and no others. */
  double[][] clipped(double[][] amplitudes) {
    return rescaled(amplitudes, radius -> Math.min(1, radius));
  }

  @Override
  public double pullBack(double[][] input, double[][] cotangent) {
    double[] byI = cotangent[pair.inPhase()];
    double[] byQ = cotangent[pair.quadrature()];
    double penalty = 0;
    for (int k = 0; k < byI.length; k++) {
      double i = input[pair.inPhase()][k] - inPhase.rest(k);
      double q = input[pair.quadrature()][k] - quadrature.rest(k);
      double radius = radius(k, i, q);
      if (Saturation.bends(radius)) {
        // Scaled with the ramp, so that the penalty curves alike in the amplitudes of all slices.
        double weight =
            Saturation.RETURN_WEIGHT / byI.length * Math.pow(limits[k] / pair.limit(), 2);
        double shrink = Saturation.of(radius) / radius;
        double slope = Saturation.slope(radius);
        double excess = Saturation.excess(radius);
        double byRadius =
            (byI[k] * i + byQ[k] * q) * (slope - shrink) / radius + 2 * weight * excess;
        // The radius grows along the circle's normal at the point where the ray meets it.
        double normalI = inPhase.rest(k) + i / radius;
        double normalQ = quadrature.rest(k) + q / radius;
        double along = byRadius * radius / (normalI * i + normalQ * q);
        byI[k] = shrink * byI[k] + along * normalI;
        byQ[k] = shrink * byQ[k] + along * normalQ;
        penalty += weight * excess * excess;
      }
    }
    return penalty;
  }

  /** How much the sum of the squared amplitudes may rise above that at rest. */
  double slack(int slice) {
    double i = inPhase.rest(slice);
    double q = quadrature.rest(slice);
    return limits[slice] * limits[slice] - i * i - q * q;
  }

  private double[][] rescaled(double[][] amplitudes, DoubleUnaryOperator newRadius) {
    double[] first = amplitudes[pair.inPhase()].clone();
    double[] second = amplitudes[pair.quadrature()].clone();
    for (int k = 0; k < first.length; k++) {
      double i = first[k] - inPhase.rest(k);
      double q = second[k] - quadrature.rest(k);
      double radius = radius(k, i, q);
      if (Saturation.bends(radius)) {
        double factor = newRadius.applyAsDouble(radius) / radius;
        first[k] = inPhase.rest(k) + factor * i;
        second[k] = quadrature.rest(k) + factor * q;
      }
    }
    double[][] output = amplitudes.clone();
    output[pair.inPhase()] = first;
    output[pair.quadrature()] = second;
    return output;
  }

  /** Solves |rest + (i, q)/ρ| = limit. */
  private double radius(int slice, double i, double q) {
    double outward = inPhase.rest(slice) * i + quadrature.rest(slice) * q;
    double slack = slack(slice);
    return (outward + Math.sqrt(outward * outward + (i * i + q * q) * slack)) / slack;
  }
}
