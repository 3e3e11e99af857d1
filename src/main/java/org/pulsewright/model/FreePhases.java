package org.pulsewright.model;

import java.util.List;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * Phases θ that the wanted kets may take at no cost: W(θ) = Σ_m exp(i n_m·θ) |m⟩⟨m| W.
 *
 * @param states the orthonormal kets |m⟩ as columns, which span at least the wanted kets
 * @param multiples n_m for each of them: how often it takes each θ
 */
public record FreePhases(Kind kind, Matrix states, List<List<Integer>> multiples) {
  /** The values of {@code free_phases}. */
  public enum Kind {
    /** A θ per site. The states are products of levels, dressed or bare; n_m lists the levels. */
    Z,
    /** A θ per wanted ket. The states are the wanted kets, and n_m is a unit vector. */
    ALL
  }

  public FreePhases {
    multiples = multiples.stream().map(List::copyOf).toList();
  }

  /** The number of phases. */
  public int count() {
    return multiples.get(0).size();
  }
}
