package org.pulsewright.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.files.example.ExampleRuns;
import org.pulsewright.files.io.TextFile;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.PulseFile;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Specs;

/**
 * The losses through 300 MHz are those of an independent simulator, which solves the master
 * equation.
 */
class NeededBandwidthTest {
  private static final ExecutionContext WORK = ExecutionContext.on(1);

  private static OptionalDouble needed(Problem problem, Pulse pulse, double meanError) {
    return NeededBandwidth.of(
        problem, pulse, Evaluation.fidelity(problem, pulse, WORK), meanError, WORK);
  }

  /** The last two have a carrier and free phases. */
  @ParameterizedTest
  @CsvSource({
    "toffoli-30, 0.54947",
    "toffoli-80, 0.82358",
    "qft-3, 0.11362",
    "coupled-transmons, 0.0060892",
    "parametric-iswap, 0.0022459",
    "transmon-cz, 0.020471"
  })
  void theBandwidthIsThatAtWhichTheLossIsTheMeanError(String example, double loss) {
    StoredRun run = ExampleRuns.read(example).orElseThrow();

    assertThat(needed(run.spec().resolve(), run.pulse(), loss).orElseThrow())
        .isCloseTo(300e6, withinPercentage(5));
  }

  @ParameterizedTest
  @CsvSource({"line, 0.6183477", "nonlinear, 0.82421879"})
  void linesThatAreThereStayAndTheNewOneStartsFromIdle(String name, double error) {
    Path folder = Path.of("src/test/resources/reference/signals");
    Problem problem =
        ProblemFile.parse(TextFile.read(folder.resolve(name + ".toml")), name).spec().resolve();
    Pulse pulse = PulseFile.parse(TextFile.read(folder.resolve(name + ".csv")), name, problem);
    Problem slower = NeededBandwidth.withLine(problem, 1 / Unit.MHZ.toInternal(300));

    assertThat(1 - Evaluation.fidelity(slower, pulse, WORK))
        .isCloseTo(error, withinPercentage(1e-4));
  }

  @Test
  void aTinyMeanErrorCountsAsTheLeastLoss() {
    StoredRun run = ExampleRuns.read("transmon-x").orElseThrow();
    Problem problem = run.spec().resolve();

    assertThat(needed(problem, run.pulse(), 1e-9))
        .isEqualTo(needed(problem, run.pulse(), 1e-4))
        .isNotEqualTo(needed(problem, run.pulse(), 2e-4));
  }

  @Test
  void aPulseThatNoLineHarmsNeedsZeroAndOneWithoutIdealControlsNothing() {
    Problem ideal = Specs.PAIR.resolve();
    Problem rest = Specs.with("line.controls=x & line.response=1 & control2.constant=true");

    assertThat(needed(ideal, Pulse.zero(ideal), 0.01)).hasValue(0);
    assertThat(needed(rest, Pulse.zero(rest), 0.01)).isEmpty();
  }
}
