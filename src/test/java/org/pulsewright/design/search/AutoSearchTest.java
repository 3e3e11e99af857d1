package org.pulsewright.design.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.Design;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.design.run.Snapshot;
import org.pulsewright.design.run.Stop;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Specs;

/** What {@code auto} chooses for itself, and that it obeys what is given. */
class AutoSearchTest {
  private static final ExecutionContext ONE_THREAD = ExecutionContext.on(1);

  private static Path file(String name) {
    return SearchBenchmark.FOLDER.resolve(name + ".toml");
  }

  private static Problem trap(String name, String changes) {
    return Specs.change(ProblemFile.read(file(name)).spec(), changes).resolve();
  }

  private static Problem example(String id, String changes) {
    return Specs.change(Examples.spec(id), changes).resolve();
  }

  private static Design design(Problem problem) {
    return Designer.run(problem, InitialGuess.RANDOM, ONE_THREAD, snapshot -> {});
  }

  /** Σ (Δu)² / Σ u², which is 2 for white noise. */
  private static double roughness(double[] waveform) {
    return IntStream.range(1, waveform.length)
            .mapToDouble(k -> Math.pow(waveform[k] - waveform[k - 1], 2))
            .sum()
        / Arrays.stream(waveform).map(u -> u * u).sum();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "resonance-phonon-swap",
        "resonance-donor-x",
        "resonance-bus-swap",
        "wide-nv-superposition",
        "wide-transmon-x",
        "wide-uneven-controls"
      })
  void trapsAreSolvedWithoutSettings(String name) throws IOException {
    Design design = SearchBenchmark.design(file(name), 7, ONE_THREAD);
    assertThat(design.best().fidelity()).isGreaterThan(SearchBenchmark.toReach(file(name)));
    assertThat(design.warnings()).isEmpty();
  }

  @Test
  void aTargetFarFromTheGuessIsApproachedWithinFewIterations() {
    Design design =
        design(trap("far-transmon-ladder", "optimize.goal=0.99 & optimize.max_iterations=150"));
    assertThat(design.history().get(0).estimate()).isLessThan(1e-8);
    assertThat(design.stop()).isEqualTo(Stop.GOAL);
  }

  @Test
  void aResonanceIsWhereTwoCoupledLevelsCross() {
    DriftSpectrum spectrum = new DriftSpectrum(trap("resonance-phonon-swap", "optimize.seed=1"));
    assertThat(Unit.MHZ.fromInternal(spectrum.resonances().get(0).amplitudes().get(0)))
        .isCloseTo(-731, within(0.1));
  }

  @Test
  void oneStartNeverCallsATargetOutOfReach() {
    Design one = design(trap("resonance-phonon-swap", "optimize.starts=1"));
    assertThat(one.history()).map(HistoryPoint::start).containsOnly(1);
    assertThat(one.warnings())
        .singleElement()
        .asString()
        .contains("one start")
        .doesNotContain("out of reach");
    Design many = design(trap("resonance-donor-x", "pulse.duration=1 us & pulse.slices=20"));
    assertThat(many.warnings())
        .singleElement()
        .asString()
        .containsPattern("best of \\d\\d+ starts")
        .contains("out of reach");
  }

  @Test
  void aRaceRepeatsExactlyOnAnyNumberOfThreads() {
    Design alone = SearchBenchmark.design(file("resonance-foerster-cz"), 2, ONE_THREAD);
    Design shared =
        SearchBenchmark.design(file("resonance-foerster-cz"), 2, ExecutionContext.on(3));
    assertThat(alone.history()).anyMatch(point -> point.start() > 2);
    assertThat(shared.best()).isEqualTo(alone.best());
    assertThat(shared.iterations()).isEqualTo(alone.iterations());
  }

  @Test
  void aGivenGuessSizeIsSpannedSmoothlyAndByWhiteNoiseInThePapersMethod() {
    String guess = "optimize.guess_size=50 % & optimize.max_iterations=0";
    Problem problem = example("transmon-x", guess);
    double[] smooth = design(problem).best().pulse().waveform(0);
    assertThat(Arrays.stream(smooth).map(Math::abs).max().orElseThrow())
        .isCloseTo(problem.controls().get(0).limit() / 2, within(1e-12));
    assertThat(roughness(smooth)).isLessThan(0.05);
    assertThat(
            roughness(
                design(example("transmon-x", guess + " & optimize.method=grape"))
                    .best()
                    .pulse()
                    .waveform(0)))
        .isGreaterThan(1.5);
  }

  @Test
  void aDesignedPulseIsSmooth() {
    assertThat(
            roughness(design(example("transmon-x", "optimize.seed=3")).best().pulse().waveform(0)))
        .isLessThan(0.15);
  }

  @Test
  void aGoalOnALargeGateHoldsForItsFidelity() {
    String gate =
        "system.sites=5 & target.gate=h & drift.strength=3 MHz & pulse.step=2 ns & pulse.duration=40 ns & optimize.order=0 & optimize.goal=0.999";
    Design whole = design(Specs.with(gate).closed());
    assertThat(whole.stop()).isEqualTo(Stop.GOAL);
    assertThat(whole.best().fidelity()).isGreaterThanOrEqualTo(0.999);
    Design few = design(Specs.with(gate + " & optimize.gate_states=d+1").closed());
    assertThat(few.stop()).isEqualTo(Stop.GOAL);
    assertThat(few.best().fidelity()).isLessThan(0.999);
  }

  @Test
  void samplesOnASphereHaveTheRightVarianceAndDifferByDraw() {
    Problem problem = example("toffoli-30", "optimize.objective=sampled");
    SphereSamples sphere = new SphereSamples(problem);
    List<double[]> points = ((RobustnessModel.Samples) sphere.matched(48, 3)).points();
    double variance = Math.pow(problem.uncertainties().get(0).sigma(), 2);
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j <= i; j++) {
        int first = i;
        int second = j;
        assertThat(
                points.stream().mapToDouble(point -> point[first] * point[second]).sum()
                    / 48
                    / variance)
            .isCloseTo(i == j ? 1 : 0, within(0.02));
      }
    }
    assertThat(((RobustnessModel.Samples) sphere.matched(48, 4)).points().get(0))
        .isNotEqualTo(points.get(0));
  }

  /** The check of this gate takes about a minute, so the test ends only if Stop ends that. */
  @Test
  void aCheckThatCannotFitIsAnnouncedAndEndedByASecondStop() {
    Problem problem =
        example(
            "hadamard-6",
            "target.initial= & target.state= & target.gate=h & optimize.time_limit=2 s");
    List<Snapshot> heard = new CopyOnWriteArrayList<>();
    ExecutionContext stopsWhenWarned =
        ONE_THREAD
            .withCancellation(
                () -> !heard.isEmpty() && !heard.get(heard.size() - 1).warnings().isEmpty())
            .withAbort(() -> true);
    assertThatThrownBy(
            () -> Designer.run(problem, InitialGuess.RANDOM, stopsWhenWarned, heard::add))
        .isInstanceOf(CancellationException.class);
    Snapshot last = heard.get(heard.size() - 1);
    assertThat(last.warnings()).singleElement().asString().contains("overruns the time limit");
    assertThat(last.latest().iteration()).isZero();
    assertThat(last.pulseToKeep()).isEqualTo(last.pulse());
  }
}
