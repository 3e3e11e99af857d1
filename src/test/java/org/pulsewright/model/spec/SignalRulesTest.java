package org.pulsewright.model.spec;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.model.Control;
import org.pulsewright.model.Problem;

class SignalRulesTest {
  private static final ProblemSpec FLUX =
      Specs.change(
          Specs.PAIR,
          "parameters.tau=2 ns & parameters.square=(1 MHz)^2 & control3.name=flux & control3.unit=Phi0 & control3.limit=0.25 &"
              + " drift2.operator=N[1] & drift2.strength=1 GHz * sqrt(cos(pi * flux)) & line.controls=flux &"
              + " line.response=1 - exp(-t / tau)");

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          control3.limit=0.6 ; drift2.strength ; no finite value at flux = -0.5 Phi0
          line.response=3 - exp(-t / tau) ; drift2.strength ; which the limits and the lines allow
          drift2.strength=1 MHz / (flux - 0.1)^2 ; drift2.strength ; at flux = 0.1 Phi0
          drift2.strength=1 MHz * tan(10 * flux) ; drift2.strength ; flux = -0.15708 Phi0
          drift2.strength=flux / (t - 7 ns) ; drift2.strength ; t = 7 ns
          drift2.strength=1 MHz * log(flux) ; drift2.strength ; while the controls are idle, at flux = 0.
          drift2.strength=1 MHz * exp(400 * flux) ; drift2.strength ; too fast to simulate
          drift2.strength=flux ; drift2.strength ; Expected a frequency, but "flux" is a plain number
          drift2.strength=flux * sin(x1) ; drift2.strength ; "x1" is a frequency
          drift2.strength=flux * x ; drift2.strength ; There is no parameter or control "x"
          drift2.strength=flux * 2j * 1 MHz ; drift2.strength ; must be real
          drift2.strength=1 MHz ; control3.operator ; use "flux" in the strength of a drift
          control.limit=2 * flux ; control.limit ; only the strength of a drift may use
          control.unit=V ; control.unit ; takes no unit of its own
          control3.unit=MHz ; control3.unit ; would scale it
          control3.limit=3 MHz ; control3.limit ; Expected a plain number
          control3.idle=1 ns ; control3.idle ; Expected a plain number
          control3.frequency=1 MHz ; control3.frequency ; belongs to an operator
          control3.slew=1 MHz / 1 ns ; control3.slew ; such as "0.1 / 1 ns"
          line.response=1 / (t - 3 ns) * 1 ns ; line.response ; not at t = 3 ns
          line.response=log(t / tau) ; line.response ; not at t = 0 ns
          line.response=exp(t / 1 ns) ; line.response ; Check the signs
          line.response=t ; line.response ; Expected a plain number
          line.response=1 + 1j ; line.response ; set iq = true
          line.response=flux ; line.response ; only the strength of a drift may use
          line.samples=0, 1 ; line.samples ; not both
          line.response= & line.samples=0, 1 ; line.step ; This is missing
          line.iq=true ; line.controls ; names two controls
          line.iq=true & line.controls=flux, x1 ; line.controls ; cannot be paired
          line2.controls=flux & line2.response=1 ; line2.controls ; may have one line
          uncertainty.operator= & uncertainty.parameter=tau ; uncertainty.sigma ; Expected a time
          uncertainty.operator= & uncertainty.parameter=taw ; uncertainty.parameter ; Did you mean "tau"?
          uncertainty.operator= & uncertainty.parameter=square ; uncertainty.parameter ; a frequency squared
          noise.name=n & noise.parameter=tau & noise.sigma=1 ps & noise.correlation_time=1 ns ; noise.parameter ; cannot change during the pulse
          pulse.settle=1 s ; pulse.settle ; slices
          """)
  void aFaultNamesItsPlaceAndValue(String changes, String place, String words) {
    Specs.assertFault(Specs.change(FLUX, changes), place, words);
  }

  @Test
  void theConstantDriftHoldsTheControlsAtIdle() {
    Problem problem =
        Specs.change(
                FLUX,
                "control3.idle=1 / 3 & control.idle=4 MHz & drift3.operator=Y[2] & drift3.strength=t / T^2")
            .resolve();
    Problem expected =
        Specs.with(
            "drift2.operator=N[1] & drift2.strength=sqrt(0.5) * 1 GHz & drift3.operator=X[i] & drift3.strength=4 MHz");
    assertThat(
            problem
                .constantDrift()
                .dense(problem.sites())
                .minus(expected.drift().dense(problem.sites()))
                .norm())
        .isLessThan(1e-12);
  }

  @Test
  void aPlainLimitMayCarryItsLabel() {
    assertThat(Specs.change(FLUX, "control3.limit=0.25 Phi0").resolve()).isEqualTo(FLUX.resolve());
  }

  @ParameterizedTest
  @CsvSource({"tau, 0.6 ns, 0.2 ns", "bias, 0.07, 0.02"})
  void anErrorThatLeavesTheDomainIsWarnedOf(String parameter, String wide, String narrow) {
    ProblemSpec spec =
        Specs.change(
            FLUX,
            "parameters.bias=0 & drift2.strength=1 GHz * sqrt(cos(pi * (flux + bias))) & pulse.settle=9 ns & uncertainty.operator= & uncertainty.parameter="
                + parameter);
    assertThat(spec.with(Keys.SIGMA, wide).warnings())
        .singleElement()
        .asString()
        .contains("sigma: Samples move " + parameter);
    assertThat(spec.with(Keys.SIGMA, narrow).warnings()).isEmpty();
  }

  @Test
  void aPhaseNeedsNoLimits() {
    Control phase =
        Specs.change(
                FLUX, "control3.unit=rad & control3.limit= & drift2.strength=1 MHz * cos(flux)")
            .resolve()
            .controls()
            .get(4);
    assertThat(phase.max()).isEqualTo(Control.UNLIMITED_PHASE);
  }
}
