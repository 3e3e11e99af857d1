package org.pulsewright.files.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.pulsewright.analysis.sampling.MeanError;
import org.pulsewright.design.run.Design;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.Verified;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.ProblemSpec;

/**
 * A run as it is kept on disk.
 *
 * @param spec the valid problem that it was made for
 * @param result empty for a run that did not get to its end, and for a pulse that was not designed
 */
public record StoredRun(
    ProblemSpec spec, Pulse pulse, List<HistoryPoint> history, Optional<RunResult> result) {
  public StoredRun {
    history = List.copyOf(history);
  }

  /** With the mean error of all the samples, where the result has it from fewer or not at all. */
  public StoredRun withMeanError(MeanError sampled) {
    return new StoredRun(
        spec, pulse, history, result.map(end -> end.withMeanError(Optional.of(sampled))));
  }

  public StoredRun withHistory(List<HistoryPoint> other) {
    return new StoredRun(spec, pulse, other, result);
  }

  /** The design, where the run has a result. */
  public Optional<Design> design() {
    return result.map(
        end ->
            new Design(
                new Verified(pulse, end.fidelity(), end.objective()),
                end.iterations(),
                end.seconds(),
                end.stop(),
                history,
                end.warnings(),
                OptionalInt.empty()));
  }
}
