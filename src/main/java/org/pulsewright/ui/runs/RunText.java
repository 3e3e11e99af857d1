package org.pulsewright.ui.runs;

import java.util.List;
import java.util.Optional;
import org.pulsewright.analysis.sampling.MeanError;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.Stop;
import org.pulsewright.files.run.RunResult;
import org.pulsewright.text.Numbers;
import org.pulsewright.ui.caption.FieldNames;
import org.pulsewright.ui.workspace.Run;

/** Formats a run's figures and state. */
final class RunText {
  private static final int LEAST_DECIMALS = 5;
  private static final int MOST_DECIMALS = 12;
  private static final int DIGITS = 5;

  private static final int SECONDS_PER_MINUTE = 60;

  private RunText() {}

  /** With enough decimals to show two digits of 1 − F, unless that is round-off. */
  static String fidelity(double value) {
    if (Math.abs(1 - value) < MeanError.ROUND_OFF) {
      return "1";
    }
    double needed = Math.ceil(-Math.log10(Math.abs(1 - value))) + 1;
    return Numbers.fixed(value, (int) Math.max(LEAST_DECIMALS, Math.min(MOST_DECIMALS, needed)));
  }

  /** An expectation or a bound. */
  static String figure(double value) {
    return Numbers.rounded(value, DIGITS);
  }

  static String seconds(double value) {
    long whole = Math.round(value);
    return value < 2 * SECONDS_PER_MINUTE
        ? Numbers.fixed(value, 1) + " s"
        : whole / SECONDS_PER_MINUTE + " min " + whole % SECONDS_PER_MINUTE + " s";
  }

  static Optional<HistoryPoint> latest(Run run) {
    List<HistoryPoint> history = run.history();
    return history.isEmpty() ? Optional.empty() : Optional.of(history.get(history.size() - 1));
  }

  /** How long the run was optimised; empty for a pulse that was given. */
  static String time(Run run) {
    if (run.isExample()) {
      return "";
    }
    return run.result()
        .map(RunResult::seconds)
        .or(() -> latest(run).map(HistoryPoint::seconds))
        .map(RunText::seconds)
        .orElse("");
  }

  static String order(Run run) {
    return run.isDesigned() ? Integer.toString(run.problem().settings().order()) : RunMetrics.NONE;
  }

  /** What the run is doing, or how it ended. */
  static String state(Run run) {
    if (!run.isDesigned()) {
      return run.isHandEdited() ? "edited by hand" : "given";
    }
    if (run.isChanging()) {
      String activity = run.stateProperty().get().activity();
      return activity.isEmpty() ? "starting" : "running: " + activity;
    }
    return run.result()
        .map(result -> ending(result.stop()))
        .orElse(run.isExample() ? "stored" : "unfinished");
  }

  static List<String> warnings(Run run) {
    return run.result().map(RunResult::warnings).orElse(List.of()).stream()
        .map(FieldNames::inWords)
        .toList();
  }

  /** The symbol of the objective that a run maximises. */
  static String objectiveSymbol(Run run) {
    return switch (run.problem().settings().objective()) {
      case SENSITIVITY -> "J";
      case AVERAGE -> "J (average)";
      case SAMPLED -> "mean F";
    };
  }

  private static String ending(Stop stop) {
    return switch (stop) {
      case GOAL -> "goal met";
      case BOUND -> "bound reached";
      case CONVERGED -> "converged";
      case STALLED -> "stalled";
      case ITERATIONS -> "iteration limit";
      case TIME -> "time limit";
      case CANCELLED -> "stopped";
      case SPLITTING_ERROR -> "splitting error";
    };
  }
}
