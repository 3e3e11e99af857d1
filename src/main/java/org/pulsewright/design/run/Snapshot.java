package org.pulsewright.design.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pulsewright.model.Pulse;

/**
 * A run as it stands. Snapshots are immutable and cheap, so a screen can poll the newest.
 *
 * @param pulse where the search is now
 * @param best the best pulse checked so far; large problems go some time without one
 * @param history never empty
 * @param checking the fraction done of a long exact check, while one holds the search up
 * @param warnings those known so far, which the result repeats
 */
public record Snapshot(
    Pulse pulse,
    Optional<Verified> best,
    List<HistoryPoint> history,
    OptionalDouble checking,
    List<String> warnings) {
  private static final double GOOD = 0.9;

  public Snapshot {
    warnings = List.copyOf(warnings);
  }

  public Snapshot(Pulse pulse, Optional<Verified> best, List<HistoryPoint> history) {
    this(pulse, best, history, OptionalDouble.empty(), List.of());
  }

  /** What the run is doing, in a few words for users. */
  public String activity() {
    return checking.isPresent()
        ? "exact check " + (int) (100 * checking.getAsDouble()) + " %"
        : latest().stage();
  }

  public HistoryPoint latest() {
    return history.get(history.size() - 1);
  }

  /**
   * The pulse to keep should the run die now: the best one checked, unless that is a poor one which
   * the search has since left far behind, or a pulse with a better estimate is being checked.
   */
  public Pulse pulseToKeep() {
    double estimatedError = 1 - latest().estimate();
    return best.filter(kept -> checking.isEmpty() || kept.objective() >= latest().estimate())
        .filter(kept -> kept.objective() >= GOOD || 2 * estimatedError > 1 - kept.objective())
        .map(Verified::pulse)
        .orElse(pulse);
  }
}
