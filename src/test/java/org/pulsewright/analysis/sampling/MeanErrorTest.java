package org.pulsewright.analysis.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.pulsewright.analysis.SquarePulse;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.Section;

class MeanErrorTest {
  private static final ExecutionContext ONE_THREAD = ExecutionContext.on(1);
  private final Problem gain = SquarePulse.problem(SquarePulse.GAIN);

  @Test
  void fewerSamplesMatchTheClosedFormWithinTheirLargerError() {
    MeanError all = MeanError.of(gain, SquarePulse.pulse(), ONE_THREAD);
    MeanError some =
        MeanError.atCost(gain, SquarePulse.pulse(), MeanError.fullCost(gain) / 10, ONE_THREAD);

    assertThat(some.samples()).isBetween(199, 200);
    assertThat(some.standardError()).isGreaterThan(2 * all.standardError());
    assertThat(some.mean())
        .isCloseTo(SquarePulse.meanErrorOfGain(0.05), within(3 * some.standardError()));
  }

  @Test
  void ampleTimeGivesAllTheSamplesAndNoTimeGivesNone() {
    assertThat(MeanError.within(gain, SquarePulse.pulse(), 1e6, ONE_THREAD))
        .contains(MeanError.of(gain, SquarePulse.pulse(), ONE_THREAD));
    assertThat(MeanError.within(gain, SquarePulse.pulse(), 0, ONE_THREAD)).isEmpty();
  }

  @Test
  void aFewOpenRunsCorrectManyClosedOnes() {
    Problem problem =
        Examples.spec("toffoli-80").with(Section.PULSE, "duration", "10 ns").resolve();
    Pulse pulse = SquarePulse.random(problem);
    MeanError cheap =
        MeanError.atCost(problem, pulse, MeanError.fullCost(problem) / 20, ONE_THREAD);
    MeanError plain =
        MeanError.of(Sampling.run(problem, pulse, Sampling.Draw.of(cheap.samples()), ONE_THREAD));

    assertThat(cheap.samples() * MeanError.leastCost(problem) / 4)
        .isGreaterThan(MeanError.fullCost(problem) / 20);
    assertThat(cheap.mean()).isCloseTo(plain.mean(), within(plain.standardError() / 10));
  }
}
