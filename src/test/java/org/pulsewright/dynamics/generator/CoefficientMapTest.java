package org.pulsewright.dynamics.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsewright.dynamics.Models;
import org.pulsewright.model.Line;
import org.pulsewright.model.Problem;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.numerics.optim.FiniteDifferences;

/** The contract of the way from a waveform to its coefficients. */
class CoefficientMapTest {
  private static final String ONE_POLE = "line.controls=x & line.response=1 - exp(-t / 2 ns)";

  private static CoefficientMap map(Problem problem, int stepsPerSlice, boolean magnus) {
    return CoefficientMap.of(
        problem,
        new StepGrid(problem, stepsPerSlice, magnus),
        ErrorTreatment.SLOPES,
        new double[0]);
  }

  private static double[] values(Coefficients coefficients) {
    return IntStream.range(0, coefficients.size())
        .mapToDouble(i -> coefficients.at(i / coefficients.steps(), i % coefficients.steps()))
        .toArray();
  }

  private static void assertAdjoint(Problem problem, CoefficientMap map) {
    FiniteDifferences.assertGradient(
        (amplitudes, gradient) -> {
          Coefficients coefficients = map.apply(amplitudes);
          double[] values = values(coefficients);
          Arrays.fill(gradient, 0);
          map.pullBack(coefficients, values, gradient);
          return Doubles.dot(values, values) / 2;
        },
        Models.amplitudes(problem),
        1e-7);
  }

  @ParameterizedTest
  @MethodSource("org.pulsewright.dynamics.Models#names")
  void theAdjointMatchesFiniteDifferences(String name) {
    Problem problem = Models.named(name);
    assertAdjoint(problem, map(problem, 4, true));
    assertAdjoint(problem, map(problem, 3, false));
  }

  /** A step of 1 gives v = 1 − e^(−t/τ) until T, and (1 − e^(−T/τ)) e^(−(t − T)/τ) after it. */
  @ParameterizedTest
  @CsvSource({"4, 0", "4, 7", "600, 0", "600, 0.9"})
  void aOnePoleLineDeliversItsClosedForm(int slices, double advance) {
    Problem plain =
        Specs.with(ONE_POLE + " & pulse.settle=3.01 ns & pulse.step= & pulse.slices=" + slices);
    Line line = plain.lines().get(0);
    Problem problem =
        plain.withLines(List.of(new Line(line.controls(), List.of(), line.response(), advance)));
    double[] ones = new double[4 * slices];
    Arrays.fill(ones, 1);
    DoubleUnaryOperator stepArea = t -> t <= 0 ? 0 : t - 2 * (1 - Math.exp(-t / 2));
    DoubleUnaryOperator area =
        t -> stepArea.applyAsDouble(t + advance) - stepArea.applyAsDouble(t + advance - 20);
    StepGrid grid = new StepGrid(problem, 3, false);
    Coefficients held = map(problem, 3, false).apply(ones);

    assertThat(grid.start(grid.intervals())).isCloseTo(23.01, within(1e-12));
    for (int step = 0; step < grid.steps(); step++) {
      double from = grid.start(step);
      double to = grid.start(step + 1);
      assertThat(held.at(0, step) * (to - from))
          .isCloseTo(area.applyAsDouble(to) - area.applyAsDouble(from), within(1e-9));
    }
    assertAdjoint(problem, map(problem, 2, true));
  }

  @Test
  void aSignalMayRestAtTheEdgeOfItsDomain() {
    Problem problem =
        Specs.with(
            "control3.name=power & control3.min=0 & control3.max=1 & drift.strength=9 MHz * sqrt(power) &"
                + " line.controls=power & line.response=1 - exp(-t / 0.1 ns)");
    double[] amplitudes = new double[5 * 4];
    amplitudes[17] = 1;
    CoefficientMap map = map(problem, 2, true);
    double[] values = values(map.apply(amplitudes));
    double[] gradient = new double[amplitudes.length];
    map.pullBack(map.apply(amplitudes), values, gradient);

    assertThat(Arrays.stream(values).sum()).isPositive().isFinite();
    assertThat(gradient[17]).isPositive().isFinite();
    amplitudes[17] = -0.5;
    assertThatThrownBy(() -> map.apply(amplitudes))
        .hasMessageContaining("no finite value at power = -0.49");
  }
}
