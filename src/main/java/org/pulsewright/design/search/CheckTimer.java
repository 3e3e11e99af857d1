package org.pulsewright.design.search;

/**
 * Predicts how long the next exact check takes on the clock: from the last one, or from the
 * progress of one that was cut short for that purpose. Any thread of a check may call it.
 */
final class CheckTimer {
  /** Until something is measured, a check is taken to be so many times slower than modelled. */
  private static final double UNMEASURED_SLOWDOWN = 2;

  /** A later pulse is usually stronger, which lengthens the exact propagator's series. */
  private static final double MARGIN = 1.3;

  /** The first share of a trial is left out of its rate, since the JIT compiler slows it. */
  private static final double WARM_UP_SHARE = 0.5;

  /** Clock seconds for each modelled one. */
  private double slowdown;

  private volatile long began;
  private volatile double trialSeconds = Double.POSITIVE_INFINITY;
  private double warmSeconds;
  private double warmFraction;
  private double lastSeconds;
  private double lastFraction;

  CheckTimer(int threads) {
    slowdown = UNMEASURED_SLOWDOWN / threads;
  }

  /**
   * @param trialSeconds after which the check is cut short; infinite for a whole check
   */
  synchronized void begin(double trialSeconds) {
    this.trialSeconds = trialSeconds;
    began = System.nanoTime();
    warmSeconds = 0;
    warmFraction = 0;
    lastFraction = 0;
  }

  void end() {
    trialSeconds = Double.POSITIVE_INFINITY;
  }

  synchronized void progress(double fraction) {
    lastSeconds = seconds();
    lastFraction = Math.max(lastFraction, fraction);
    if (lastSeconds < WARM_UP_SHARE * trialSeconds) {
      warmSeconds = lastSeconds;
      warmFraction = lastFraction;
    }
  }

  /** Asked at every slice, so it takes no lock. */
  boolean trialIsOver() {
    return Double.isFinite(trialSeconds) && seconds() > trialSeconds;
  }

  /** Seconds since the check began. */
  double seconds() {
    return (System.nanoTime() - began) / 1e9;
  }

  /**
   * Learns from a check that got to its end. One that skipped the fidelity is quicker than most.
   */
  synchronized void finished(double modelledSeconds) {
    slowdown = Math.max(seconds() / modelledSeconds, 0.7 * slowdown);
  }

  /** Learns from a trial that was cut short. */
  synchronized void cutShort(double modelledSeconds) {
    slowdown =
        lastFraction > warmFraction
            ? (lastSeconds - warmSeconds) / (lastFraction - warmFraction) / modelledSeconds
            : Math.max(slowdown, seconds() / modelledSeconds);
  }

  synchronized double predict(double modelledSeconds) {
    return MARGIN * slowdown * modelledSeconds;
  }
}
