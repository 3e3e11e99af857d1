package org.pulsewright.ui.exchange;

import java.util.List;
import java.util.Optional;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.figures.plots.RunPlots;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.files.exchange.waveform.Resampling;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.text.Numbers;

/**
 * What a dialog would do with its fields as they stand.
 *
 * @param plot empty where something is in the way
 * @param facts a line on what is plotted, or what is in the way
 */
public record ExchangePreview(
    Optional<Plot> plot, String facts, List<String> notes, List<String> warnings) {
  private static final int DECIMALS = 9;

  public static ExchangePreview blocked(String obstacle) {
    return new ExchangePreview(Optional.empty(), obstacle, List.of(), List.of());
  }

  static ExchangePreview of(
      Problem problem, Pulse pulse, List<String> notes, List<String> warnings) {
    return new ExchangePreview(
        Optional.of(RunPlots.pulses(problem, Named.only(pulse))),
        Resampling.describe(pulse.grid()) + ".",
        notes,
        warnings);
  }

  /** Adds a pulse's exact fidelity to the facts, after a label. */
  ExchangePreview withFidelity(
      String label, Problem problem, Pulse pulse, ExecutionContext execution) {
    String fidelity = Numbers.fixed(Resampling.fidelity(problem, pulse, execution), DECIMALS);
    return new ExchangePreview(plot, facts + " " + label + " " + fidelity + ".", notes, warnings);
  }
}
