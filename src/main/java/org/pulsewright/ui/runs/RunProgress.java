package org.pulsewright.ui.runs;

import java.util.Optional;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.model.Settings;

/**
 * How far a search has come towards its limits. It may converge sooner, so the time left is an
 * upper bound.
 */
record RunProgress(double fraction, double secondsLeft) {
  /**
   * Empty where no limit on time or iterations tells.
   *
   * @param began the end of the history that the search continues, from which its limits count
   */
  static Optional<RunProgress> of(
      Settings settings, Optional<HistoryPoint> began, HistoryPoint now) {
    double seconds = now.seconds() - began.map(HistoryPoint::seconds).orElse(0.0);
    double iterations = now.iteration() - began.map(HistoryPoint::iteration).orElse(0);
    double byTime = seconds / settings.timeLimit().orElse(Double.POSITIVE_INFINITY);
    double byCount =
        settings.maxIterations().isPresent()
            ? iterations / settings.maxIterations().getAsInt() / settings.starts()
            : 0;
    double fraction = Math.min(1, Math.max(byTime, byCount));
    return fraction > 0
        ? Optional.of(new RunProgress(fraction, seconds * (1 - fraction) / fraction))
        : Optional.empty();
  }
}
