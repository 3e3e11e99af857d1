package org.pulsewright.design.search;

import org.pulsewright.model.Settings;

/** How slowly a cost may fall before its stage has converged. */
record Patience(Settings settings, CheckSchedule schedule) {
  /** The least fall per iteration, as a share of the cost. */
  private static final double SURROGATE_RATE = 3e-4;

  private static final double FINAL_RATE = 1e-4;

  private static final double WIDE_GAIN = 0.15;
  private static final double WIDE_GAIN_UNDER_TIME_LIMIT = 0.03;

  /** Whoever sets a time limit is ready to wait, so both rates are then so many times lower. */
  private static final double UNDER_TIME_LIMIT = 4;

  /**
   * Once a run with no goal and no limit has taken some modelled time, the rates rise as the error
   * falls below a negligible one, by up to a factor.
   */
  private static final double IMPATIENT_SECONDS = 1.5;

  private static final double NEGLIGIBLE_ERROR = 1e-3;
  private static final double MOST_IMPATIENCE = 100;

  /**
   * @param doublings of the samples since the first final stage. Each must gain twice as much
   */
  double leastRate(Stage.Role role, int doublings, double error) {
    double rate = role == Stage.Role.FINAL ? FINAL_RATE : SURROGATE_RATE;
    if (settings.timeLimit().isPresent()) {
      return rate / UNDER_TIME_LIMIT;
    }
    double impatience =
        negligibleError() > error ? Math.min(MOST_IMPATIENCE, negligibleError() / error) : 1;
    return Math.scalb(rate, doublings) * impatience;
  }

  /** The share of the true error that wide samples must remove in the later half of their stage. */
  double leastWideGain() {
    return settings.timeLimit().isPresent() ? WIDE_GAIN_UNDER_TIME_LIMIT : WIDE_GAIN;
  }

  /** An error that is not worth much more time; 0 while any is. */
  double negligibleError() {
    boolean impatient =
        settings.goal().isEmpty()
            && settings.timeLimit().isEmpty()
            && settings.maxIterations().isEmpty()
            && schedule.totalSeconds() > IMPATIENT_SECONDS;
    return impatient ? NEGLIGIBLE_ERROR : 0;
  }
}
