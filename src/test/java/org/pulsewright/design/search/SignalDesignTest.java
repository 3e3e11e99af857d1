package org.pulsewright.design.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pulsewright.analysis.PulseLimits;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.Design;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.model.Problem;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Specs;

/** Designs through formulas and lines, with default settings and a limit on iterations. */
class SignalDesignTest {
  private static final String FLUX =
      "system.levels=3 & drift.operator=adag[1] a[2] + a[1] adag[2] & drift.strength=20 MHz & drift2.operator=N[1] &"
          + " drift2.strength=900 MHz + 6 GHz * (sqrt(cos(pi * flux)) - 1) & drift3.operator=0.5 adag[i] adag[i] a[i] a[i] &"
          + " drift3.strength=-250 MHz & control.name=flux & control.operator= & control.limit=0.3 & line.controls=flux &"
          + " line.response=0.9 - 0.9 * exp(-t / 0.4 ns) & pulse.settle=2.2 ns & pulse.duration=24 ns & pulse.step=0.5 ns &"
          + " target.gate=cz & target.dressed=true & target.free_phases=z";

  private static Problem flux(String more) {
    return Specs.change(Specs.PAIR.remove(Section.CONTROL, 1), FLUX + more)
        .resolve()
        .closed()
        .withErrors(List.of(), List.of());
  }

  /** |11⟩ meets |20⟩ where the detuning equals the anharmonicity. */
  @Test
  void aResonanceIsFoundBehindAFormulaAndALine() {
    double expected = Math.acos(Math.pow(1 - 0.65 / 6, 2)) / Math.PI / 0.9;
    assertThat(new DriftSpectrum(flux("")).resonances())
        .filteredOn(resonance -> resonance.amplitudes().size() == 2)
        .anySatisfy(
            echo -> {
              assertThat(echo.amplitudes().get(0)).isCloseTo(expected, withinPercentage(1));
              assertThat(echo.amplitudes().get(1)).isCloseTo(-expected, withinPercentage(1));
            });
  }

  @Test
  void aFluxGateIsDesignedWithinItsSlew() {
    Problem problem =
        flux(
            " & control.slew=0.12 / 1 ns & optimize.order=0 & optimize.goal=0.999 & optimize.max_iterations=1500");
    Design design =
        Designer.run(problem, InitialGuess.RANDOM, ExecutionContext.on(1), snapshot -> {});
    assertThat(design.best().fidelity()).isGreaterThanOrEqualTo(0.999);
    assertThat(PulseLimits.broken(problem, design.best().pulse())).isEmpty();
  }
}
