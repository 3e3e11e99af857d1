package org.pulsewright.analysis.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.analysis.SquarePulse;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.Keys;

class MappingTest {
  private static final ExecutionContext WORK = ExecutionContext.on(2);
  private static final Problem FLIP = SquarePulse.problem(SquarePulse.DETUNING + SquarePulse.GAIN);

  private static MapRegion region(double detuning, int points) {
    MapAxis x = new MapAxis(0, -detuning / 3, detuning, points);
    return new MapRegion(x, Optional.of(new MapAxis(1, -0.4, 0.2, points)), List.of(0.0, 0.0));
  }

  private static double worstAgainstRabi(FidelityMap map) {
    double worst = 0;
    for (int i = 0; i < map.region().x().points(); i++) {
      for (int j = 0; j < map.region().rows(); j++) {
        double gain = map.region().y().orElseThrow().value(j);
        double exact = SquarePulse.fidelity(map.region().x().value(i), gain);
        worst = Math.max(worst, Math.abs(map.values()[i][j] - exact));
      }
    }
    return worst;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 0.1, 2})
  void followsRabisFormulaFromFewRuns(double reach) {
    FidelityMap map = Mapping.exact(FLIP, SquarePulse.pulse(), region(reach, 101), WORK);

    assertThat(worstAgainstRabi(map)).isLessThan(1e-6);
    assertThat(map.simulations()).isLessThan(1200);
    assertThat(map.estimate()).isFalse();
  }

  @Test
  void aGridTooCoarseToInterpolateIsSimulatedPointByPoint() {
    FidelityMap map = Mapping.exact(FLIP, SquarePulse.pulse(), region(3, 7), WORK);

    assertThat(worstAgainstRabi(map)).isLessThan(1e-10);
    assertThat(map.simulations()).isEqualTo(49);
  }

  @Test
  void readsOutBetweenGridPoints() {
    FidelityMap map = Mapping.exact(FLIP, SquarePulse.pulse(), region(0.1, 101), WORK);

    assertThat(map.at(0.01234, -0.0567))
        .isCloseTo(SquarePulse.fidelity(0.01234, -0.0567), within(1e-7));
  }

  @Test
  void aCurveHoldsTheOtherUncertaintiesWhereTheyAreSet() {
    MapRegion region =
        new MapRegion(new MapAxis(1, -0.5, 0.5, 101), Optional.empty(), List.of(0.03, 0.0));
    FidelityMap curve = Mapping.exact(FLIP, SquarePulse.pulse(), region, WORK);

    assertThat(curve.values()[80][0]).isCloseTo(SquarePulse.fidelity(0.03, 0.3), within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({"30 us, 200", "100 ns, 700"})
  void staysWithinItsPromiseUnderDecoherence(String lifetime, int mostRuns) {
    Problem problem =
        Examples.spec("hadamard-6")
            .with(Keys.SITE_COUNT, "3")
            .with(Keys.T1, lifetime)
            .with(Keys.T2, lifetime)
            .resolve();
    Pulse pulse = SquarePulse.random(problem);
    MapRegion region = MapRegion.standard(problem, 101).orElseThrow();

    FidelityMap map = Mapping.exact(problem, pulse, region, WORK);

    assertThat(map.simulations()).isLessThan(mostRuns);
    for (int i = 0; i <= 100; i += 11) {
      for (int j = 1; j <= 100; j += 33) {
        double[] point = region.point(region.x().value(i), region.y().orElseThrow().value(j));
        double exact = Evaluation.fidelities(problem, pulse, new double[][] {point}, WORK)[0];
        assertThat(map.values()[i][j]).isCloseTo(exact, within(1e-5));
      }
    }
  }

  @Test
  void anEstimateIsLabelledAndClose() {
    for (int points : new int[] {11, 41}) {
      FidelityMap map = Mapping.estimate(FLIP, SquarePulse.pulse(), region(0.1, points), WORK);

      assertThat(map.estimate()).isTrue();
      assertThat(worstAgainstRabi(map)).isLessThan(1e-3);
    }
  }

  @Test
  void canBeCancelled() {
    ExecutionContext cancelled = WORK.withCancellation(() -> true);

    assertThatThrownBy(() -> Mapping.exact(FLIP, SquarePulse.pulse(), region(0.1, 41), cancelled))
        .isInstanceOf(CancellationException.class);
  }
}
