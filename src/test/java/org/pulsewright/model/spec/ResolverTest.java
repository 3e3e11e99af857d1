package org.pulsewright.model.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pulsewright.model.spec.Specs.PAIR;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.model.Control;
import org.pulsewright.model.Jump;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Settings;
import org.pulsewright.model.Shaping;
import org.pulsewright.model.Uncertainty;

class ResolverTest {
  @Test
  void defaultsAreFilledIn() {
    Settings settings = PAIR.resolve().settings();
    assertThat(settings.order()).isOne();
    assertThat(settings.method()).isEqualTo(Settings.Method.AUTO);
    assertThat(settings.gateStates()).isEqualTo(Settings.GateStates.ALL);
    assertThat(settings.timeLimit()).isEmpty();
    assertThat(PAIR.resolve().shaping()).isEqualTo(Shaping.NONE);
    assertThat(Specs.with("system.sites=5 & target.gate=h").settings().gateStates())
        .isEqualTo(Settings.GateStates.D_PLUS_ONE);
  }

  @Test
  void labTimesBecomeRatesAndALaterTableOverrides() {
    Problem problem = Specs.with("decoherence2.sites=[2] & decoherence2.t1=10 us");
    // The second site has T2 = 2·T1, so it has no pure dephasing.
    assertThat(problem.jumps().stream().mapToDouble(Jump::rate).toArray())
        .containsExactly(new double[] {1 / 30e3, 2 / 20e3 - 1 / 30e3, 1 / 10e3}, within(1e-18));
    assertThat(problem.jumps().get(2).operator().support()).containsExactly(1);
  }

  @Test
  void weightsComePerOrderUncertaintyAndTerm() {
    Settings.Weights weights =
        Specs.with(
                "uncertainty.weight=3 & uncertainty2.name=gain & uncertainty2.scales=x & uncertainty2.sigma=2%"
                    + " & optimize.order=2 & optimize.weights=5, 7 & term_weight.term=gain^2 & term_weight.weight=0.5")
            .settings()
            .weights();
    assertThat(
            Stream.of(List.of(1, 0), List.of(2, 0), List.of(1, 1), List.of(0, 2)).map(weights::of))
        .containsExactly(15.0, 63.0, 21.0, 0.5);
  }

  @Test
  void everySettingHasAKey() {
    Settings settings =
        Specs.with(
                "optimize.objective=Sampled & optimize.method=ST-GRAPE & optimize.gate_states=three & optimize.state_weights=[2, 1, 1]"
                    + " & optimize.seed=-4 & optimize.starts=3 & optimize.guess_size=50 % & optimize.samples=10 & optimize.goal=0.99"
                    + " & optimize.max_iterations=0 & optimize.time_limit=1.5min")
            .settings();
    assertThat(settings)
        .isEqualTo(
            new Settings(
                1,
                settings.weights(),
                Settings.Objective.SAMPLED,
                Settings.Method.ST_GRAPE,
                Settings.GateStates.THREE,
                List.of(0.5, 0.25, 0.25),
                -4,
                3,
                0.5,
                10,
                OptionalDouble.of(0.99),
                OptionalInt.of(0),
                OptionalDouble.of(90),
                Set.of()));
  }

  @Test
  void aPairOfNamesCoversEverySite() {
    Shaping shaping =
        Specs.with(
                "pair.controls=[x, y] & pair.limit=2 rad/ns & pulse.ramp=5 ns & pulse.bandwidth=1 rad/ns & pulse.power_penalty=0.1")
            .shaping();
    assertThat(shaping)
        .isEqualTo(
            new Shaping(1, 5, List.of(new Shaping.Pair(0, 2, 2), new Shaping.Pair(1, 3, 2)), 0.1));
  }

  @Test
  void aNumberedNameCoversOnlyItself() {
    Problem problem =
        Specs.with(
            "system.sites=12 & target.gate= & target.state=1 & uncertainty.operator= & uncertainty.scales=[x1] & uncertainty.sigma=1 %");
    assertThat(((Uncertainty.Amplitude) problem.uncertainties().get(0)).controls())
        .containsExactly(0);
  }

