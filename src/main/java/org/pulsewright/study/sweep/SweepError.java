package org.pulsewright.study.sweep;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pulsewright.analysis.sampling.MeanError;
import org.pulsewright.figures.plots.ErrorPlots;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.files.run.RunResult;

/** Which error of its runs a sweep's plot shows. */
public enum SweepError {
  MEAN("Mean error", "Mean error"),
  NOMINAL("Nominal error", "1 − fidelity"),
  OBJECTIVE("1 − objective", "1 − objective");

  private final String title;
  private final String axis;

  SweepError(String title, String axis) {
    this.title = title;
    this.axis = axis;
  }

  /** Empty where the run has not finished, or has no such error. */
  OptionalDouble of(SweepRun run) {
    return run.result().flatMap(this::of).stream()
        .mapToDouble(ErrorPlots::onLogAxis)
        .filter(Double::isFinite)
        .findFirst();
  }

  String title() {
    return title;
  }

  Axis axis() {
    return Axis.log(axis, "");
  }

  private Optional<Double> of(RunResult result) {
    return switch (this) {
      case MEAN -> result.meanError().map(MeanError::mean);
      case NOMINAL -> Optional.of(1 - result.fidelity());
      case OBJECTIVE -> Optional.of(1 - result.objective());
    };
  }
}
