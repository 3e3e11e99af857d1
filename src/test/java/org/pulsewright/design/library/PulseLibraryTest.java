package org.pulsewright.design.library;

import static java.lang.Math.PI;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.analysis.PulseLimits;
import org.pulsewright.analysis.SignalProblems;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.objective.Evolution;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Target;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.text.InputException;

class PulseLibraryTest {
  private static final ExecutionContext WORK = ExecutionContext.on(1);
  private static final String QUBIT =
      """
      format = 1
      name = "qubit"
      [system]
      sites = 1
      [[control]]
      name = "x"
      operator = "0.5 X[1]"
      limit = "200 MHz"
      [[control]]
      name = "y"
      operator = "0.5 Y[1]"
      limit = "200 MHz"
      [[uncertainty]]
      name = "e"
      scales = ["x", "y"]
      sigma = "5 %"
      [[uncertainty]]
      name = "d"
      operator = "0.5 Z[1]"
      sigma = "1 MHz"
      [target]
      gate = "x"
      [pulse]
      duration = "65 ns"
      step = "1 ns"
      """;

  private static Problem problem(String... replacements) {
    String text = QUBIT;
    for (int i = 0; i < replacements.length; i += 2) {
      text = text.replace(replacements[i], replacements[i + 1]);
    }
    return ProblemFile.parse(text, "test").resolve();
  }

  private static FittedPulse halfTurn(Problem problem, PulseShape shape) {
    return PulseLibrary.fit(problem, Recipe.of(shape, Rotation.PI_ABOUT_X));
  }

  /** 1 − |tr(wanted† U)|²/4. */
  private static double error(Problem problem, Pulse pulse, Rotation wanted, double... point) {
    return error(wanted.unitary(), Evolution.kets(problem, pulse, Matrix.identity(2), point, WORK));
  }

  private static double error(Matrix wanted, Matrix u) {
    Matrix overlap = wanted.dagger().times(u);
    // This is 1 − |tr|²/4, in a form that round-off in the norm of u does not swamp.
    Matrix identityPart =
        Matrix.identity(2).times(overlap.trace() / 2, -overlap.times(0, 1).trace() / 2);
    return Math.pow(overlap.minus(identityPart).norm(), 2) / 2;
  }

