package org.pulsewright.design.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.Design;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;

/** The optimiser behaves the same at any scale of units. */
class ScaleTest {
  private static Design run(String method, String frequency, String time) {
    String text =
        """
        format = 1
        name = "Scaled"
        system = { sites = 1, levels = 3 }
        drift = [{ operator = "0.5 adag[1] adag[1] a[1] a[1]", strength = "-220 FREQUENCY" }]
        control = [
          { name = "x", operator = "0.5 X[1]", limit = "80 FREQUENCY" },
          { name = "y", operator = "0.5 Y[1]", min = "-20 FREQUENCY", max = "60 FREQUENCY" }]
        pair = [{ controls = ["x", "y"], limit = "70 FREQUENCY" }]
        decoherence = [{ t1 = "40000 TIME", t2 = "30000 TIME" }]
        uncertainty = [{ name = "detuning", operator = "N[1]", sigma = "1 FREQUENCY" }]
        target = { gate = "x" }
        [pulse]
        duration = "25 TIME"
        slices = 50
        bandwidth = "300 FREQUENCY"
        ramp = "3 TIME"
        power_penalty = 0.001
        [optimize]
        max_iterations = 15
        """;
    ProblemSpec spec =
        ProblemFile.parse(text.replace("FREQUENCY", frequency).replace("TIME", time), "scaled")
            .spec();
    Problem problem = spec.with(Keys.METHOD, method).resolve();
    return Designer.run(problem, InitialGuess.RANDOM, ExecutionContext.on(1), snapshot -> {});
  }

  private static double[] estimates(Design design) {
    return design.history().stream().mapToDouble(HistoryPoint::estimate).toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "st-grape"})
  void aRunTakesTheSameStepsFromPicosecondsToMilliseconds(String method) {
    Design usual = run(method, "MHz", "ns");
    assertThat(usual.best().objective()).isGreaterThan(0.9);
    for (Design scaled : List.of(run(method, "GHz", "ps"), run(method, "Hz", "ms"))) {
      assertThat(estimates(scaled)).containsExactly(estimates(usual), within(1e-3));
      assertThat(scaled.best().fidelity()).isCloseTo(usual.best().fidelity(), within(1e-3));
    }
  }
}
