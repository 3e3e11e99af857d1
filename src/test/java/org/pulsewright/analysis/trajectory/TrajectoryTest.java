package org.pulsewright.analysis.trajectory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.assertj.core.util.DoubleComparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.library.PulseLibrary;
import org.pulsewright.design.library.PulseShape;
import org.pulsewright.design.library.Recipe;
import org.pulsewright.design.library.Rotation;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.PulseFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Sites;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.expression.States;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.numerics.linalg.Matrix;

class TrajectoryTest {
  private static final ExecutionContext WORK = ExecutionContext.on(1);

  private final ProblemSpec transmon = Examples.spec("transmon-x");
  private final ProblemSpec qubit =
      transmon.with(Keys.LEVELS, "2").withTables(Section.DRIFT, List.of());

  private static Pulse halfTurn(Problem problem, PulseShape shape) {
    return PulseLibrary.fit(problem, Recipe.of(shape, Rotation.PI_ABOUT_X)).pulse().orElseThrow();
  }

  private static Matrix ket(String text, Problem problem) {
    return States.parse(text, problem.sites());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 2503})
  void aRabiOscillationFollowsItsCircleSmoothlyOnAnyGrid(int slices) {
    Problem problem = qubit.resolve().closed().withGrid(new TimeGrid(50, slices));
    Trajectory path =
        Trajectory.of(
            problem,
            halfTurn(problem, PulseShape.SQUARE),
            ket("0", problem),
            new double[] {0, 0.1},
            WORK);

    assertThat(path.frames()).isBetween(200, 1001);
    assertThat(path.times()).startsWith(0).endsWith(50);
    for (int frame = 0; frame < path.frames(); frame += 17) {
      double angle = 1.1 * Math.PI * path.times()[frame] / 50;
      BlochVector expected = new BlochVector(0, -Math.sin(angle), Math.cos(angle));
      assertThat(path.path(0).get(frame).distanceTo(expected)).isLessThan(1e-10);
      assertThat(path.population(1)[frame])
          .isCloseTo(Math.pow(Math.sin(angle / 2), 2), within(1e-10));
      assertThat(path.frameAt(path.times()[frame])).isEqualTo(frame);
    }
  }

  @Test
  void decoherenceShortensTheVectorAtItsOwnRates() {
    Problem problem = qubit.resolve();
    Trajectory idle =
        Trajectory.of(problem, Pulse.zero(problem), ket("r", problem), new double[2], WORK);
    BlochVector expected = new BlochVector(0, Math.exp(-50 / 60e3), 1 - Math.exp(-50 / 80e3));

    assertThat(idle.omitsDecoherence()).isFalse();
    assertThat(idle.path(0).get(idle.frames() - 1).distanceTo(expected)).isLessThan(1e-10);
  }

  @Test
  void eachSiteOfAProductStateHasItsOwnVector() {
    Sites sites = new Sites(List.of(2, 3, 2));
    Matrix ket = States.parse("r-1", sites);
    List<BlochVector> expected =
        List.of(new BlochVector(0, 1, 0), new BlochVector(-1, 0, 0), new BlochVector(0, 0, -1));

    for (int site = 0; site < 3; site++) {
      assertThat(BlochVector.ofKet(ket, sites, site).distanceTo(expected.get(site)))
          .isLessThan(1e-12);
      assertThat(
              BlochVector.ofDensity(ket.times(ket.dagger()), sites, site)
                  .distanceTo(expected.get(site)))
          .isLessThan(1e-12);
    }
  }

  @Test
  void leakageIsWhatThePopulationsLack() {
    Problem problem = transmon.with(Keys.DURATION, "7 ns").resolve();
    Trajectory path =
        Trajectory.of(
            problem, halfTurn(problem, PulseShape.SQUARE), ket("0", problem), new double[2], WORK);
    int end = path.frames() - 1;

    assertThat(path.leakage()[end]).isGreaterThan(0.01);
    assertThat(path.population(0)[end] + path.population(0, 1)[end] + path.leakage()[end])
        .isCloseTo(1, within(1e-10));
  }

  @Test
  void theFanAndTheTermsOfARobustPulseSpreadAndMeetAgain() {
    Problem problem = qubit.remove(Section.UNCERTAINTY, 0).resolve().closed();
    Matrix ground = ket("0", problem);
    Pulse bb1 = halfTurn(problem, PulseShape.BB1);
    Trajectory nominal = Trajectory.of(problem, bb1, ground, new double[1], WORK);
    List<Trajectory> fan = Trajectory.fan(problem, bb1, ground, 12, WORK);
    TermSizes sizes = TermSizes.of(problem, bb1, ground, new double[1], WORK).orElseThrow();
    int afterHalfTurn = nominal.frameAt(10);

    assertThat(nominal.spread(fan, 0, afterHalfTurn)).isGreaterThan(0.05);
    assertThat(nominal.spread(fan, 0, nominal.frames() - 1)).isLessThan(0.005);
    // The vector is off by the angle σπ, and ‖ρ‖ = |r|/√2.
    assertThat(sizes.size(1)[afterHalfTurn])
        .isCloseTo(0.03 * Math.PI / Math.sqrt(2), within(1e-10));
    assertThat(sizes.finalSize(1)).isLessThan(1e-10);
    assertThat(sizes.finalSize(2)).isLessThan(1e-10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dressed", "eigen", "encode", "mixed", "modulated", "phases", "spin"})
  void everyKindOfTargetEndsWhereItsFidelitySays(String name) {
    Path folder = Path.of("src/test/resources/reference/models");
    Problem problem = ProblemFile.read(folder.resolve(name + ".toml")).resolve();
    Pulse pulse = PulseFile.read(folder.resolve(name + ".csv"), problem);
    double[] zero = new double[problem.uncertainties().size()];
    Trajectory path =
        Trajectory.of(problem, pulse, problem.target().inputs(problem.sites()), zero, WORK);
    int end = path.frames() - 1;

    assertThat(path.expectation().stream().map(values -> values[end]).toList())
        .usingElementComparator(new DoubleComparator(1e-7))
        .isEqualTo(Evaluation.expectation(problem, pulse, zero, WORK).stream().boxed().toList());
    assertThat(path.density(0, end).trace()).isCloseTo(1 - path.lost()[end], within(1e-10));
    Optional<GateComparison> gate = GateComparison.of(problem.closed(), pulse, zero, WORK);
    assertThat(gate.isPresent()).isEqualTo(GateComparison.isGate(problem.target()));
    if (gate.isPresent()) {
      // The average fidelity is (tr M†M + |tr T†M|²) / k(k + 1).
      int k = problem.target().kets();
      double average =
          (Math.pow(gate.get().achieved().norm(), 2) + k * k * (1 - gate.get().processError()))
              / (k * (k + 1));
      assertThat(average)
          .isCloseTo(Evaluation.fidelity(problem.closed(), pulse, WORK), within(1e-7));
    }
  }

  @Test
  void theAchievedGateTakesThePhaseOfTheTarget() {
    Problem problem = qubit.resolve();
    Pulse square = halfTurn(problem, PulseShape.SQUARE);
    GateComparison exact = GateComparison.of(problem, square, new double[2], WORK).orElseThrow();
    GateComparison off =
        GateComparison.of(problem, square, new double[] {0, 0.1}, WORK).orElseThrow();

    assertThat(exact.achieved().minus(exact.target()).norm()).isLessThan(1e-10);
    assertThat(off.processError()).isCloseTo(Math.pow(Math.sin(0.05 * Math.PI), 2), within(1e-10));
  }
}
