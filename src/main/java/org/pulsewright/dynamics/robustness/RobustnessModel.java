package org.pulsewright.dynamics.robustness;

import java.util.List;

/** How an objective looks at the uncertainties. */
public sealed interface RobustnessModel {
  /** By Taylor terms about zero, and a score on them. */
  record Expansion(TaylorWeights score) implements RobustnessModel {}

  /** By the mean fidelity over points, each with one ε per uncertainty. */
  record Samples(List<double[]> points) implements RobustnessModel {
    public Samples {
      points = List.copyOf(points);
    }
  }
}
