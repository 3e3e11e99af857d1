package org.pulsewright.model.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pulsewright.model.spec.Specs.PAIR;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.FreePhases;
import org.pulsewright.model.Jump;
import org.pulsewright.model.Modulation;
import org.pulsewright.model.Noise;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Sites;
import org.pulsewright.model.Target;
import org.pulsewright.model.expression.Matrices;
import org.pulsewright.model.expression.OperatorExpression;
import org.pulsewright.model.expression.States;
import org.pulsewright.numerics.linalg.Matrix;

/** Spins, general states and targets, modulation, loss and noise, against closed forms. */
class GeneralModelsTest {
  /** On |01⟩ and |10⟩ this drift is [[0, 2], [2, 3]], with the eigenvalues −1 and 4. */
  private static final String DETUNED =
      "drift.operator=3 N1 + 2 X1 X2 (N1 - N2)^2 & drift.strength=1 rad/ns & ";

  private static void assertClose(Matrix actual, Matrix expected) {
    assertThat(actual.minus(expected).norm())
        .as("%s against %s", actual, expected)
        .isLessThan(1e-13);
  }

  private static Matrix operator(String text, Sites sites) {
    return OperatorExpression.parse(text, sites.count()).build(0, sites).dense(sites);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "2;2 Sz1;Z1",
        "2;Sp1;|0><1|[1]",
        "3;|2⟩⟨1|[1] |1><0|[1];|2><0|[1]",
        "4;Sx1 Sy1 - Sy1 Sx1;1j Sz1",
        "4;Sx1^2 + Sy1^2 + Sz1^2;3.75",
        "5;sx1 - 1j sy1;Sm1"
      })
  void spinIdentitiesHold(int levels, String one, String other) {
    Sites site = new Sites(List.of(levels));
    assertClose(operator(one, site), operator(other, site));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "2, 1;[0, 0, 0, 0, 0, 1]",
        "|0,0> - 0.5j |2,0>;[2, 0, 0, 0, -j, 0]",
        "-|+0⟩ + (1+j)*|+,1>;[-1, 1+j, -1, 1+j, 0, 0]",
        "coherent(2j),1;[0, 1, 0, 2j, 0, -2.8284271247461903]",
        "coherent(1e99),0;[0, 0, 0, 0, 1, 0]"
      })
  void statesStandForAmplitudes(String label, String amplitudes) {
    Sites sites = new Sites(List.of(3, 2));
    assertClose(States.parse(label, sites), States.parse(amplitudes, sites));
  }

  @Test
  void twoDigitsOnOneSiteAreOneLevel() {
    assertThat(States.occupied(States.parse("12", new Sites(List.of(20))))).containsExactly(12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "target.state=eigen(0);[0, 2, -1, 0]",
        "target.state=eigen(3);[0, 1, 2, 0]",
        "target.state=r0 & target.dressed=true;[2.23606797749979, j, 2j, 0]"
      })
  void eigenstatesAndDressedStatesFollowTheDrift(String target, String amplitudes) {
    Problem problem = Specs.with(DETUNED + "target.gate= & " + target);
    assertClose(((Target.State) problem.target()).wanted(), States.parse(amplitudes, problem));
  }

  @Test
  void aGateOnABasisMovesItsStates() {
    Problem problem = Specs.with("system.levels=3 & target.basis=[00, 21] & target.gate=y");
    Matrix becomes = ((Target.Subspace) problem.target()).becomes();
    assertClose(becomes.columns(0, 1), States.parse("j|21>", problem));
    assertClose(becomes.columns(1, 2), States.parse("-j|00>", problem));
  }

  @Test
  void freeFrameChangesCoverOnlyTheOccupiedProducts() {
    Target target =
        Specs.with(
                "system.levels=3 & target.gate= & target.state=|01> + |20> & target.free_phases=z")
            .target();
    FreePhases phases = ((Target.Subspace) target).freePhases().orElseThrow();
    assertThat(phases.multiples()).containsExactly(List.of(0, 1), List.of(2, 0));
    assertThat(States.occupied(phases.states())).containsExactly(1, 6);
  }

  @Test
  void sitesThatADensityDoesNotNameAreFullyMixed() {
    Problem problem =
        Specs.with("target.gate= & target.initial_density=1 + Y2 & target.observable=1 + 2 X1");
    Target.Expectation target = (Target.Expectation) problem.target();
    assertThat(target.kets()).isEqualTo(2);
    assertClose(
        target.ensemble().times(target.ensemble().dagger()),
        operator("(1 + Y2)/4", problem.sites()));
    assertClose(target.wanted(), operator("(1 + X1)/2", problem.sites()));
  }

  @Test
  void aModulatedTermIsNoPartOfTheConstantDrift() {
    Problem problem =
        Specs.with(
            "drift.frequency=0 Hz & control.frequency=2 rad/ns & control.phase=-90 deg & control.envelope=[0, 1] & control2.constant=true");
    assertThat(problem.drift().terms()).isEmpty();
    assertThat(problem.varyingDrifts()).hasSize(1);
    assertThat(problem.controls().get(1).modulation())
        .isEqualTo(new Modulation(2, -Math.PI / 2, List.of(0.0, 1.0)));
    assertThat(problem.controls().get(3).constant()).isTrue();
  }

  @Test
  void aThermalPopulationSplitsTheRateOfT1() {
    Problem problem =
        Specs.with(
            "system.sites=1 & target.gate=x & decoherence.t2= & decoherence.t1=10 ns & decoherence.thermal=20 %");
    assertThat(problem.jumps().stream().mapToDouble(Jump::rate).toArray())
        .containsExactly(new double[] {0.08, 0.02}, within(1e-16));
    assertClose(
        problem.jumps().get(1).operator().dense(problem.sites()),
        Matrices.parse("[[0, 0], [1, 0]]"));
  }

  @Test
  void aMeasuredSpectrumGivesOnlyTheShapeOfEachCopy() {
    List<Noise> noises =
        Specs.with(
                "noise.name=n & noise.operator=Z[i] & noise.sigma=1 MHz & noise.frequencies=[1 rad/ns, 4 rad/ns] & noise.densities=[80, 5]")
            .noises();
    assertThat(noises).extracting(Noise::name).containsExactly("n1", "n2");
    // S = c/ω², whose integral from 1 to 4 is 3c/4.
    assertThat(noises.get(0).spectrum().density(2)).isCloseTo(1 / 3.0, within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dressed",
        "eigen",
        "encode",
        "mixed",
        "modulated",
        "noise",
        "phases-all",
        "spin",
        "subspace"
      })
  void everyKeyIsWrittenBack(String name) {
    ProblemSpec spec =
        ProblemFile.read(Path.of("src/test/resources/reference/models", name + ".toml")).spec();
    String text = ProblemFile.text(spec);
    assertThat(ProblemFile.parse(text, name).spec()).isEqualTo(spec);
    assertThat(text).doesNotContain("\"true\"", "= \"[");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "[0.7, 0.2, 0.1, 0];1",
        "[0.33, 0.33, 0.33, 0];1",
        "[0.999, 0.001, 0, 0];1",
        "[1, 0, 0, 0];0",
        "[1, 0.001, 0, 0];0",
        "[1, 1, 0, 0];0",
        "[0.5, 0.5j, 0, 0];0",
        "[1.5, -0.5, 0, 0];0"
      })
  void onlyPopulationsAreWarnedOf(String initial, int warnings) {
    assertThat(
            Specs.change(PAIR, "target.gate= & target.state=1 & target.initial=" + initial)
                .warnings())
        .hasSize(warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "drift.operator=-0.5j N1 ; drift.operator ; lost = true",
        "drift.operator=|2><2|[1] ; drift.operator ; cannot be in level 2",
        "drift.operator=|1><1| ; drift.operator ; needs a site",
        "drift.phase=90 deg ; drift.phase ; belongs to a carrier",
        "drift.frequency=1 GHz & drift.phase=90 ; drift.phase ; deg or rad",
        "control.frequency=1e12 GHz ; control.frequency ; too fast to integrate",
        "control.envelope=[1] ; control.envelope ; 2 to",
        "control.constant=maybe ; control.constant ; true or false",
        "decoherence.thermal=120 % ; decoherence.thermal ; 0 % to 100 %",
        "decoherence.t1= & decoherence.thermal=2 % ; decoherence.thermal ; needs T1",
        "decoherence.lost=true ; decoherence.lost ; jump operator",
        "target.basis=[00, +0] & target.gate=x ; target.basis ; \"00\" and \"+0\" overlap by 0.71",
        "target.basis=[00, 01, 10] & target.gate=x ; target.gate ; 2, 4, 8",
        "target.basis=[00, 01] ; target.gate ; 2 states of the basis stand for 1 site",
        "target.gate= & target.basis=[00, 01] & target.matrix=[[1]] ; target.matrix ; must be 2×2",
        "target.gate= & target.basis=[00, 01] & target.becomes=[11] ; target.becomes ; as many",
        "target.gate= & target.becomes=[11] ; target.basis ; missing",
        "target.gate= & target.state=1 & target.basis=[00] ; target.basis ; belongs to a gate",
        "target.gate= & target.state=eigen(1) ; target.state ; degenerate",
        "target.gate= & target.state=eigen(4) ; target.state ; no eigen(4)",
        "target.gate= & target.state=eigen(0) & drift.strength=3 ; drift.strength ; needs a unit",
        "target.gate= & target.state=|01> |10> ; target.state ; sum of kets",
        "target.gate= & target.state=|01> - |01> ; target.state ; add up to zero",
        "target.dressed=true ; target.dressed ; |0,0> has no dressed state",
        "target.gate= & target.state=eigen(0) & target.dressed=true ; target.dressed ; dressed already",
        "target.gate= & target.observable=Z1 & target.dressed=true ; target.dressed ; observable",
        "target.gate= & target.observable=Z1 & target.free_phases=z ; target.free_phases ; observable",
        "target.free_phases=x ; target.free_phases ; z, all",
        "target.initial_density=1 ; target.initial_density ; no initial",
        "target.gate= & target.state=1 & target.initial_density=Z1 ; target.initial_density ; eigenvalue -1",
        "target.gate= & target.observable=a1 ; target.observable ; Hermitian",
        "target.gate= & target.observable=X1^2 ; target.observable ; same value in every state",
        "target.gate= & target.observable=Z[i] ; target.observable ; index i",
        "system.sites=11 & target.gate= & target.observable=Z1 ; target.observable ; 1024 states",
        "system.sites=14 & target.gate= & target.state=+ & target.free_phases=z ; target.free_phases ; fewer states"
      })
  void aMistakeIsExplainedAtItsKey(String changes, String place, String message) {
    Specs.assertFault(Specs.change(PAIR, changes), place, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "noise.band= ; noise.spectrum ; missing",
        "noise.spectrum=1/f ; noise.band ; missing",
        "noise.spectrum=pink & noise.band=[1 Hz, 2 Hz] ; noise.spectrum ; only named spectrum",
        "noise.spectrum=1/f & noise.band=[2 Hz, 1 Hz] ; noise.band ; must rise",
        "noise.spectrum=1/f & noise.band=[0 Hz, 1 Hz] ; noise.band ; above zero",
        "noise.spectrum=1/f & noise.correlation_time=1 ns ; noise.correlation_time ; not both",
        "noise.frequencies=[1 Hz, 2 Hz] & noise.densities=[1, 0] ; noise.densities ; log-log",
        "noise.frequencies=[1 Hz, 2 Hz] & noise.densities=[1, 2, 3] ; noise.densities ; one density for each",
        "noise.correlation_time=1 ns & noise.name=eps ; noise.name ; an uncertainty has it"
      })
  void aMistakeInANoiseIsExplainedAtItsKey(String changes, String place, String message) {
    Specs.assertFault(
        Specs.change(PAIR, "noise.name=n & noise.operator=Z1 & noise.sigma=1 MHz & " + changes),
        place,
        message);
  }
}
