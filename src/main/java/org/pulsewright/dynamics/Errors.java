package org.pulsewright.dynamics;

import java.util.List;

/** How an objective looks at the uncertainties. */
public sealed interface Errors {
  /** By Taylor terms about zero, and a score on them. */
  record Expansion(Score score) implements Errors {}

  /** By the mean fidelity over points, each with one ε per uncertainty. */
  record Samples(List<double[]> points) implements Errors {
    public Samples {
      points = List.copyOf(points);
    }
  }
}
