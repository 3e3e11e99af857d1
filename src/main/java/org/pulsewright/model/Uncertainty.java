package org.pulsewright.model;

import java.util.List;

/** An unknown constant error ε of mean zero. */
public sealed interface Uncertainty {
  String name();

  /** The standard deviation of ε: in internal units: see {@link Unit.Kind#of}. */
  double sigma();

  Distribution distribution();

  default Uncertainty withDistribution(Distribution other) {
    if (this instanceof Additive additive) {
      return new Additive(name(), sigma(), other, additive.operator());
    }
    return this instanceof Parameter uncertain
        ? new Parameter(name(), sigma(), other, uncertain.parameter(), uncertain.kind())
        : new Amplitude(name(), sigma(), other, ((Amplitude) this).controls());
  }

  /** How ε is distributed. Both have the variance σ². */
  enum Distribution {
    NORMAL,
    UNIFORM
  }

  /** Adds ε·operator to the Hamiltonian. */
  record Additive(String name, double sigma, Distribution distribution, Operator operator)
      implements Uncertainty {}

  /**
   * Multiplies received signals by 1 + ε. Several errors on one control add: 1 + ε₁ + ε₂.
   *
   * @param controls indices into {@link Problem#controls}
   */
  record Amplitude(String name, double sigma, Distribution distribution, List<Integer> controls)
      implements Uncertainty {
    public Amplitude {
      controls = List.copyOf(controls);
    }
  }

  /** Adds ε to a parameter, in every strength and response: see {@link Input.Shift}. */
  record Parameter(
      String name, double sigma, Distribution distribution, String parameter, Unit.Kind kind)
      implements Uncertainty {}
}
