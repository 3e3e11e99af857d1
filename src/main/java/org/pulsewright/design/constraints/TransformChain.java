package org.pulsewright.design.constraints;

import java.util.List;

/** Transforms applied one after another. */
record TransformChain(List<PulseTransform> steps) implements PulseTransform {
  TransformChain {
    steps = List.copyOf(steps);
  }

  @Override
  public double[][] apply(double[][] input) {
    double[][] waveforms = input;
    for (PulseTransform step : steps) {
      waveforms = step.apply(waveforms);
    }
    return waveforms;
  }

  @Override
  public double[][] invert(double[][] output) {
    double[][] waveforms = output;
    for (int i = steps.size() - 1; i >= 0; i--) {
      waveforms = steps.get(i).invert(waveforms);
    }
    return waveforms;
  }

  @Override
  public double pullBack(double[][] input, double[][] cotangent) {
    return pullBack(0, input, cotangent);
  }

  private double pullBack(int first, double[][] input, double[][] cotangent) {
    PulseTransform step = steps.get(first);
    double later = first + 1 < steps.size() ? pullBack(first + 1, step.apply(input), cotangent) : 0;
    return later + step.pullBack(input, cotangent);
  }
}
