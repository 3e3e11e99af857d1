package org.pulsewright.design.constraints;

/**
 * Bends a radius smoothly into 1. The output equals the input up to a knee; a kink just where
 * strong pulses sit would slow the search.
 */
final class Saturation {
  /** The bend spans input radii from 1 − KNEE to 1 + KNEE. */
  static final double KNEE = 0.1;

  /** Beyond the bend the output is flat, so this times the squared {@link #excess} leads back. */
  static final double RETURN_WEIGHT = 0.1;

  private Saturation() {}

  static boolean bends(double radius) {
    return radius > 1 - KNEE;
  }

  static double of(double radius) {
    double left = Math.max(0, 1 + KNEE - radius);
    return bends(radius) ? 1 - left * left / (4 * KNEE) : radius;
  }

  static double inverse(double output) {
    return bends(output) ? 1 + KNEE - 2 * Math.sqrt(KNEE * Math.max(0, 1 - output)) : output;
  }

  /** Within the bend and beyond. */
  static double slope(double radius) {
    return Math.max(0, (1 + KNEE - radius) / (2 * KNEE));
  }

  /** It starts at an output of 0.999, so that the gradient vanishes nowhere. */
  static double excess(double radius) {
    return Math.max(0, radius - (1 + 0.8 * KNEE));
  }
}
