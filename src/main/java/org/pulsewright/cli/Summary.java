package org.pulsewright.cli;

import org.pulsewright.model.Settings;
import org.pulsewright.text.Keywords;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** A result for the eye: a line per value, each after its label. */
final class Summary {
  private static final int LABEL_WIDTH = 12;
  private static final int DECIMALS = 9;
  private static final int ERROR_DIGITS = 3;

  private final StringBuilder text = new StringBuilder();

  Summary line(String label, String value) {
    text.append(label).append(" ".repeat(Math.max(1, LABEL_WIDTH - label.length())));
    text.append(value).append(System.lineSeparator());
    return this;
  }

  Summary fidelity(double fidelity) {
    String error = Numbers.rounded(Math.max(0, 1 - fidelity), ERROR_DIGITS);
    return line("Fidelity", Numbers.fixed(fidelity, DECIMALS) + "  (error " + error + ")");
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

  String text() {
    return text.toString();
  }
}
