package org.pulsewright.design.constraints;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.pulsewright.model.Shaping;

/**
 * Keeps an I/Q pair within its circle by radial saturation about its rest point, the allowed
 * amplitudes nearest zero. The radius ρ of a point is its distance from there, as a fraction of the
 * way to the circle. The output radius equals the input's up to a knee, and then bends smoothly
 * into 1, since a kink just where strong pulses sit would slow the search.
 */
final class PairLimit implements PulseTransform {
  /** The bend spans input radii from 1 − KNEE to 1 + KNEE. */
  static final double KNEE = 0.1;

  /** Beyond the bend the output is flat, so a quadratic penalty leads the search back. */
  private static final double RETURN_WEIGHT = 0.1;

  /** The penalty starts at an output radius of 0.999, so that the gradient vanishes nowhere. */
  private static final double RETURN_FROM = 1 + 0.8 * KNEE;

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

  boolean holds(int control) {
    return control == pair.inPhase() || control == pair.quadrature();
  }

  @Override
  public double[][] apply(double[][] input) {
    return rescaled(input, PairLimit::saturated);
  }

  @Override
  public double[][] invert(double[][] output) {
    return rescaled(
        output,
        radius ->
            radius < 1 - KNEE ? radius : 1 + KNEE - 2 * Math.sqrt(KNEE * Math.max(0, 1 - radius)));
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
      if (radius > 1 - KNEE) {
        // Scaled with the ramp, so that the penalty curves alike in the amplitudes of all slices.
        double weight = RETURN_WEIGHT / byI.length * Math.pow(limits[k] / pair.limit(), 2);
        double shrink = saturated(radius) / radius;
        double slope = Math.max(0, (1 + KNEE - radius) / (2 * KNEE));
        double excess = Math.max(0, radius - RETURN_FROM);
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

  private static double saturated(double radius) {
    double left = Math.max(0, 1 + KNEE - radius);
    return radius < 1 - KNEE ? radius : 1 - left * left / (4 * KNEE);
  }

  private double[][] rescaled(double[][] amplitudes, DoubleUnaryOperator newRadius) {
    double[] first = amplitudes[pair.inPhase()].clone();
    double[] second = amplitudes[pair.quadrature()].clone();
    for (int k = 0; k < first.length; k++) {
      double i = first[k] - inPhase.rest(k);
      double q = second[k] - quadrature.rest(k);
      double radius = radius(k, i, q);
      if (radius > 1 - KNEE) {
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
