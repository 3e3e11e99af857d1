package org.pulsewright.design;

/** One way to improve a guess. It tells the ledger of every iteration and obeys its limits. */
interface Search {
  /**
   * Runs one start. It may end by throwing {@link CancellationException}.
   *
   * @param guess variables of the {@link Waveform}
   * @param fresh whether the guess is random, and so holds nothing worth keeping
   */
  Stop run(double[] guess, boolean fresh);
}
