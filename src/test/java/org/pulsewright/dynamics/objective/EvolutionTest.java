package org.pulsewright.dynamics.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.Models;
import org.pulsewright.dynamics.robustness.TaylorIndices;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.numerics.linalg.Matrix;

class EvolutionTest {
  private static final ExecutionContext WORK = ExecutionContext.on(1);
  private static final Matrix GROUND = Matrix.of(2, 2, 1, 0, 0, 0, 0, 0, 0, 0);
  private static final String QUBIT =
      "system.sites=1 & drift.operator=Z[1] & target.gate=x & pulse.duration=300 ns & pulse.step=30 ns & decoherence.t1=200 ns & decoherence.t2=150 ns";

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.02, 40})
  void aDrivenQubitFollowsRabisFormula(double detuning) {
    Problem problem = Specs.with(QUBIT + " & drift.strength=" + detuning + " rad/ns").closed();
    double coefficients = 0.05;
    double[] lane = new double[problem.grid().slices()];
    Arrays.fill(lane, coefficients);
    List<List<Matrix>> path =
        path(problem, Pulse.zero(problem).withWaveform(0, lane), GROUND, new double[1], 0);
    double rabi = Math.hypot(coefficients, detuning);
    for (int k = 0; k < path.size(); k++) {
      double excited = Math.pow(coefficients / rabi * Math.sin(rabi * problem.grid().start(k)), 2);
      assertThat(path.get(k).get(0).re(1, 1)).isCloseTo(excited, within(1e-11));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {200, 5, 0.1})
  void populationDecaysWithT1AndCoherenceWithT2(double t1) {
    double t2 = 0.75 * t1;
    Problem problem =
        Specs.with(
            QUBIT
                + " & drift.strength=0 MHz & decoherence.t1="
                + t1
                + " ns & decoherence.t2="
                + t2
                + " ns");
    Matrix plus = Matrix.of(2, 2, 0.5, 0, 0.5, 0, 0.5, 0, 0.5, 0);
    List<List<Matrix>> path = path(problem, Pulse.zero(problem), plus, new double[1], 0);
    for (int k = 0; k < path.size(); k++) {
      double time = problem.grid().start(k);
      assertThat(path.get(k).get(0).re(1, 1)).isCloseTo(Math.exp(-time / t1) / 2, within(1e-12));
      assertThat(path.get(k).get(0).re(0, 1)).isCloseTo(Math.exp(-time / t2) / 2, within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gate", "levels"})
  void taylorTermsMatchDifferencesInTheErrors(String name) {
    Problem problem = Models.named(name);
    Pulse pulse = new Pulse(problem.grid(), Models.amplitudes(problem));
    Matrix ket = problem.target().inputs(problem.sites()).columns(1, 2);
    Matrix initial = ket.times(ket.dagger());
    double[] sigmas = problem.uncertainties().stream().mapToDouble(Uncertainty::sigma).toArray();
    double h = 1e-3;
    BiFunction<Integer, Integer, List<Matrix>> last =
        (a, b) -> {
          double[] point = {(0.5 + a * h) * sigmas[0], (-1 + b * h) * sigmas[1]};
          return path(problem, pulse, initial, point, 2).get(problem.grid().slices());
        };
    BiFunction<Integer, Integer, Matrix> rho = (a, b) -> last.apply(a, b).get(0);
    Map<List<Integer>, Matrix> differences =
        Map.of(
            List.of(1, 0), rho.apply(1, 0).minus(rho.apply(-1, 0)).times(0.5 / h),
            List.of(0, 1), rho.apply(0, 1).minus(rho.apply(0, -1)).times(0.5 / h),
            List.of(0, 2),
                rho.apply(0, 1)
                    .plus(rho.apply(0, -1))
                    .minus(rho.apply(0, 0).times(2))
                    .times(0.5 / h / h),
            List.of(1, 1),
                rho.apply(1, 1)
                    .plus(rho.apply(-1, -1))
                    .minus(rho.apply(1, -1))
                    .minus(rho.apply(-1, 1))
                    .times(0.25 / h / h));
    List<Matrix> blocks = last.apply(0, 0);
    differences.forEach(
        (powers, difference) -> {
          Matrix block = blocks.get(new TaylorIndices(2, 2).indexOf(powers));
          assertThat(block.minus(difference).norm()).isLessThan(1e-4 * block.norm());
        });
  }

  @Test
  void ketsFollowTheDensityMatrixOfAClosedSystem() {
    Problem problem = Models.named("levels").closed();
    Pulse pulse = new Pulse(problem.grid(), Models.amplitudes(problem));
    Matrix kets = problem.target().inputs(problem.sites()).columns(0, 3);
    double[] point = {0.1, -0.2};
    Matrix moved = Evolution.kets(problem, pulse, kets, point, WORK);
    Matrix rho =
        path(problem, pulse, kets.times(kets.dagger()), point, 0)
            .get(problem.grid().slices())
            .get(0);
    assertThat(moved.times(moved.dagger()).minus(rho).norm()).isLessThan(1e-13);
  }

  private static List<List<Matrix>> path(
      Problem problem, Pulse pulse, Matrix initial, double[] point, int order) {
    List<List<Matrix>> path = new ArrayList<>();
    Evolution.observe(problem, pulse, initial, point, order, WORK, (k, blocks) -> path.add(blocks));
    return path;
  }
}
