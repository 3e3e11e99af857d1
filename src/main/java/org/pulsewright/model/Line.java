package org.pulsewright.model;

import java.util.List;

/**
 * The linear electronics between some controls' waveforms u and the system, which receives v(t) =
 * idle + Σ_k (u_k − u_(k−1)) · s(t + advance − t_k).
 *
 * @param controls indices into {@link Problem#controls}
 * @param quadratures none, or one for each of the controls, which passes as its imaginary part
 * @param advance the part of the line's delay that is forgiven, in ns; 0 in a problem file
 */
public record Line(
    List<Integer> controls, List<Integer> quadratures, StepResponse response, double advance) {

  public Line {
    controls = List.copyOf(controls);
    quadratures = List.copyOf(quadratures);
  }

  public boolean carries(int control) {
    return controls.contains(control) || quadratures.contains(control);
  }
}
