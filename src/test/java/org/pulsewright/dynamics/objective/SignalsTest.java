package org.pulsewright.dynamics.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.Models;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.dynamics.robustness.TaylorWeights;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Target;
import org.pulsewright.model.expression.States;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.numerics.linalg.Matrix;

/** Lines and formulas against closed forms, and against the same physics written without them. */
class SignalsTest {
  private static final ExecutionContext WORK = ExecutionContext.on(1);

  /** With x alone the Hamiltonians commute, so F = sin² of the area that arrives. */
  private static final String QUBIT =
      "system.sites=1 & target.gate= & target.state=1 & decoherence.t1= & decoherence.t2=1e9 s & ";

  private static double fidelity(Problem problem, double[] amplitudes, double... point) {
    double[] errors = Arrays.copyOf(point, Math.max(point.length, problem.uncertainties().size()));
    return Objective.exact(problem, new RobustnessModel.Samples(List.of(errors)), WORK)
        .value(amplitudes);
  }

  /**
   * A reflection of 0.3 after 3.3 ns turns a square pulse of 0.1 into steps of 0.1, 0.13 and 0.03.
   */
  @Test
  void aJumpWithinASliceIsFollowedThroughANonLinearStrength() {
    Problem problem =
        Specs.with(
            QUBIT
                + "control3.name=v & control3.limit=1 & drift.operator=X[1] & drift.strength=3 rad/ns * v^2 &"
                + " line.controls=v & line.response=1 + 0.15 * (1 + sign(t - 3.3 ns)) & pulse.settle=4 ns");
    double[] amplitudes = new double[12];
    Arrays.fill(amplitudes, 8, 12, 0.1);
    double area = 3 * (0.01 * 3.3 + 0.0169 * 16.7 + 0.0009 * 3.3);
    assertThat(fidelity(problem.closed(), amplitudes))
        .isCloseTo(Math.pow(Math.sin(area), 2), within(1e-9));
  }

  @Test
  void theIdleValueActsWhileTheLinesSettle() {
    Problem problem = Specs.with(QUBIT + "control.idle=0.05 rad/ns & pulse.settle=7.7 ns");
    double[] amplitudes = {0.01, 0.01, 0.01, 0.01, 0, 0, 0, 0};
    assertThat(fidelity(problem.closed(), amplitudes))
        .isCloseTo(Math.pow(Math.sin(0.2 + 0.385), 2), within(1e-12));
  }

  @Test
  void anUncertainStrengthIsAnAdditiveError() {
    String noise =
        " & noise.name=n & noise.sigma=2 MHz & noise.correlation_time=9 ns & optimize.order=2";
    Problem additive =
        Specs.with("uncertainty.operator=X[1] X[2] & noise.operator=X[1] X[2]" + noise);
    Problem named =
        Specs.with(
            "parameters.g=10 MHz & drift.strength=g & uncertainty.operator= & uncertainty.parameter=g & noise.parameter=g"
                + noise);
    double[] amplitudes = Models.amplitudes(named);
    for (RobustnessModel errors : List.of(Models.expansion(named), Models.samples(named, 5))) {
      assertThat(Objective.exact(named, errors, WORK).each(amplitudes))
          .containsExactly(Objective.exact(additive, errors, WORK).each(amplitudes), within(1e-10));
    }
  }

  /** J = F − ½ ‖σ ∂ρ/∂ε‖², and for pure states ½ ‖ρ(ε) − ρ(−ε)‖² = 1 − |⟨ψ(ε)|ψ(−ε)⟩|². */
  @ParameterizedTest
  @ValueSource(strings = {"uncertain line", "flux", "uncertain coupling"})
  void theFirstOrderIsTheDerivativeOfTheExactDynamics(String name) {
    Problem model = Models.named(name).closed();
    Matrix ket = States.parse("r", model.sites());
    Problem problem =
        model
            .withErrors(model.uncertainties().subList(0, 1), List.of())
            .withTarget(new Target.State(ket, ket));
    double[] amplitudes = Models.amplitudes(problem);
    Pulse pulse = new Pulse(problem.grid(), amplitudes);
    double step = 0.01 * problem.uncertainties().get(0).sigma();
    Matrix above = Evolution.kets(problem, pulse, ket, new double[] {step}, WORK);
    Matrix below = Evolution.kets(problem, pulse, ket, new double[] {-step}, WORK);
    double expected = (1 - Math.pow(above.dagger().times(below).norm(), 2)) / (4 * 0.01 * 0.01);

    double lost =
        fidelity(problem, amplitudes)
            - Objective.exact(
                    problem,
                    new RobustnessModel.Expansion(TaylorWeights.sensitivity(problem, 1)),
                    WORK)
                .value(amplitudes);
    assertThat(lost).isCloseTo(expected, withinPercentage(0.1));
  }

  @Test
  void aConstantTraceOfANoiseIsAnUncertainty() {
    Problem problem = Models.named("flux").closed();
    double[] amplitudes = Models.amplitudes(problem);
    double[] traced = new double[1 + problem.span().slices()];
    Arrays.fill(traced, 1, traced.length, 0.07);
    assertThat(fidelity(problem, amplitudes, traced))
        .isCloseTo(fidelity(problem, amplitudes, 0.07), within(1e-8))
        .isNotCloseTo(fidelity(problem, amplitudes), within(1e-4));
  }

  @Test
  void aSlowNoiseCostsWhatAnUncertaintyDoes() {
    String flux =
        "parameters.bias=0.05 & control3.name=flux & control3.limit=0.3 & drift2.operator=N[1] & drift2.strength=90 MHz *"
            + " cos(pi * (flux + bias)) & line.controls=flux & line.response=1 - exp(-t / 1 ns) & pulse.settle=3.1 ns &"
            + " uncertainty.operator= & uncertainty.parameter=bias & uncertainty.sigma=0.02 & noise.name=n &"
            + " noise.parameter=bias & noise.sigma=0.02 & noise.correlation_time=1 ms";
    Problem both = Specs.with(flux).closed();
    double[] amplitudes = Models.amplitudes(both);
    ToDoubleFunction<Problem> objective =
        problem -> Objective.exact(problem, Models.expansion(problem), WORK).value(amplitudes);
    double nominal = objective.applyAsDouble(both.withErrors(List.of(), List.of()));
    assertThat(nominal - objective.applyAsDouble(both.withErrors(List.of(), both.noises())))
        .isCloseTo(nominal - objective.applyAsDouble(both.withoutNoise()), withinPercentage(0.1));
  }
}
