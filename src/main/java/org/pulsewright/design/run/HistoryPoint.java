package org.pulsewright.design.run;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One iteration of a run.
 *
 * @param iteration counted over all stages and starts
 * @param start which start it belongs to, from 1
 * @param stage what the search was doing, in a few words for users
 * @param estimate the objective as the search saw it
 * @param exact the exact objective, where it was checked
 * @param errors estimates for the pulse of this iteration, where they were made
 */
public record HistoryPoint(
    int iteration,
    double seconds,
    int start,
    String stage,
    double estimate,
    OptionalDouble exact,
    Optional<PulseErrors> errors) {

  public HistoryPoint(
      int iteration,
      double seconds,
      int start,
      String stage,
      double estimate,
      OptionalDouble exact) {
    this(iteration, seconds, start, stage, estimate, exact, Optional.empty());
  }

  public HistoryPoint withErrors(Optional<PulseErrors> known) {
    return new HistoryPoint(iteration, seconds, start, stage, estimate, exact, known);
  }
}
