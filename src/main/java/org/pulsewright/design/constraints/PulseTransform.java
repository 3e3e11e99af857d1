package org.pulsewright.design.constraints;

/**
 * One differentiable step y = f(x) from a minimiser's variables towards the played pulse. Both x
 * and y hold a waveform per control. No method changes x or y, so they may share waveforms.
 */
interface PulseTransform {
  double[][] apply(double[][] input);

  /** An input that gives this output, where there is one. */
  double[][] invert(double[][] output);

  /**
   * The adjoint: replaces ∂C/∂y by ∂(C + P)/∂x at this input.
   *
   * @return P(x), a penalty with which a transform may keep the search from where f is flat
   */
  double pullBack(double[][] input, double[][] cotangent);
}
