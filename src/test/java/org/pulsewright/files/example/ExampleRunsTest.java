package org.pulsewright.files.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.analysis.PulseLimits;
import org.pulsewright.analysis.levels.LevelCheck;
import org.pulsewright.analysis.sampling.Sampling;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.files.io.TextFile;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.ProblemSpec;

class ExampleRunsTest {
  private static final String MANUAL = TextFile.read(Path.of("docs", "examples.md"));
  private static final ExecutionContext ONE_THREAD = ExecutionContext.on(1);

  @ParameterizedTest
  @MethodSource("org.pulsewright.files.problem.Examples#ids")
  void aStoredPulseFitsItsExampleAndIsAsGoodAsTheManualSays(String id) {
    StoredRun run = ExampleRuns.read(id).orElseThrow();
    Problem problem = run.spec().resolve();
    Matcher row =
        Pattern.compile("(?m)^\\| `" + id + "` \\|.*\\| (\\S+) \\| (\\S+) \\|$").matcher(MANUAL);
    assertThat(row.find()).as("a row in the manual").isTrue();

    assertThat(run.history()).isNotEmpty();
    assertThat(PulseLimits.broken(problem, run.pulse())).isEmpty();
    assertThat(Evaluation.fidelity(problem, run.pulse(), ONE_THREAD))
        .isGreaterThan(0.985)
        .isCloseTo(Double.parseDouble(row.group(1)), within(1e-5));
    // A few samples show a pulse that is not robust. Large systems take them on kets.
    Problem cheap = problem.sites().dimension() > 4 ? problem.closed() : problem;
    assertThat(Sampling.run(cheap, run.pulse(), Sampling.Draw.of(32), ONE_THREAD).mean())
        .isLessThan(Math.min(0.1, 3 * Double.parseDouble(row.group(2))));
  }

  static Stream<String> withElectronics() {
    return Examples.ids().stream().filter(id -> Examples.electronics(id).isPresent());
  }

  @ParameterizedTest
  @MethodSource("withElectronics")
  void aTemplatesElectronicsHaveAStoredPulseThatIsAsGoodAsTheManualSays(String id) {
    ProblemSpec spec = Template.ofExample(id).withElectronics().spec();
    Pulse pulse = ExampleRuns.matching(id, spec).orElseThrow().pulse();
    Problem problem = spec.resolve();
    Matcher row =
        Pattern.compile("(?m)^\\| `" + id + "\\.electronics` \\| (\\S+) \\|").matcher(MANUAL);
    assertThat(row.find()).as("a row in the manual").isTrue();

    assertThat(spec.warnings()).isEmpty();
    assertThat(PulseLimits.broken(problem, pulse)).isEmpty();
    assertThat(Evaluation.fidelity(problem, pulse, ONE_THREAD))
        .isGreaterThan(0.995)
        .isCloseTo(Double.parseDouble(row.group(1)), within(1e-5));
  }

  @ParameterizedTest
  @MethodSource("org.pulsewright.files.problem.Examples#ids")
  void noExampleIsWarnedOfOrLeansOnItsTopLevel(String id) {
    StoredRun run = ExampleRuns.read(id).orElseThrow();
    Problem problem = run.spec().resolve();
    double fidelity = Evaluation.fidelity(problem, run.pulse(), ONE_THREAD);

    assertThat(run.spec().warnings()).isEmpty();
    assertThat(new LevelCheck(run.spec(), problem).run(run.pulse(), fidelity, ONE_THREAD))
        .isEmpty();
  }
}