  @Test
  void equalMinAndMaxAreAllowed() {
    Control frozen =
        Specs.with("control.limit= & control.min=1 rad/ns & control.max=1 rad/ns")
            .controls()
            .get(0);
    assertThat(List.of(frozen.min(), frozen.max())).containsExactly(1.0, 1.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "drift.operator=adag[1] a[2] | drift.operator | not Hermitian",
        "control2.operator=X[i] Y[i] | control2.operator | not Hermitian",
        "uncertainty.operator= & uncertainty.matrix=[[0,1,0,0],[0,0,0,0],[0,0,0,0],[0,0,0,0]] | uncertainty.matrix | not Hermitian",
        "drift.operator= & drift.matrix=[[1,0],[0,1]] | drift.matrix | must be 4×4",
        "target.gate= & target.matrix=[[1,0,0,0],[0,1,0,0],[0,0,1,0],[0,0,0,0.99]] | target.matrix | not unitary",
        "target.gate= & target.matrix=[[0,1],[1,0]] | target.matrix | is 4×4",
        "target.gate= & target.matrix=[[0,1],[1]] | target.matrix | square",
        "target.gate=toffoli | target.gate | acts on 3 sites",
        "target.gate=cnot[1,1] | target.gate | twice",
        "target.gate=cnot[1,3] | target.gate | Site 3 is out of range",
        "target.gate=cnto | target.gate | Did you mean \"cnot\"",
        "target.state=0 | target.gate | not both",
        "target.initial=1 | target.initial | no initial",
        "target.gate= & target.state=010 | target.state | names 3 sites",
        "target.gate= & target.state=02 | target.state | cannot be in level 2",
        "target.gate= & target.state=[0,0,0,0] | target.state | all be zero",
        "target.gate= & target.state=[1,0,NaN,0] | target.state | finite",
        "decoherence.t2=61 us | decoherence.t2 | above 2·T1",
        "decoherence.t1=-3 us | decoherence.t1 | above zero",
        "decoherence2.operator=a[1] | decoherence2.time | missing",
        "uncertainty.operator=X[3] | uncertainty.operator | Site 3 is out of range",
        "uncertainty.operator=X[0] | uncertainty.operator | counted from 1",
        "drift.operator=X[i] X[i+2] | drift.operator | out of range",
        "drift.sites=[2] | drift.sites | out of range",
        "uncertainty.sites=[2] | uncertainty.sites | index i",
        "uncertainty.operator= & uncertainty.scales=[z] & uncertainty.sigma=1 % | uncertainty.scales | no control \"z\"",
        "uncertainty.sigma=3 % | uncertainty.sigma | Expected a frequency",
        "drift.strength=30 | drift.strength | needs a unit",
        "drift.strength=nan MHz | drift.strength | Expected a frequency",
        "drift.strength=1e20 GHz | drift.strength | Check the units",
        "pulse.step=3 ns | pulse.step | not a multiple",
        "pulse.slices=5 | pulse.slices | gives 4 slices",
        "pulse.duration=-20 ns | pulse.duration | above zero",
        "pulse.ramp=11 ns | pulse.ramp | 10 ns at most",
        "control2.name=x | control2.name | \"x1\" is repeated",
        "control.limit= & control.min=2 MHz & control.max=1 MHz | control.min | above the max",
        "control.max=1 MHz | control.max | not both",
        "pair.controls=[x, x] & pair.limit=1 MHz | pair.controls | paired twice",
        "optimize.order=2 & optimize.weights=[1] | optimize.weights | needs 2 weights",
        "optimize.order=1.5 | optimize.order | whole number",
        "optimize.state_weights=[1, 1, 1] | optimize.state_weights | d+1 or three",
        "optimize.time_limit=60 | optimize.time_limit | needs a unit",
        "optimize.oder=2 | optimize.oder | Did you mean \"order\"",
        "system.levels=[2, 2, 3] | system.levels | one per site",
        "system.sites=30 | system.sites | Reduce",
        "system.sites=12 & system.levels=3 | system.levels | Reduce",
        "system.sites=12 & target.gate=h | target.gate | fewer sites",
        "optimize.order=50 | optimize.order | Reduce the order",
        "pulse.step= & pulse.slices=1000000000 | pulse.slices | Reduce the slices",
        "pulse.step=1e-8 ns | pulse.step | Reduce the slices",
        "drift.operator=(X[1] + Y[1] + Z[2])^40 | drift.operator | products at most",
        "system.sites=11 & target.gate= & target.state=1 & drift.operator=Z1 Z2 Z3 Z4 Z5 Z6 Z7 Z8 Z9 Z10 Z11 | drift.operator | fewer sites"
      })
  void aMistakeIsExplainedAtItsKey(String changes, String place, String message) {
    Specs.assertFault(Specs.change(PAIR, changes), place, message);
  }

  @Test
  void aProblemNeedsControls() {
    assertThatThrownBy(PAIR.withTables(Section.CONTROL, List.of())::resolve)
        .hasMessageContaining("no controls");
  }

  @Test
  void deepNestingIsRefused() {
    String nested = "(".repeat(5000) + "X[1]" + ")".repeat(5000);
    assertThatThrownBy(() -> Specs.with("drift.operator=" + nested))
        .hasMessageContaining("nested 20 deep");
  }

  @Test
  void allFaultsAreFoundAtOnce() {
    ProblemSpec spec =
        Specs.change(
            PAIR, "drift.strength=1 & control2.operator=Q1 & target.gate=no & optimize.seed=x");
    assertThat(spec.faults())
        .extracting(fault -> fault.place().key())
        .containsExactly("strength", "operator", "gate", "seed");
  }
}
