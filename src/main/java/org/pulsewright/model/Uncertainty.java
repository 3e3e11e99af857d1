package org.pulsewright.model;

import java.util.List;

/** An unknown constant error ε of mean zero. */
public sealed interface Uncertainty {
  String name();

  /** The standard deviation of ε: in rad/ns if additive, a fraction for an amplitude error. */
  double sigma();

  Distribution distribution();

  /** How ε is distributed. Both have the variance σ². */
  enum Distribution {
    NORMAL,
    UNIFORM
  }

  /** Adds ε·operator to the Hamiltonian. */
  record Additive(String name, double sigma, Distribution distribution, Operator operator)
      implements Uncertainty {}

  /**
   * Multiplies controls by 1 + ε. Several errors on one control add: 1 + ε₁ + ε₂.
   *
   * @param controls indices into {@link Problem#controls}
   */
  record Amplitude(String name, double sigma, Distribution distribution, List<Integer> controls)
      implements Uncertainty {
    public Amplitude {
      controls = List.copyOf(controls);
    }
  }
}
