package org.pulsewright.design.run;

import java.util.List;

/**
 * A finished run.
 *
 * @param warnings sentences on why the result may not be what the user hoped for
 */
public record Design(
    Verified best,
    int iterations,
    double seconds,
    Stop stop,
    List<HistoryPoint> history,
    List<String> warnings) {
  public Design {
    history = List.copyOf(history);
    warnings = List.copyOf(warnings);
  }
}
