package org.pulsewright.design.search;

import org.pulsewright.design.constraints.PulseParameterization;
import org.pulsewright.design.run.Stop;

/** One way to improve a guess. It tells the ledger of every iteration and obeys its limits. */
interface Search {
  /**
   * Runs one start. It may end by throwing {@link CancellationException}.
   *
   * @param guess variables of the {@link PulseParameterization}
   * @param fresh whether the guess is random, and so holds nothing worth keeping
   */
  Stop run(double[] guess, boolean fresh);
}
