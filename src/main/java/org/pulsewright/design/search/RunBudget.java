package org.pulsewright.design.search;

import java.util.Optional;
import org.pulsewright.design.run.Stop;
import org.pulsewright.model.Settings;

/**
 * The time and the iterations that a run may spend. A given number of {@code starts} share the time
 * evenly and each have the iterations. The starts that {@code auto} adds by itself share both.
 */
final class RunBudget {
  /** A closing check that needs more than this share of the time does not fit. */
  private static final double LARGEST_CHECK_SHARE = 0.9;

  private final Settings settings;
  private final long began = System.nanoTime();
  private double startFrom;
  private double startSeconds = Double.POSITIVE_INFINITY;
  private volatile double reserved;
  private volatile double cap = 1;
  private int iterations;

  RunBudget(Settings settings) {
    this.settings = settings;
  }

  /** Seconds since the run began. */
  double seconds() {
    return (System.nanoTime() - began) / 1e9;
  }

  /** The time limit in seconds, which may be infinite. */
  double timeLimit() {
    return settings.timeLimit().orElse(Double.POSITIVE_INFINITY);
  }

  /** Begins a start, counted from 1. It gets its share of whatever time the earlier ones left. */
  void open(int start) {
    startFrom = seconds();
    startSeconds = (timeLimit() - startFrom) / (settings.starts() - start + 1);
    iterations = 0;
    cap = 1;
  }

  /** Whether the run's time would still hold a search beside the closing check. */
  boolean holdsAnotherStart() {
    return timeLimit() - seconds() > 2 * reserved;
  }

  /** Sets aside the seconds of the exact check that closes each start. */
  void reserve(double seconds) {
    reserved = seconds;
  }

  double reserved() {
    return reserved;
  }

  boolean checkFits() {
    return reserved <= LARGEST_CHECK_SHARE * timeLimit();
  }

  /** Lets the search go on until it has used this share of the start's budget. */
  void capAt(double share) {
    cap = share;
  }

  void count() {
    iterations++;
  }

  int iterations() {
    return iterations;
  }

  /** The share of this start's time or iterations that is gone, whichever is larger. */
  double used() {
    int most = settings.maxIterations().orElse(Integer.MAX_VALUE);
    return Math.max(usedTime(), most == 0 ? 1 : (double) iterations / most);
  }

  Optional<Stop> exhausted() {
    if (outOfTime()) {
      return Optional.of(Stop.TIME);
    }
    return used() >= cap ? Optional.of(Stop.ITERATIONS) : Optional.empty();
  }

  /** Any thread may ask. */
  boolean outOfTime() {
    return settings.timeLimit().isPresent() && usedTime() >= cap;
  }

  private double usedTime() {
    // Where the check overruns the limit the search still gets a share, the more the surer that is.
    double share =
        Math.max(1 - LARGEST_CHECK_SHARE, Math.min(0.5, (reserved / timeLimit() - 1) / 2));
    double forSearch =
        checkFits()
            ? Math.min(
                timeLimit() - reserved - startFrom,
                Math.max(startSeconds - reserved, startSeconds / 2))
            : share * startSeconds;
    return forSearch > 0 ? (seconds() - startFrom) / forSearch : 1;
  }
}
