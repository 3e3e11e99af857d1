package org.pulsewright.analysis.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.analysis.SquarePulse;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.model.spec.Keys;

class SamplingTest {
  private static final ExecutionContext WORK = ExecutionContext.on(2);
  private static final Problem GAIN = SquarePulse.problem(SquarePulse.GAIN);

  @Test
  void theMeanOfNormalErrorsHasItsClosedForm() {
    ErrorDistribution errors =
        Sampling.run(GAIN, SquarePulse.pulse(), Sampling.Draw.of(4000), WORK);

    assertThat(errors.mean())
        .isCloseTo(SquarePulse.meanErrorOfGain(0.05), within(3 * errors.standardError()));
    // The error is nearly χ² with one degree of freedom, whose deviation is √2 times its mean.
    assertThat(errors.standardError())
        .isCloseTo(errors.mean() * Math.sqrt(2.0 / 4000), withinPercentage(10));
  }

  @Test
  void uniformErrorsHaveTheSameVarianceWithinRootThreeSigma() {
    Sampling.Draw draw = new Sampling.Draw(4000, 1, Optional.of(Uncertainty.Distribution.UNIFORM));
    double[] gains = Arrays.stream(Sampling.points(GAIN, draw)).mapToDouble(p -> p[0]).toArray();

    assertThat(Arrays.stream(gains).map(Math::abs).max().orElseThrow()).isBetween(0.086, 0.08661);
    assertThat(Arrays.stream(gains).map(gain -> gain * gain).average().orElseThrow())
        .isCloseTo(0.05 * 0.05, withinPercentage(5));
  }

  @Test
  void theSeedAloneDecidesThePoints() {
    double[][] first = Sampling.points(GAIN, Sampling.Draw.of(5));

    assertThat(Sampling.points(GAIN, Sampling.Draw.of(5))).isDeepEqualTo(first);
    assertThat(Sampling.points(GAIN, new Sampling.Draw(5, 2, Optional.empty()))[0])
        .isNotEqualTo(first[0]);
  }

  @Test
  void quantilesAndHistogramCountTheSamples() {
    ErrorDistribution errors =
        new ErrorDistribution(
            new double[5][0], new double[] {5, 1, 4, 2, 3}, OptionalDouble.empty(), 5);

    assertThat(errors.quantile(0.5)).isEqualTo(3);
    assertThat(errors.quantile(0.875)).isEqualTo(4.5);
    assertThat(errors.histogram(new double[] {1, 2.5, 3.5, 5})).containsExactly(0.4, 0.2, 0.4);
  }

  @ParameterizedTest
  @CsvSource({"30 us, true", "30 ns, false"})
  void theShortcutKeepsItsStatedErrorOrIsNotTaken(String lifetime, boolean taken) {
    Problem problem =
        Examples.spec("toffoli-30")
            .with(Keys.T1, lifetime)
            .with(Keys.T2, lifetime)
            .with(Keys.SIGMA, "10 MHz")
            .resolve();
    Pulse pulse = SquarePulse.random(problem);

    ErrorDistribution errors = Sampling.run(problem, pulse, Sampling.Draw.of(200), WORK);

    assertThat(errors.shortcutError().isPresent()).isEqualTo(taken);
    assertThat(errors.simulations()).isEqualTo(taken ? 48 : 200);
    double stated = errors.shortcutError().orElse(1e-12);
    assertThat(stated).isLessThan(3e-4);
    double[][] some = Arrays.copyOfRange(errors.points(), 160, 200);
    double[] exact = Evaluation.fidelities(problem, pulse, some, WORK);
    for (int i = 0; i < some.length; i++) {
      assertThat(errors.errors()[160 + i]).isCloseTo(1 - exact[i], within(stated));
    }
  }
}
