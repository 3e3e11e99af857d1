package org.pulsewright.design.search;

/** Tells when an error has stopped falling, from how it fell over a window of iterations. */
final class ConvergenceWindow {
  /** The window spans about this modelled time, within the two bounds below. */
  private static final double WINDOW_SECONDS = 2;

  private static final int LONGEST_WINDOW = 100;
  private static final int SHORTEST_WINDOW = 15;

  /** Above this error a slow fall is more likely a saddle than an optimum. */
  private static final double SADDLE_ERROR = 0.1;

  private static final double SADDLE_PATIENCE = 20;

  /** Round-off keeps an error from falling further than about this. */
  private static final double ROUND_OFF = 1e-14;

  private final double[] errors;
  private int count;

  ConvergenceWindow(double secondsPerIteration) {
    double window = Math.min(LONGEST_WINDOW, WINDOW_SECONDS / secondsPerIteration);
    errors = new double[(int) Math.max(SHORTEST_WINDOW, window) + 1];
  }

  void add(double error) {
    errors[count++ % errors.length] = error;
  }

  /** Whether the error fell by less than this share of itself per iteration. */
  boolean reached(double rate) {
    if (count < errors.length) {
      return false;
    }
    double now = errors[(count - 1) % errors.length];
    double fall = errors[count % errors.length] - now;
    double least = rate * (errors.length - 1) / (now > SADDLE_ERROR ? SADDLE_PATIENCE : 1);
    return fall <= Math.max(ROUND_OFF, least * Math.abs(now));
  }
}
