package org.pulsewright.design.search;

/**
 * Spaces exact checks so that they take a small share of a run, however slow they are. All its
 * seconds are modelled ones.
 */
final class CheckSchedule {
  /** Between two routine checks the search works for this multiple of a check. */
  private static final double WORK_PER_CHECK = 12;

  private static final int FEWEST_ITERATIONS = 20;

  /** Before a check on the goal, the search builds a margin for this share of a check. */
  private static final double MARGIN_SHARE = 0.05;

  private static final int MOST_MARGIN_ITERATIONS = 20;

  private final ExactVerifier verifier;
  private double totalSeconds;
  private double seconds;
  private int iterations;
  private double promisingSeconds;
  private int promisingIterations;

  CheckSchedule(ExactVerifier verifier) {
    this.verifier = verifier;
  }

  /** Counts an iteration, and whether its estimate promises the goal. */
  void worked(double iterationSeconds, boolean promising) {
    totalSeconds += iterationSeconds;
    seconds += iterationSeconds;
    iterations++;
    promisingSeconds = promising ? promisingSeconds + iterationSeconds : 0;
    promisingIterations = promising ? promisingIterations + 1 : 0;
  }

  void checked() {
    seconds = 0;
    iterations = 0;
    promisingSeconds = 0;
    promisingIterations = 0;
  }

  /** The time of all the run's iterations so far. */
  double totalSeconds() {
    return totalSeconds;
  }

  boolean routineCheckDue() {
    return iterations >= FEWEST_ITERATIONS && seconds >= WORK_PER_CHECK * verifier.seconds();
  }

  boolean goalCheckDue() {
    return promisingSeconds > MARGIN_SHARE * verifier.seconds()
        || promisingIterations >= MOST_MARGIN_ITERATIONS;
  }
}
