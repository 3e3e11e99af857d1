package org.pulsewright.model.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Problem;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.expression.Gates;
import org.pulsewright.numerics.linalg.Matrix;

class ParametersTest {
  private static final ProblemSpec NAMED =
      Specs.change(
          Specs.PAIR,
          "parameters.chi=g^2 / detuning & parameters.g=20 MHz & parameters.detuning=80 MHz &"
              + " parameters.n=2 & parameters.Angle=90 deg & parameters.life=30 us");

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          drift.strength=-2 * chi ; drift.strength=-10 MHz
          control.limit=1 / T ; control.limit=50 MHz
          drift.frequency=g & drift.phase=pi / 4 ; drift.frequency=20 MHz & drift.phase=45 deg
          drift.envelope=0, max(n, 1), 1 / n ; drift.envelope=0, 2, 0.5
          drift.operator=sum(N[i]) + X[1] {-n} X[{n}] ; drift.operator=N[1] + N[2] - 2 X[1] X[2]
          drift.operator=Z[i] sum(N[i] N[i+1]) ; drift.operator=Z[i] N[1] N[2]
          system.sites=n & system.levels=[n + 1, n] ; system.levels=[3, 2]
          decoherence.t2=0.8 * life & decoherence.thermal=n / 100 ; decoherence.t2=24 us & decoherence.thermal=0.02
          uncertainty.sigma=g / 10 ; uncertainty.sigma=2 MHz
          uncertainty.operator= & uncertainty.scales=x & uncertainty.sigma=chi / g ; uncertainty.operator= & uncertainty.scales=x & uncertainty.sigma=25 %
          target.gate= & target.state=0,{n - 1} ; target.gate= & target.state=01
          target.gate= & target.state=coherent({-n}),0 ; target.gate= & target.state=coherent(-2),0
          target.gate=rx(Angle * (n - 1))[1] ; target.gate=rx(90 deg)[1]
          pulse.duration=1 / g & pulse.step=T / 5 ; pulse.duration=50 ns & pulse.step=10 ns
          pulse.step= & pulse.slices=0.1 * 3 / 0.1 ; pulse.step= & pulse.slices=3
          optimize.order=n & optimize.goal=1 - 10^-n ; optimize.order=2 & optimize.goal=0.99
          """)
  void aFormulaGivesTheProblemOfItsValue(String formulas, String numbers) {
    assertThat(Specs.change(NAMED, formulas).resolve()).isEqualTo(Specs.with(numbers));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          drift.strength=g^2 ; drift.strength ; Expected a frequency, but "g^2" comes to (20 MHz)^2
          drift.strength=G ; drift.strength ; There is no parameter "G". Did you mean "g"?
          drift.strength=2 g ; drift.strength ; a product needs its *
          drift.strength=g * MHz ; drift.strength ; A unit follows only a number
          drift.strength=5 ; drift.strength ; needs a unit
          control.limit=g * t / T ; control.limit ; only a strength and a response
          control.limit=-g ; control.limit ; Here "-g" comes to "-20 MHz"
          system.sites=n / 4 ; system.sites ; Expected a whole number
          target.gate=rx(g) ; target.gate ; Expected a plain number
          target.gate=rx(1 ns) ; target.gate ; Expected an angle
          target.gate=rx ; target.gate ; needs an angle
          target.gate=x(1) ; target.gate ; takes no angle
          drift.operator=sum(N[1]) ; drift.operator ; A sum runs over the index i
          parameters.g=1 MHz + 1 & drift.strength=chi ; parameters.g ; the same kind of unit
          parameters.detuning=chi ; parameters.detuning ; chi → detuning → chi
          pulse.duration=2 * T ; pulse.duration ; T → T
          parameters.life=T & pulse.duration=life ; pulse.duration ; life → T → life
          parameters.T=1 ns ; parameters.T ; Choose another name
          parameters.sin=1 ; parameters.sin ; Choose another name
          parameters.x1=1 ; parameters.x1 ; names a control
          parameters.2g=1 ; parameters.2g ; is a letter and then
          pulse.rate=1 GS/s ; pulse.step ; Give rate or step, not both
          pulse.step= & pulse.rate=1 ns ; pulse.rate ; Expected a sample rate
          pulse.step= & pulse.rate=1 MS/s ; pulse.rate ; too short for one sample
          """)
  void aFaultIsReportedOnceAtItsCause(String changes, String place, String words) {
    Specs.assertFault(Specs.change(NAMED, changes), place, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          drift.strength=pi / 20 ns ; count cycles
          control.limit=2 * pi / T ; count cycles
          parameters.g=-2 * π * 45 MHz ; count cycles
          target.gate=rzz(90) ; write 90 deg
          drift.strength=1 / (2 * pi * life) ;
          drift.strength=g * cos(pi / 3) & target.gate=rzz(3.1) & drift.frequency=pi * g / n ;
          """)
  void aStrayPiAndBareDegreesAreWarnedOf(String changes, String words) {
    assertThat(Specs.change(NAMED, changes).warnings())
        .hasSize(words == null ? 0 : 1)
        .allSatisfy(warning -> assertThat(warning.message()).contains(words));
  }

  @Test
  void aNewValueThatHasLostItsDegreesIsRefused() {
    assertThatThrownBy(() -> NAMED.withParameters(Map.of("Angle", "70")))
        .hasMessageContaining("as in 70 deg");
    assertThat(NAMED.withParameters(Map.of("Angle", "1.5")).parameters())
        .containsEntry("Angle", "1.5");
  }

  @Test
  void aRateRoundsTheDurationAndT() {
    Problem problem =
        Specs.with(
            "pulse.step= & pulse.rate=2.4 GS/s & pulse.duration=33 ns & control.limit=1 / T");
    assertThat(problem.grid()).isEqualTo(new TimeGrid(79 / 2.4, 79));
    assertThat(problem.controls().get(0).max()).isCloseTo(2 * Math.PI * 2.4 / 79, within(1e-14));
  }

  /** The closed forms hold up to a global phase. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rx(pi/2)[1] | sx[1]
          ry(pi/2)[2] | z[2]; h[2]
          rz(45 deg) | t
          cphase(pi) | cz
          cphase(pi/2)[2,1] | t; cnot; rz(-pi/4)[2]; cnot
          rzz(0.3) | cnot; rz(0.3)[2]; cnot
          rxx(-pi/2); ryy(-pi/2) | iswap
          """)
  void gatesTakeAngles(String rotation, String same) {
    Matrix overlap = Gates.parse(rotation, 2).dagger().times(Gates.parse(same, 2));
    Matrix phase = Matrix.identity(4).times(overlap.re(0, 0), overlap.im(0, 0));
    assertThat(overlap.minus(phase).norm()).isLessThan(1e-14);
  }

  @Test
  void theLongestChainOfTheLongestFormulasIsWorkedOut() {
    ProblemSpec spec = Specs.PAIR;
    for (int k = 1; k <= Limits.PARAMETERS; k++) {
      String next = k == Limits.PARAMETERS ? "0" : "p" + (k + 1);
      spec = spec.with(Place.parameter("p" + k), next + "+1".repeat(990));
    }
    assertThat(new ParameterValues(spec).evaluate("p1").value()).isEqualTo(990 * Limits.PARAMETERS);
    assertThat(spec.with(Place.parameter("more"), "1").faults().get(0).message())
        .contains("200 parameters");
  }

  @Test
  void aFileKeepsItsNamesAndFormulas() {
    ProblemSpec spec =
        Specs.change(NAMED, "drift.envelope=[0, min(1, n)]").with(Place.parameter("Δ_1"), "g / 2");
    ProblemSpec read = ProblemFile.parse(ProblemFile.text(spec), "p").spec();
    assertThat(read.parameters()).containsExactlyEntriesOf(spec.parameters());
    assertThat(read.resolve()).isEqualTo(spec.resolve());
  }

  @Test
  void valuesWithoutFormulasAreLeftAsWritten() {
    ProblemSpec spec =
        Specs.change(
            NAMED,
            "drift.strength=1,5 rad / ns & control.limit=50 m hz & parameters.ns=1 &"
                + " parameters.h=1 & optimize.time_limit=2 h & drift.envelope=0,1");
    assertThat(spec.evaluated()).isSameAs(spec);
  }
}
