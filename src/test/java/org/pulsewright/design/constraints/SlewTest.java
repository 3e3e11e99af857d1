package org.pulsewright.design.constraints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.analysis.PulseLimits;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.numerics.linalg.Doubles;

class SlewTest {
  private static final String SLEWED =
      "pulse.duration=40 ns & pulse.step=1 ns & control.slew=4 MHz / 1 ns & control2.slew=2 MHz / 1 ns";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "control.idle=-20 MHz",
        "control.idle=60 MHz & pulse.ramp=5 ns",
        "control.constant=true",
        "pair.controls=x, y & pair.limit=12 MHz",
        "pair.controls=x, y & pair.limit=30 MHz & pulse.ramp=4 ns",
        "pulse.bandwidth=90 MHz"
      })
  void everyPulseThatIsPlayedKeepsToItsLimits(String more) {
    Problem problem = Specs.with(SLEWED + " & " + more);
    PulseParameterization parameterization = PulseParameterization.of(problem, InitialGuess.RANDOM);
    double[] lower = parameterization.lower();
    double[] upper = parameterization.upper();
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 30; trial++) {
      double bias = trial % 3;
      double[] variables = new double[lower.length];
      Arrays.setAll(
          variables,
          i -> lower[i] + Math.min(1, bias / 2 + random.nextDouble()) * (upper[i] - lower[i]));
      Pulse pulse = parameterization.pulse(variables);
      assertThat(PulseLimits.broken(problem, pulse)).isEmpty();
      assertThat(Doubles.dot(pulse.toArray(), pulse.toArray())).isPositive();
    }
  }

  @Test
  void theStepsFromAndToIdleCount() {
    Problem problem = Specs.with(SLEWED);
    double[] rising = new double[40];
    Arrays.setAll(rising, k -> Unit.MHZ.toInternal(k + 1));
    assertThat(PulseLimits.broken(problem, Pulse.zero(problem).withWaveform(0, rising)))
        .containsExactly("x1 steps by 40 MHz at 40 ns, where its slew allows 4 MHz.");
  }

  @Test
  void limitsThatTheSlewCannotReachAreRefused() {
    Problem problem = Specs.with(SLEWED + " & control.idle=60 MHz");
    assertThatThrownBy(() -> PulseParameterization.of(problem, InitialGuess.RANDOM))
        .hasMessageContaining("x1 may step by 4 MHz in a slice");
  }
}
