package org.pulsewright.analysis.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.analysis.SquarePulse;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.files.example.ExampleRuns;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.model.Problem;

class QuickMeanErrorTest {
  private static final ExecutionContext ONE_THREAD = ExecutionContext.on(1);
  private final Problem gain = SquarePulse.problem(SquarePulse.GAIN);

  @Test
  void theFewestPointsMatchTheClosedForm() {
    MeanError few = QuickMeanError.atCost(gain, SquarePulse.pulse(), 0, ONE_THREAD).orElseThrow();

    assertThat(few.samples()).isEqualTo(32);
    assertThat(few.mean())
        .isCloseTo(SquarePulse.meanErrorOfGain(0.05), within(3 * few.standardError()))
        .isCloseTo(MeanError.of(gain, SquarePulse.pulse(), ONE_THREAD).mean(), withinPercentage(1));
  }

  @Test
  void ampleTimeGivesAllTheSamplesAndNoTimeGivesNone() {
    assertThat(QuickMeanError.within(gain, SquarePulse.pulse(), 1e6, ONE_THREAD))
        .contains(MeanError.of(gain, SquarePulse.pulse(), ONE_THREAD));
    assertThat(QuickMeanError.within(gain, SquarePulse.pulse(), 0, ONE_THREAD)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"toffoli-30", "hadamard-3", "nmr-inversion", "ghz-eight-errors"})
  void aFigureThatIsGivenIsNearThatOfAllTheSamples(String example) {
    StoredRun run = ExampleRuns.read(example).orElseThrow();
    Problem problem = run.spec().resolve();
    double all = MeanError.of(problem, run.pulse(), ExecutionContext.onAllCores()).mean();
    QuickMeanError quick = new QuickMeanError(problem, run.pulse());
    SplittableRandom random = new SplittableRandom(3);

    List<MeanError> given =
        DoubleStream.of(0, 0, 0, 0.02, 0.05, 0.3)
            .mapToObj(
                share -> quick.estimate(share * MeanError.fullCost(problem), random, ONE_THREAD))
            .flatMap(Optional::stream)
            .toList();

    assertThat(given)
        .isNotEmpty()
        .allSatisfy(
            mean ->
                assertThat(mean.mean())
                    .isCloseTo(all, withinPercentage(15))
                    .isCloseTo(all, within(3 * mean.standardError())));
  }

  @Test
  void anErrorThatFewPointsCannotFixIsLeftOut() {
    StoredRun run = ExampleRuns.read("nmr-inversion").orElseThrow();

    assertThat(QuickMeanError.atCost(run.spec().resolve(), run.pulse(), 0, ONE_THREAD)).isEmpty();
  }
}
