package org.pulsewright.cli;

import java.util.stream.Collectors;
import org.pulsewright.analysis.NeededBandwidth;
import org.pulsewright.analysis.sampling.MeanError;
import org.pulsewright.files.run.PulseDetails;
import org.pulsewright.files.run.RunResult;
import org.pulsewright.model.Settings;
import org.pulsewright.text.Keywords;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** A result as text: a line per value, each after its label. */
final class Summary {
  static final int LABEL_WIDTH = 12;
  private static final int DECIMALS = 9;
  private static final int PHASE_DECIMALS = 6;
  private static final int ERROR_DIGITS = 3;

  private final StringBuilder text = new StringBuilder();

  Summary line(String label, String value) {
    text.append(label).append(" ".repeat(Math.max(1, LABEL_WIDTH - label.length())));
    text.append(value).append(System.lineSeparator());
    return this;
  }

  /** An observable's expectation comes first, since its fidelity depends on the range of O. */
  Summary fidelity(double fidelity, PulseDetails details) {
    details.expectation().ifPresent(value -> line("Expectation", Numbers.fixed(value, DECIMALS)));
    double bound = details.fidelityBound().orElse(1);
    String error = Numbers.rounded(Math.max(0, bound - fidelity), ERROR_DIGITS);
    String remark =
        details.fidelityBound().isPresent() ? error + " below the bound" : "error " + error;
    line("Fidelity", Numbers.fixed(fidelity, DECIMALS) + "  (" + remark + ")");
    return details.fidelityBound().isPresent()
        ? line(
            "Bound", Numbers.fixed(bound, DECIMALS) + "  (no pulse takes this mixed start higher)")
        : this;
  }

  Summary objective(double objective, Settings settings) {
    String detail =
        settings.objective() == Settings.Objective.SAMPLED
            ? Spelling.count(settings.samples(), "sample")
            : "order " + settings.order();
    String name = Keywords.of(settings.objective());
    return line(
        "Objective", Numbers.fixed(objective, DECIMALS) + "  (" + name + ", " + detail + ")");
  }

  /** Adds nothing where the problem has no random errors. */
  Summary meanError(RunResult result) {
    if (result.meanError().isEmpty()) {
      return line("Mean error", "left out, since samples are slow here: run sample");
    }
    MeanError mean = result.meanError().get();
    return mean.samples() == 0 ? this : meanError(mean, result.details());
  }

  Summary meanError(MeanError mean, PulseDetails details) {
    line("Mean error", mean.text() + "  (" + Spelling.count(mean.samples(), "sample") + ")");
    details
        .fidelityBound()
        .ifPresent(
            bound ->
                line("", "of which no pulse can remove " + Numbers.rounded(1 - bound, DECIMALS)));
    return this;
  }

  Summary neededBandwidth(RunResult result) {
    result
        .neededBandwidth()
        .ifPresent(
            hertz ->
                line(
                    "Bandwidth",
                    hertz == 0
                        ? "any  (no low-pass line doubles the error)"
                        : NeededBandwidth.text(hertz)
                            + " needed  ("
                            + NeededBandwidth.meaning(
                                result.meanError().map(MeanError::mean).orElse(0.0))
                            + ")"));
    return this;
  }

  /** For a summary that is about the errors, and gives no fidelity. */
  Summary nominalExpectation(PulseDetails details) {
    details
        .expectation()
        .ifPresent(
            value ->
                line("Expectation", Numbers.fixed(value, DECIMALS) + "  (every error at zero)"));
    return this;
  }

  Summary details(PulseDetails details) {
    if (!details.phases().isEmpty()) {
      line(
          "Phases",
          details.phases().stream()
              .map(phase -> Numbers.fixed(phase, PHASE_DECIMALS))
              .collect(Collectors.joining(", ", "", " rad")));
    }
    details
        .noiseErrors()
        .forEach(
            (name, error) ->
                line(
                    "Noise error",
                    Numbers.rounded(error, ERROR_DIGITS) + "  (" + name + ", leading order)"));
    return this;
  }

  String text() {
    return text.toString();
  }
}
