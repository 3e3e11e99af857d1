package org.pulsewright.design.search;

import org.pulsewright.design.run.Stop;

/** A method that improves a guess. It reports to a {@link RunState} and obeys its limits. */
interface Search {
  /**
   * Runs one start. It may end by throwing a {@code CancellationException}.
   *
   * @param start counted from 1
   * @param guess variables of the run's parameterization
   * @param fresh whether the guess is random, and so holds nothing worth keeping
   */
  Stop run(int start, double[] guess, boolean fresh);
}
