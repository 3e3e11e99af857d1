package org.pulsewright.dynamics.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.Models;
import org.pulsewright.dynamics.generator.GeneratorTerm;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.numerics.optim.FiniteDifferences;
import org.pulsewright.numerics.tensor.Kernels;

/** The contract of every propagator, in both spaces. */
class ObjectiveTest {
  private static final ExecutionContext WORK = ExecutionContext.on(1);
  private static final String NAMES = "org.pulsewright.dynamics.Models#names";
  private static final String SPLITTABLE = "org.pulsewright.dynamics.Models#splittable";

  @ParameterizedTest
  @MethodSource(NAMES)
  void exactGradientsMatchFiniteDifferences(String name) {
    assertGradients(Models.named(name), Objective.EXACT);
  }

  @ParameterizedTest
  @MethodSource(SPLITTABLE)
  void splitGradientsMatchFiniteDifferences(String name) {
    assertGradients(Models.named(name), 1);
    assertGradients(Models.named(name), 2);
  }

  private static void assertGradients(Problem problem, int substeps) {
    for (StateSpace space : StateSpace.values()) {
      for (RobustnessModel errors :
          List.of(Models.expansion(problem), Models.samples(problem, 3))) {
        Objective objective = Objective.on(space, problem, errors, substeps, WORK);
        FiniteDifferences.assertGradient(objective::gradient, Models.amplitudes(problem), 1e-7);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(SPLITTABLE)
  void theSplittingErrorFallsAsTheSquareOfTheStep(String name) {
    Problem problem = Models.named(name);
    double[] amplitudes = Models.amplitudes(problem);
    double[] values =
        IntStream.of(Objective.EXACT, 2, 4)
            .mapToObj(
                n -> Objective.on(StateSpace.DENSITY, problem, Models.expansion(problem), n, WORK))
            .mapToDouble(objective -> objective.value(amplitudes))
            .toArray();
    assertThat((values[1] - values[0]) / (values[2] - values[0])).isCloseTo(4, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gate",
        "halves",
        "d+1",
        "average",
        "chain",
        "levels",
        "stiff",
        "coupler",
        "wide",
        "carrier",
        "lost",
        "encode",
        "phases",
        "all phases",
        "state phases",
        "mixed",
        "noise"
      })
  void ketsAgreeWithDensityMatricesWithoutJumps(String name) {
    Problem problem = Models.named(name).withoutMixing();
    double[] amplitudes = Models.amplitudes(problem);
    for (RobustnessModel errors : List.of(Models.expansion(problem), Models.samples(problem, 37))) {
      assertThat(
              Objective.on(StateSpace.KETS, problem, errors, Objective.EXACT, WORK)
                  .each(amplitudes))
          .containsExactly(
              Objective.on(StateSpace.DENSITY, problem, errors, Objective.EXACT, WORK)
                  .each(amplitudes),
              within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"target.gate=i", "target.gate= & target.state=0+ & target.initial=0+"})
  void ketsEstimateWeakDecoherenceToFirstOrder(String target) {
    Problem problem = Specs.with("drift.strength=0 MHz & optimize.order=0 & " + target);
    double[] idle = Pulse.zero(problem).toArray();
    RobustnessModel errors = Models.expansion(problem);
    double exactLoss = 1 - Objective.exact(problem, errors, WORK).value(idle);
    double loss = 1 - Objective.on(StateSpace.KETS, problem, errors, 1, WORK).value(idle);
    assertThat(exactLoss).isGreaterThan(1e-4);
    assertThat(loss).isCloseTo(exactLoss, withinPercentage(0.2));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "system.sites=7 & target.gate= & target.state=w",
        "system.sites=3 & target.gate=qft",
        "system.sites=4 & target.gate=qft & optimize.gate_states=d+1"
      })
  void threadsDoNotChangeADigit(String changes) {
    Problem problem = Specs.with(changes + " & pulse.duration=1.5 ns & pulse.step=0.5 ns");
    double[] amplitudes = Models.amplitudes(problem);
    for (StateSpace space : StateSpace.values()) {
      double[][] gradients = new double[2][amplitudes.length];
      for (RobustnessModel errors :
          List.of(Models.expansion(problem), Models.samples(problem, 2))) {
        double alone =
            Objective.on(space, problem, errors, 1, WORK).gradient(amplitudes, gradients[0]);
        double shared =
            Objective.on(space, problem, errors, 1, ExecutionContext.on(3))
                .gradient(amplitudes, gradients[1]);
        assertThat(shared).isEqualTo(alone);
        assertThat(gradients[1]).isEqualTo(gradients[0]);
      }
    }
  }

  @Test
  void theMagnusErrorFallsAsTheFourthPowerOfTheStep() {
    Problem problem =
        Specs.with("pulse.duration=4.5 ns & pulse.step=0.5 ns & control.frequency=300 MHz");
    double[] values =
        IntStream.of(Objective.EXACT, 2, 4)
            .mapToDouble(
                n ->
                    Objective.on(StateSpace.DENSITY, problem, Models.expansion(problem), n, WORK)
                        .value(Models.amplitudes(problem)))
            .toArray();
    assertThat((values[1] - values[0]) / (values[2] - values[0])).isCloseTo(16, within(2.0));
    assertGradients(Models.named("carrier"), 1);
  }

  @Test
  void aProjectorAsTheObservableGivesTheObjectiveOfItsState() {
    String start = "target.gate= & target.initial=r & optimize.order=2 & ";
    Problem state = Specs.with(start + "target.state=10");
    Problem observable = Specs.with(start + "target.observable=3 |1><1|[1] |0><0|[2] - 1");
    double[] amplitudes = Models.amplitudes(state);
    assertThat(Objective.exact(observable, Models.expansion(state), WORK).value(amplitudes))
        .isCloseTo(
            Objective.exact(state, Models.expansion(state), WORK).value(amplitudes), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "noisy gate, 1",
    "noisy gate, 2",
    "noisy gate, 11",
    "halves, 3",
    "qubit state, 9",
    "spectator, 5",
    "line, 3"
  })
  void samplesInLanesConvergeToTheExactFidelities(String name, int count) {
    Problem problem = Models.named(name).closed();
    RobustnessModel samples = Models.samples(problem, count);
    double[] amplitudes = Models.amplitudes(problem);
    assertThat(Batching.usesLanes(problem, GeneratorTerm.of(problem), samples, 200))
        .isEqualTo(Kernels.vectorised());
    assertThat(Objective.on(StateSpace.KETS, problem, samples, 200, WORK).each(amplitudes))
        .containsExactly(Objective.exact(problem, samples, WORK).each(amplitudes), within(1e-7));
  }

  @Test
  void aLoneQubitInLanesIsExactAtAnyAngle() {
    Problem problem =
        Specs.with(
                "system.sites=1 & drift.operator=Z[1] & target.gate=h & pulse.duration=5 ns & pulse.step=0.5 ns")
            .closed();
    RobustnessModel samples = Models.samples(problem, 5);
    double[] amplitudes = Models.amplitudes(problem);
    Doubles.scale(amplitudes, 200);
    Objective split = Objective.on(StateSpace.KETS, problem, samples, 1, WORK);
    assertThat(split.each(amplitudes))
        .containsExactly(Objective.exact(problem, samples, WORK).each(amplitudes), within(1e-11));
    FiniteDifferences.assertGradient(split::gradient, amplitudes, 1e-7);
  }

  @Test
  void samplesInLanesEstimateWeakDecoherence() {
    Problem problem =
        Specs.with(
            "target.gate= & target.state=0+ & target.initial=0+ & pulse.duration=2 ns & pulse.step=0.1 ns");
    RobustnessModel samples = Models.samples(problem, 6);
    double[] idle = Pulse.zero(problem).toArray();
    double[] losses = new double[2];
    for (int substeps : new int[] {Objective.EXACT, 1}) {
      StateSpace space = substeps == Objective.EXACT ? StateSpace.DENSITY : StateSpace.KETS;
      losses[substeps] =
          Objective.on(space, problem.closed(), samples, substeps, WORK).value(idle)
              - Objective.on(space, problem, samples, substeps, WORK).value(idle);
    }
    assertThat(losses[0]).isGreaterThan(1e-6);
    assertThat(losses[1]).isCloseTo(losses[0], withinPercentage(5));
  }

  @Test
  void aCancelledObjectiveCanBeUsedAgain() {
    Problem problem = Models.named("levels");
    double[] amplitudes = Models.amplitudes(problem);
    AtomicInteger fuse = new AtomicInteger(-1);
    ExecutionContext execution = WORK.withCancellation(() -> fuse.decrementAndGet() == 0);
    Objective objective =
        Objective.on(StateSpace.DENSITY, problem, Models.expansion(problem), 1, execution);
    double[] whole = new double[amplitudes.length];
    objective.gradient(amplitudes, whole);
    int checks = -1 - fuse.get();

    fuse.set(checks - 3);
    double[] again = new double[amplitudes.length];
    assertThatThrownBy(() -> objective.gradient(amplitudes, again))
        .isInstanceOf(CancellationException.class);
    objective.gradient(amplitudes, again);
    assertThat(again).isEqualTo(whole);
  }
}
