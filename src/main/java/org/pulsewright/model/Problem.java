package org.pulsewright.model;

import java.util.List;

/**
 * A validated problem in numbers: H = drift + Σ u(t)·control + Σ ε·error, with Lindblad jumps. To
 * change one, change the {@link ProblemSpec} that it came from and resolve that again.
 *
 * @param drift in rad/ns, strengths included
 */
public record Problem(
    String name,
    Sites sites,
    Operator drift,
    List<Control> controls,
    List<Jump> jumps,
    List<Uncertainty> uncertainties,
    Target target,
    TimeGrid grid,
    Shaping shaping,
    Settings settings) {

  public Problem {
    controls = List.copyOf(controls);
    jumps = List.copyOf(jumps);
    uncertainties = List.copyOf(uncertainties);
  }

  /** The same problem with no decoherence. */
  public Problem closed() {
    return new Problem(
        name, sites, drift, controls, List.of(), uncertainties, target, grid, shaping, settings);
  }

  public Problem withGrid(TimeGrid other) {
    return new Problem(
        name, sites, drift, controls, jumps, uncertainties, target, other, shaping, settings);
  }
}
