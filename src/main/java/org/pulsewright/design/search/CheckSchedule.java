package org.pulsewright.design.search;

/** Spaces exact checks so that they take a small share of a run, however dear they are. */
final class CheckSchedule {
  /** The search works for this multiple of a check's {@link Effort} between two of them. */
  private static final double WORK_PER_CHECK = 6;

  private static final int LEAST_ITERATIONS = 20;

  /**
   * Before a check on the goal, the search builds a margin for this share of the check's effort.
   */
  private static final double MARGIN_SHARE = 0.05;

  private static final int MOST_MARGIN_ITERATIONS = 20;

  private final double checkSeconds;
  private double seconds;
  private int iterations;
  private double promisingSeconds;
  private int promisingIterations;

  CheckSchedule(double checkSeconds) {
    this.checkSeconds = checkSeconds;
  }

  /** Counts an iteration, and whether its estimate promises the goal. */
  void worked(double effort, boolean promising) {
    seconds += effort;
    iterations++;
    promisingSeconds = promising ? promisingSeconds + effort : 0;
    promisingIterations = promising ? promisingIterations + 1 : 0;
  }

  void checked() {
    seconds = 0;
    iterations = 0;
    promisingSeconds = 0;
    promisingIterations = 0;
  }

  boolean routineCheckDue() {
    return iterations >= LEAST_ITERATIONS && seconds >= WORK_PER_CHECK * checkSeconds;
  }

  boolean goalCheckDue() {
    return promisingSeconds > MARGIN_SHARE * checkSeconds
        || promisingIterations >= MOST_MARGIN_ITERATIONS;
  }
}
