package org.pulsewright.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.analysis.budget.ErrorBudget;
import org.pulsewright.analysis.levels.LevelCheck;
import org.pulsewright.analysis.map.FidelityMap;
import org.pulsewright.analysis.map.MapRegion;
import org.pulsewright.analysis.map.Mapping;
import org.pulsewright.analysis.noise.NoiseResponse;
import org.pulsewright.analysis.sampling.MeanError;
import org.pulsewright.analysis.trajectory.Trajectory;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.figures.plots.DynamicsPlots;
import org.pulsewright.figures.plots.FilterPlots;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.numerics.linalg.Matrix;

/** The analyses on problems with lines, a settling time, formulas and uncertain parameters. */
class SignalAnalysisTest {
  private static final ExecutionContext ALONE = ExecutionContext.on(1);
  private static final double RABI = Math.PI / 20;
  private static final Matrix GROUND = Matrix.ofColumns(2, new double[] {1, 0, 0, 0});

  /** The angle by which a square π pulse has turned the qubit behind one pole. */
  private static double angle(double time, double tau) {
    DoubleUnaryOperator ofStep = t -> t <= 0 ? 0 : t + tau * Math.expm1(-t / tau);
    return RABI * (ofStep.applyAsDouble(time) - ofStep.applyAsDouble(time - 20));
  }

  private static Problem uncertainPole(String sigma) {
    return Specs.change(
            SignalProblems.ONE_POLE,
            "uncertainty.name=tau & uncertainty.parameter=tau & pulse.settle=1 ns & uncertainty.sigma="
                + sigma)
        .resolve();
  }

  private static double fidelity(double tau) {
    return (2 * Math.pow(Math.sin(angle(21, tau) / 2), 2) + 1) / 3;
  }

  /** The second settling time passes a slice's edge by round-off alone. */
  @ParameterizedTest
  @ValueSource(strings = {"3.1 ns", "4.000000001 ns"})
  void aTrajectoryRunsThroughTheSettlingTime(String settle) {
    Problem problem = SignalProblems.ONE_POLE.with(Keys.SETTLE, settle).resolve();
    Trajectory path =
        Trajectory.of(
            problem, SignalProblems.constant(problem, RABI), GROUND, new double[0], ALONE);
    double[] times = path.times();
    assertThat(times).isSorted().endsWith(problem.endTime());
    assertThat(path.population(0, 1))
        .containsExactly(
            Arrays.stream(times).map(t -> Math.pow(Math.sin(angle(t, 2) / 2), 2)).toArray(),
            within(1e-7));
    assertThat(DynamicsPlots.populations(problem, path).x().max()).isEqualTo(problem.endTime());
  }

  @Test
  void aMapOfATimeConstantStopsShortOfZero() {
    Problem problem = uncertainPole("0.45 ns");
    Pulse pulse = SignalProblems.constant(problem, RABI);
    MapRegion region = MapRegion.standard(problem, 41).orElseThrow();
    assertThat(region.x().max()).isEqualTo(4 * 0.45);
    FidelityMap map = Mapping.exact(problem, pulse, region, ALONE);
    for (double shift : region.x().values()) {
      assertThat(map.at(shift, 0)).isCloseTo(fidelity(2 + shift), within(1e-5));
    }
    assertThatThrownBy(() -> Evaluation.fidelities(problem, pulse, new double[][] {{-4}}, ALONE))
        .hasMessageContainingAll("line 1", "tau = -4 ns");
  }

  @Test
  void aBudgetTakesATimeConstantOnlyAsFarAsSamplesGo() {
    Problem problem = uncertainPole("0.45 ns");
    double sum = 0;
    double weights = 0;
    for (int k = -440; k <= 440; k++) {
      double weight = Math.exp(-k * k / 2e4);
      sum += weight * (fidelity(2) - fidelity(2 + 0.0045 * k));
      weights += weight;
    }
    ErrorBudget budget =
        ErrorBudget.of(problem, SignalProblems.constant(problem, RABI), MeanError.exact(1), ALONE);
    assertThat(budget.sum(ErrorBudget.Cause.UNCERTAINTY))
        .isCloseTo(sum / weights, withinPercentage(1));
  }

  @Test
  void aSlowNoiseOnAPlainParameterCostsWhatAConstantErrorDoes() {
    Problem noisy =
        Specs.change(
                SignalProblems.PLAIN,
                "noise.name=drift & noise.parameter=offset & noise.sigma=0.001 & noise.correlation_time=1 s")
            .resolve();
    Problem constant = noisy.withErrors(noisy.errorCouplings(), List.of());
    Pulse pulse = SignalProblems.constant(noisy, RABI, 0.1, 0);
    double error = 1 - Evaluation.fidelities(constant, pulse, new double[][] {{1e-4}}, ALONE)[0];
    List<NoiseResponse> responses = NoiseResponse.of(noisy, pulse, ALONE);
    assertThat(responses.get(0).error()).isCloseTo(100 * error, withinPercentage(1));
    assertThat(responses.get(0).filter().values()[0] * 1e-8).isCloseTo(error, withinPercentage(1));
    assertThat(
            FilterPlots.filter(Named.only(responses), "drift", false).subplots().get(0).y().unit())
        .isEmpty();
  }

  @Test
  void theCheckOnLevelsPlaysThePulseThroughItsLine() {
    ProblemSpec spec =
        Specs.change(
            SignalProblems.ONE_POLE,
            "system.levels=3 & drift.operator=0.5 adag[1] adag[1] a[1] a[1] & drift.strength=-5 MHz * tau / 1 ns"
                + " & uncertainty.name=tau & uncertainty.parameter=tau & uncertainty.sigma=0.1 ns & target.gate= & target.state=2");
    Problem problem = spec.resolve();
    Pulse pulse = SignalProblems.constant(problem, RABI);
    List<LevelCheck.Finding> findings =
        new LevelCheck(spec, problem).run(pulse, Evaluation.fidelity(problem, pulse, ALONE), ALONE);
    assertThat(findings.get(0).fidelityWithMore())
        .isCloseTo(
            Evaluation.fidelity(spec.with(Keys.LEVELS, "5").resolve(), pulse, ALONE), within(1e-9));
  }
}
