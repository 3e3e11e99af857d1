package org.pulsewright.design.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.Design;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.design.run.Stop;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;

class PaperSearchTest {
  private static final ProblemSpec HADAMARD =
      Examples.spec("hadamard-6").with(Keys.SITE_COUNT, "3");

  private static Design run(ProblemSpec spec, String... settings) {
    ProblemSpec changed = spec;
    for (int i = 0; i < settings.length; i += 2) {
      changed = changed.with(new Place(Section.OPTIMIZE, 0, settings[i]), settings[i + 1]);
    }
    return Designer.run(
        changed.resolve(), InitialGuess.RANDOM, ExecutionContext.on(1), snapshot -> {});
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "st-grape", "grape"})
  void eachMethodTakesThreeQubitsPastTheGoalWithin200Iterations(String method) {
    Design design = run(HADAMARD, "method", method, "goal", "0.99", "max_iterations", "200");
    assertThat(design.stop()).isEqualTo(Stop.GOAL);
    assertThat(design.best().objective()).isGreaterThan(0.99);
  }

  @Test
  void slicesTooCoarseToSplitEndWithTheBestPulseChecked() {
    Design design = run(HADAMARD.with(Keys.STEP, "2 ns"), "method", "st-grape");
    assertThat(design.stop()).isEqualTo(Stop.SPLITTING_ERROR);
    double[] checks = design.history().stream().flatMapToDouble(p -> p.exact().stream()).toArray();
    assertThat(design.best().objective()).isEqualTo(Arrays.stream(checks).max().orElseThrow());
    assertThat(design.history())
        .filteredOn(point -> point.iteration() % 50 == 0)
        .allMatch(point -> point.exact().isPresent());
  }

  @Test
  void theAverageObjectiveStartsFromANonRobustPulse() {
    ProblemSpec small = HADAMARD.with(Keys.SITE_COUNT, "2");
    Design design =
        run(small, "method", "st-grape", "objective", "average", "max_iterations", "60");
    assertThat(design.history().stream().map(HistoryPoint::stage).distinct())
        .containsExactly("st-grape, non-robust", "st-grape");
    assertThat(design.best().objective()).isBetween(0.98, 1.0);
  }
}
