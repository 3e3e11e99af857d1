package org.pulsewright.design.constraints;

import java.util.Arrays;
import java.util.List;

/** Multiplies each control's variables by its unit, which gives amplitudes in rad/ns. */
record AmplitudeScale(List<ControlBounds> bounds) implements PulseTransform {
  @Override
  public double[][] apply(double[][] input) {
    double[][] output = new double[input.length][];
    Arrays.setAll(output, control -> bounds.get(control).fromUnits(input[control]));
    return output;
  }

  @Override
  public double[][] invert(double[][] output) {
    double[][] input = new double[output.length][];
    Arrays.setAll(input, control -> bounds.get(control).toUnits(output[control]));
    return input;
  }

  @Override
  public double pullBack(double[][] input, double[][] cotangent) {
    Arrays.setAll(cotangent, control -> bounds.get(control).fromUnits(cotangent[control]));
    return 0;
  }
}
