package org.pulsewright.dynamics;

import org.pulsewright.model.Problem;

/**
 * What a problem costs, worked out at once and before anything is allocated.
 *
 * @param blocks the number of Taylor terms
 * @param states the number of states that the objective follows
 * @param bytes the least memory that designing or evaluating needs
 * @param fidelitySeconds roughly what one exact fidelity takes on one thread; a count of operations
 *     in disguise, so decisions made on it repeat exactly
 */
public record JobSize(double blocks, double states, double bytes, double fidelitySeconds) {
  public static JobSize of(Problem problem) {
    throw new UnsupportedOperationException();
  }

  /** Throws an {@link InputException} that says what to reduce, unless the job fits in the heap. */
  public static void requireFits(Problem problem) {
    throw new UnsupportedOperationException();
  }
}
