package org.pulsewright.design.run;

import java.util.List;
import java.util.OptionalInt;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;

/**
 * A finished run.
 *
 * @param warnings sentences on why the result may not be what the user hoped for
 * @param samples how many the objective was checked with, where the search chose that
 */
public record Design(
    Verified best,
    int iterations,
    double seconds,
    Stop stop,
    List<HistoryPoint> history,
    List<String> warnings,
    OptionalInt samples) {
  public Design {
    history = List.copyOf(history);
    warnings = List.copyOf(warnings);
  }

  public Design withWarnings(List<String> others) {
    return new Design(best, iterations, seconds, stop, history, others, samples);
  }

  /**
   * The problem as the run keeps it: with what the search chose, so that it gives this objective.
   */
  public ProblemSpec recordedIn(ProblemSpec spec) {
    return samples.isPresent() ? spec.with(Keys.SAMPLES, String.valueOf(samples.getAsInt())) : spec;
  }
}
