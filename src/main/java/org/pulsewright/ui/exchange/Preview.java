package org.pulsewright.ui.exchange;

import java.util.List;
import java.util.Optional;
import org.pulsewright.figures.Named;
import org.pulsewright.figures.Plot;
import org.pulsewright.figures.RunPlots;
import org.pulsewright.files.exchange.Resampling;
import org.pulsewright.model.Numbers;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.numerics.Work;

/**
 * What a dialog would do with its fields as they stand.
 *
 * @param plot of the pulse; empty where something is in the way
 * @param facts a line on the pulse, or what is in the way
 */
record Preview(Optional<Plot> plot, String facts, List<String> notes, List<String> warnings) {
  private static final int DECIMALS = 9;

  static Preview blocked(String obstacle) {
    return new Preview(Optional.empty(), obstacle, List.of(), List.of());
  }

  static Preview of(Problem problem, Pulse pulse, List<String> notes, List<String> warnings) {
    return new Preview(
        Optional.of(RunPlots.pulses(problem, Named.only(pulse))),
        Resampling.describe(pulse.grid()) + ".",
        notes,
        warnings);
  }

  /** Adds a pulse's exact fidelity to the facts, after a label. */
  Preview withFidelity(String label, Problem problem, Pulse pulse, Work work) {
    String fidelity = Numbers.fixed(Resampling.fidelity(problem, pulse, work), DECIMALS);
    return new Preview(plot, facts + " " + label + " " + fidelity + ".", notes, warnings);
  }
}