  @ParameterizedTest
  @CsvSource({
    "SQUARE, 2.447174e-2, 9.961760e-3",
    "BB1, 9.244852e-6, 9.796827e-3",
    "CORPSE, 2.447174e-2, 1.036778e-5"
  })
  void halfTurnsHaveTheirKnownErrors(
      PulseShape shape, double amplitudeError, double detuningError) {
    Problem problem = problem();
    FittedPulse fit = halfTurn(problem, shape);
    Pulse pulse = fit.pulse().orElseThrow();
    double rabi = Math.hypot(pulse.at(0, 0), pulse.at(1, 0));

    assertThat(fit.notes()).isEmpty();
    assertThat(error(problem, pulse, Rotation.PI_ABOUT_X, 0.1, 0))
        .isCloseTo(amplitudeError, withinPercentage(1e-4));
    assertThat(error(problem, pulse, Rotation.PI_ABOUT_X, 0, 0.1 * rabi))
        .isCloseTo(detuningError, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @EnumSource(PulseShape.class)
  void everyShapePlaysAnyRotationOnControlsOfAnyScaleAndDirection(PulseShape shape) {
    Problem skew = problem("0.5 X[1]", "X[1]", "0.5 Y[1]", "0.3 X[1] - 2 Y[1]");
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      double elevation = trial % 2 == 0 ? 0 : random.nextDouble(-PI, PI);
      Rotation rotation = new Rotation(random.nextDouble(-15, 15), random.nextDouble(7), elevation);
      Pulse pulse = PulseLibrary.fit(skew, Recipe.of(shape, rotation)).pulse().orElseThrow();
      assertThat(error(skew, pulse, rotation, 0, 0)).as("%s", rotation).isLessThan(1e-12);
    }
  }

  /**
   * CORPSE's error is of fourth order, but for a quarter turn that term is so small that the sixth
   * order leads down to detunings whose error is round-off. A half turn shows the fourth.
   */
  @ParameterizedTest
  @CsvSource({
    "SQUARE, 90, 2, 0.02, 0",
    "SK1, 90, 4, 0.02, 0",
    "SCROFULOUS, 90, 4, 0.02, 0",
    "BB1, 90, 6, 0.02, 0",
    "CORPSE, 90, 6, 0, 0.008",
    "CORPSE, 180, 4, 0, 0.0006"
  })
  void theErrorGrowsWithItsOrder(
      PulseShape shape, double degrees, int power, double amplitudeError, double detuning) {
    Problem problem = problem("1 ns", "0.01 ns");
    Rotation rotation = new Rotation(Math.toRadians(degrees), 1, 0);
    Pulse pulse = PulseLibrary.fit(problem, Recipe.of(shape, rotation)).pulse().orElseThrow();
    double[] small = {amplitudeError, detuning};
    double ratio =
        error(problem, pulse, rotation, 2 * small[0], 2 * small[1])
            / error(problem, pulse, rotation, small);

    assertThat(Math.log(ratio) / Math.log(2)).isCloseTo(power, within(0.3));
  }

  @Test
  void dragBeatsTheGaussianOnATransmon() {
    Problem transmon = Examples.spec("transmon-x").with(Keys.DURATION, "16 ns").resolve().closed();
    double gaussian =
        1
            - Evaluation.fidelity(
                transmon, halfTurn(transmon, PulseShape.GAUSSIAN).pulse().orElseThrow(), WORK);
    double drag =
        1
            - Evaluation.fidelity(
                transmon, halfTurn(transmon, PulseShape.DRAG).pulse().orElseThrow(), WORK);

    assertThat(drag).isLessThan(gaussian / 20);
    assertThat(halfTurn(problem(), PulseShape.DRAG).notes().get(0)).contains("plain Gaussian");
  }

  @Test
  void segmentsOffTheGridAreToldWithTheNearestDurationThatFits() {
    FittedPulse fit = halfTurn(problem("65 ns", "50 ns"), PulseShape.CORPSE);

    assertThat(fit.playable()).isTrue();
    assertThat(fit.notes().get(0)).contains("do not end on slice edges");
    assertThat(fit.offer()).contains(new TimeGrid(52, 52));
  }

  @Test
  void aPulseBeyondTheLimitsIsToldWithTheShortestDurationThatFits() {
    // BB1 turns through 5π, which takes 125 ns at 20 MHz, and comes in fifths.
    FittedPulse fit = halfTurn(problem("200 MHz", "20 MHz"), PulseShape.BB1);

    assertThat(fit.playable()).isFalse();
    assertThat(fit.notes().get(0)).contains("20 MHz");
    assertThat(fit.offer()).contains(new TimeGrid(125, 125));
  }

  @Test
  void tooFewSlicesGiveNoPulseButAnOffer() {
    FittedPulse fit = halfTurn(problem("65 ns", "2 ns"), PulseShape.BB1);

    assertThat(fit.pulse()).isEmpty();
    assertThat(fit.offer()).contains(new TimeGrid(15, 15));
  }

  @ParameterizedTest
  @EnumSource(PulseShape.class)
  void anOfferKeepsToRampAndBandwidth(PulseShape shape) {
    Problem shaped = problem("[pulse]", "[pulse]\nramp = \"6 ns\"\nbandwidth = \"100 MHz\"");
    Problem fitting = halfTurn(shaped, shape).offer().map(shaped::withGrid).orElse(shaped);
    FittedPulse fit = halfTurn(fitting, shape);

    assertThat(fit.offer()).isEmpty();
    assertThat(PulseLimits.broken(fitting, fit.pulse().orElseThrow())).isEmpty();
    assertThat(error(fitting, fit.pulse().orElseThrow(), Rotation.PI_ABOUT_X, 0, 0))
        .isLessThan(1e-12);
  }

  @Test
  void oneControlServesPulsesAboutOneAxisOnly() {
    Problem oneAxis = problem("0.5 Y[1]", "Z[1]");

    assertThat(halfTurn(oneAxis, PulseShape.CORPSE).playable()).isTrue();
    assertThatThrownBy(() -> halfTurn(oneAxis, PulseShape.BB1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("one axis only");
  }

  @Test
  void aOneSidedControlCannotPlayCorpseInAnyDuration() {
    FittedPulse fit =
        halfTurn(
            problem("limit = \"200 MHz\"", "min = \"0 MHz\"\nmax = \"200 MHz\""),
            PulseShape.CORPSE);

    assertThat(fit.offer()).isEmpty();
    assertThat(fit.notes()).last().asString().contains("both signs");
  }

  @ParameterizedTest
  @ValueSource(strings = {"i", "x", "y", "z", "h", "s", "t", "sx"})
  void theRotationOfATargetGateIsFound(String gate) {
    Problem problem = problem("gate = \"x\"", "gate = \"" + gate + "\"");
    Matrix wanted = ((Target.Gate) problem.target()).unitary();

    assertThat(error(wanted, Rotation.wantedBy(problem, 0).orElseThrow().unitary()))
        .isLessThan(1e-12);
  }

  @Test
  void freePhasesKeepTheRotationAndAnObservableHasNone() {
    Problem free = problem("gate = \"x\"", "gate = \"sx\"\nfree_phases = \"z\"");
    assertThat(Rotation.wantedBy(free, 0).orElseThrow().angle()).isCloseTo(PI / 2, within(1e-12));
    assertThat(Rotation.wantedBy(problem("gate = \"x\"", "observable = \"X[1]\""), 0)).isEmpty();
  }

  @Test
  void controlsWithACarrierAreRefusedByName() {
    Problem carried = problem("limit =", "frequency = \"1 GHz\"\nlimit =");
    assertThat(PulseLibrary.drivenSites(carried)).isEmpty();
    assertThat(PulseLibrary.whyUndriven(carried)).contains("frequency", "x");
  }

  @Test
  void onlyAProductTargetSuggestsARotation() {
    Rotation toPlus = Rotation.wantedBy(Examples.spec("hadamard-6").resolve(), 3).orElseThrow();
    Problem second = problem("sites = 1", "sites = 2", "gate = \"x\"", "gate = \"y[1]; sx[2]\"");

    assertThat(error(toPlus.unitary(), new Rotation(PI / 2, PI / 2, 0).unitary()))
        .isLessThan(1e-12);
    assertThat(Rotation.wantedBy(second, 1).orElseThrow().angle())
        .isCloseTo(toRadians(90), within(1e-12));
    assertThat(Rotation.wantedBy(Examples.spec("toffoli-30").resolve(), 2)).isEmpty();
  }

  @Test
  void formulasAreRefusedByNameAndALineIsRemarkedOn() {
    Problem compressed =
        Specs.change(SignalProblems.PLAIN, "drift2.strength=x * x / 1 GHz * sin(phi)").resolve();
    assertThat(PulseLibrary.drivenSites(compressed)).isEmpty();
    assertThat(PulseLibrary.whyUndriven(compressed)).contains("through a formula: x, flux");
    Recipe square = new Recipe(PulseShape.SQUARE, Rotation.PI_ABOUT_X, List.of(0), 0);
    FittedPulse beside = PulseLibrary.fit(SignalProblems.PLAIN.resolve(), square);
    assertThat(beside.pulse().orElseThrow().waveform(1)).containsOnly(0.1);
    assertThat(beside.notes()).isEmpty();
    assertThat(PulseLibrary.fit(SignalProblems.ONE_POLE.resolve(), square).notes())
        .containsExactly("The pulse does not allow for the line of x.");
  }
}
