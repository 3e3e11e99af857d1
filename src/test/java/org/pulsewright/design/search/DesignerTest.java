package org.pulsewright.design.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.analysis.BalancedErrors;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.Design;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.design.run.Stop;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.Specs;

class DesignerTest {
  private static final ExecutionContext WORK = ExecutionContext.on(2);
  private static final String CNOT = "pulse.duration=40 ns & pulse.step=2 ns & optimize.order=0";

  private static Design design(Problem problem) {
    return Designer.run(problem, InitialGuess.RANDOM, WORK, snapshot -> {});
  }

  private static Problem example(String id, String changes) {
    return Specs.change(Examples.spec(id), changes).resolve();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "optimize.seed=1",
        "drift.strength=900 MHz & pulse.duration=80 ns",
        "target.gate= & target.state=ghz & optimize.order=1"
      })
  void aSmallClosedProblemConvergesToRoundOff(String changes) {
    Design design = design(Specs.with(CNOT + " & " + changes).closed());
    assertThat(design.stop()).isEqualTo(Stop.CONVERGED);
    assertThat(1 - design.best().objective()).isLessThan(1e-11);
    assertThat(design.warnings()).isEmpty();
  }

  @Test
  void theNonRobustToffoliIsLimitedByDecoherenceAlone() {
    Design design = design(example("toffoli-30", "optimize.order=0"));
    assertThat(design.best().fidelity()).isCloseTo(0.9980, within(5e-5));
    assertThat(design.history()).anyMatch(point -> point.stage().contains("sub-steps"));
  }

  @Test
  void aLimitedRunStillEndsRefinedAndVerified() {
    Problem problem = example("toffoli-30", "optimize.max_iterations=500");
    Design design = design(problem);
    HistoryPoint last = design.history().get(design.history().size() - 1);
    assertThat(design.stop()).isEqualTo(Stop.ITERATIONS);
    assertThat(design.iterations()).isEqualTo(500);
    assertThat(last.stage()).startsWith("order 2, ");
    assertThat(last.exact().orElseThrow()).isCloseTo(last.estimate(), within(3e-4));
    assertThat(design.best().objective())
        .isGreaterThan(0.975)
        .isEqualTo(Evaluation.objective(problem, design.best().pulse(), WORK));
  }

  @Test
  void aTimeLimitMakesTheSearchMorePatient() {
    Design quick = design(example("transmon-x", "optimize.seed=1"));
    Design patient = design(example("transmon-x", "optimize.time_limit=3600 s"));
    assertThat(patient.stop()).isEqualTo(Stop.CONVERGED);
    assertThat(patient.iterations()).isGreaterThan(quick.iterations());
    assertThat(patient.best().objective()).isGreaterThan(quick.best().objective());
  }

  @Test
  void theGoalIsMetByTheExactObjective() {
    Problem problem = example("hadamard-6", "optimize.goal=0.9925");
    Design design = design(problem);
    assertThat(design.stop()).isEqualTo(Stop.GOAL);
    assertThat(design.iterations()).isLessThan(200);
    assertThat(Evaluation.objective(problem, design.best().pulse(), WORK))
        .isGreaterThanOrEqualTo(0.9925);
  }

  @Test
  void aRunRepeatsExactlyOnAnyNumberOfThreads() {
    Problem problem =
        example("toffoli-30", "optimize.order=1 & optimize.max_iterations=30 & optimize.starts=2");
    Design alone =
        Designer.run(problem, InitialGuess.RANDOM, ExecutionContext.on(1), snapshot -> {});
    assertThat(design(problem).best()).isEqualTo(alone.best());
    assertThat(alone.history()).map(HistoryPoint::start).containsOnly(1, 2);
    assertThat(alone.history().stream().flatMapToDouble(point -> point.exact().stream()).max())
        .hasValue(alone.best().objective());
  }

  @Test
  void samplesLowerTheMeanErrorBelowThatOfANonRobustPulse() {
    double[] errors =
        Stream.of("optimize.order=0", "optimize.objective=sampled")
            .map(change -> example("transmon-x", change + " & optimize.max_iterations=150"))
            .mapToDouble(problem -> meanError(problem, design(problem).best().pulse()))
            .toArray();
    assertThat(errors[1]).isLessThan(6e-4).isLessThan(errors[0] / 5);
  }

  @Test
  void theAverageObjectiveIsKeptFromRunningAway() {
    Problem problem =
        Specs.with(CNOT + " & uncertainty.sigma=12 MHz & optimize.objective=average").closed();
    Design design = design(problem);
    List<Pulse> path = new ArrayList<>();
    Designer.run(problem, InitialGuess.RANDOM, WORK, snapshot -> path.add(snapshot.pulse()));
    assertThat(design.warnings()).anyMatch(warning -> warning.contains("parted"));
    assertThat(design.history()).anyMatch(point -> point.estimate() > 1.01);
    assertThat(meanError(problem, design.best().pulse()))
        .isLessThan(meanError(problem, path.get(path.size() - 1)));
  }

  @Test
  void strongDecoherenceIsSearchedOnDensityMatrices() {
    Problem problem =
        Specs.with(
            "target.gate= & target.state=11 & decoherence.t1=15 ns & decoherence.t2=15 ns & pulse.step=1 ns");
    Design design = design(problem);
    HistoryPoint last = design.history().get(design.history().size() - 1);
    assertThat(last.exact().orElseThrow()).isCloseTo(last.estimate(), within(1e-3));
    // It must beat waiting, and then flipping both qubits at full amplitude in the last 5 ns.
    double[] late = new double[problem.grid().slices()];
    Arrays.fill(late, late.length - 5, late.length, problem.controls().get(0).limit());
    Pulse square = Pulse.zero(problem).withWaveform(0, late).withWaveform(1, late);
    assertThat(design.best().fidelity()).isGreaterThan(Evaluation.fidelity(problem, square, WORK));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "optimize.guess_size=0 & drift.operator=Z[1]",
        "control1.operator=Z[i] & control2.operator=N[i] & drift.operator=Z[1]"
      })
  void aSearchThatCannotGetGoingStalls(String changes) {
    Design design = design(Specs.with("target.gate= & target.state=11 & " + changes));
    assertThat(design.stop()).isEqualTo(Stop.STALLED);
    assertThat(design.warnings()).isNotEmpty();
  }

  @Test
  void frozenControlsKeepTheirWaveform() {
    Problem problem = Specs.with(CNOT + " & optimize.max_iterations=10");
    Pulse guess = design(problem).best().pulse();
    InitialGuess origin = new InitialGuess(Optional.of(guess), Set.of(1), List.of());
    Pulse better = Designer.run(problem, origin, WORK, snapshot -> {}).best().pulse();
    assertThat(better.waveform(1)).containsExactly(guess.waveform(1), within(1e-15));
    assertThat(better.waveform(0)).isNotEqualTo(guess.waveform(0));
  }

  @Test
  void stoppingKeepsTheProgressSinceTheLastCheck() {
    AtomicBoolean stop = new AtomicBoolean();
    Design design =
        Designer.run(
            Specs.with(CNOT),
            InitialGuess.RANDOM,
            WORK.withCancellation(stop::get),
            snapshot -> stop.set(snapshot.latest().iteration() >= 7));
    assertThat(design.stop()).isEqualTo(Stop.CANCELLED);
    assertThat(design.history().get(7).exact()).hasValue(design.best().objective());
  }

  private static double meanError(Problem problem, Pulse pulse) {
    double[] fidelities =
        Evaluation.fidelities(problem, pulse, BalancedErrors.of(problem, 200), WORK);
    return 1 - Arrays.stream(fidelities).average().orElseThrow();
  }
}
