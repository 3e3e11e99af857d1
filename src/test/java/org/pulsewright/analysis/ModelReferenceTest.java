package org.pulsewright.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsewright.analysis.noise.NoiseErrors;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.files.io.Json;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.PulseFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Unit;

/** The general models against values from an independent simulator. */
class ModelReferenceTest {
  private static final Path FOLDER = Path.of("src/test/resources/reference/models");
  private static final Json EXPECTED = Json.read(FOLDER.resolve("expected.json"));
  private static final ExecutionContext ONE_THREAD = ExecutionContext.on(1);

  static List<String> names() {
    return EXPECTED.keys();
  }

  @ParameterizedTest
  @MethodSource("names")
  void givesTheReferenceValues(String name) {
    Problem problem = ProblemFile.load(FOLDER.resolve(name + ".toml"));
    Pulse pulse = PulseFile.read(FOLDER.resolve(name + ".csv"), problem);
    Json expected = EXPECTED.get(name);
    double tolerance = problem.isModulated() ? 1e-8 : 1e-11;
    double[][] moved = {{Unit.MHZ.toInternal(3), Unit.MHZ.toInternal(-2)}};

    assertThat(Evaluation.fidelity(problem, pulse, ONE_THREAD))
        .isCloseTo(expected.get("fidelity").number(), within(tolerance));
    assertThat(Evaluation.fidelities(problem, pulse, moved, ONE_THREAD)[0])
        .isCloseTo(
            expected.get("fidelity at eps1=3MHz eps2=-2MHz").number(),
            within(Math.max(1e-9, tolerance)));
    if (expected.has("expectation")) {
      assertThat(Evaluation.expectation(problem, pulse, new double[2], ONE_THREAD))
          .hasValueCloseTo(expected.get("expectation").number(), within(tolerance));
    }
    Map<String, Double> errors = NoiseErrors.of(problem, pulse, ONE_THREAD);
    for (String noise :
        expected.has("noise_error") ? expected.get("noise_error").keys() : List.<String>of()) {
      assertThat(errors.get(noise))
          .isCloseTo(expected.get("noise_error").get(noise).number(), withinPercentage(0.02));
    }
  }
}
