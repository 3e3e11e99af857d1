package org.pulsewright.design.constraints;

import java.util.Arrays;

/**
 * Replaces a control's waveform by its mean. The control keeps a variable per slice: with a single
 * one, the cost would curve more steeply along it than along the others by the number of slices.
 */
record ConstantControl(int control) implements PulseTransform {
  @Override
  public double[][] apply(double[][] input) {
    double[][] output = input.clone();
    output[control] = averaged(input[control]);
    return output;
  }

  @Override
  public double[][] invert(double[][] output) {
    return output;
  }

  /** An orthogonal projection is its own adjoint. */
  @Override
  public double pullBack(double[][] input, double[][] cotangent) {
    cotangent[control] = averaged(cotangent[control]);
    return 0;
  }

  /** Sums the differences from the first slice, so that a constant waveform stays exactly. */
  static double[] averaged(double[] waveform) {
    double sum = 0;
    for (double amplitude : waveform) {
      sum += amplitude - waveform[0];
    }
    double[] constant = new double[waveform.length];
    Arrays.fill(constant, waveform[0] + sum / waveform.length);
    return constant;
  }
}
