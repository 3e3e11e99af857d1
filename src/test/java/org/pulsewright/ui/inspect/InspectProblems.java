package org.pulsewright.ui.inspect;

import java.util.Arrays;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.ui.FxTest;
import org.pulsewright.ui.workspace.Run;
import org.pulsewright.ui.workspace.Workspace;

/** A qubit whose fidelity has a closed form, and square pulses for it. */
final class InspectProblems {
  /** The Rabi frequency of a π pulse, in rad/ns. */
  private static final double RABI = Math.PI / 20;

  static final ProblemSpec SPEC =
      ProblemSpec.EMPTY
          .with(Keys.SITE_COUNT, "1")
          .add(
              Table.of(Section.CONTROL)
                  .with(Keys.NAME, "x")
                  .with(Keys.OPERATOR, "0.5 X[1]")
                  .with(Keys.LIMIT, "100 MHz"))
          .add(
              Table.of(Section.UNCERTAINTY)
                  .with(Keys.NAME, "detuning")
                  .with(Keys.OPERATOR, "0.5 Z[1]")
                  .with(Keys.SIGMA, "1 MHz"))
          .add(
              Table.of(Section.UNCERTAINTY)
                  .with(Keys.NAME, "gain")
                  .with(Keys.SCALES, "x")
                  .with(Keys.SIGMA, "2 %"))
          .add(
              Table.of(Section.UNCERTAINTY)
                  .with(Keys.NAME, "offset")
                  .with(Keys.OPERATOR, "0.5 X[1]")
                  .with(Keys.SIGMA, "1 MHz"))
          .add(Table.of(Section.TARGET).with(Keys.STATE, "1"))
          .add(Table.of(Section.PULSE).with(Keys.DURATION, "20 ns").with(Keys.SLICES, "4"))
          .add(Table.of(Section.OPTIMIZE).with(Keys.ORDER, "0").with(Keys.MAX_ITERATIONS, "10"));

  private InspectProblems() {}

  /** A square pulse that turns by so many times π. */
  static Pulse square(double turns) {
    double[] amplitudes = new double[4];
    Arrays.fill(amplitudes, turns * RABI);
    return new Pulse(SPEC.resolve().grid(), amplitudes);
  }

  static Run add(Workspace workspace, String name, double turns) {
    return FxTest.onFx(() -> workspace.runs().add(name, SPEC, SPEC.resolve(), square(turns)));
  }

  /** Rabi's formula, with the errors in MHz and per cent. */
  static double fidelity(double turns, double detuning, double gain, double offset) {
    double drive = turns * RABI * (1 + gain / 100) + Unit.MHZ.toInternal(offset);
    double rate = Math.hypot(drive, Unit.MHZ.toInternal(detuning));
    return Math.pow(drive / rate * Math.sin(rate * 20 / 2), 2);
  }
}
