package org.pulsewright.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.analysis.sampling.MeanError;
import org.pulsewright.cli.CommandRun;
import org.pulsewright.design.run.Iterates.Iterate;
import org.pulsewright.design.run.PulseErrors;
import org.pulsewright.design.run.Stop;
import org.pulsewright.files.io.Json;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.IteratesFile;
import org.pulsewright.files.run.PulseFile;
import org.pulsewright.files.run.RunFolder;
import org.pulsewright.files.run.RunResult;
import org.pulsewright.files.run.SavedWork;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.files.run.WorkFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Section;

/** What the second release wrote must open whole, for good. Never change these fixtures. */
class SecondReleaseTest {
  private static final Path FIXTURES = FormatOneTest.FIXTURES.resolve("second-release");
  private static final Path RUN = FIXTURES.resolve("run");
  private static final Path SHORTEST = FIXTURES.resolve("shortest");

  @TempDir Path scratch;

  @Test
  void aRunWithNoiseAndFreePhasesOpens() {
    StoredRun run = RunFolder.read(RUN);

    assertIsTheHadamard(run);
    assertHasEveryFigure(run.result().orElseThrow());
    Json now = CommandRun.of("evaluate", RUN, "--json").json();
    assertThat(now.get("fidelity").number()).isCloseTo(0.999999854381495, within(1e-12));
    // That release promised a noise's share of J, here 2e-4, only to 1e-4 of itself.
    assertThat(now.get("objective").number()).isCloseTo(0.9991138912212373, within(2e-8));
    // From an independent simulator. The stored figure is off by 5.9e-9.
    assertThat(now.get("noise_error").get("flux").number())
        .isCloseTo(1.3406304447e-4, within(1e-9));
  }

  @Test
  void itsIteratesOpen() {
    StoredRun run = RunFolder.read(RUN);
    List<Iterate> iterates =
        IteratesFile.read(RUN, run.spec().resolve(), run.history(), damaged -> {});

    assertThat(iterates).map(one -> one.at().iteration()).containsExactly(0, 1, 2, 3, 4, 5, 6, 6);
    assertThat(iterates.get(0).pulse().waveform(1))
        .containsExactly(0.06996722, 0.19654536, 0.23561946, 0.1090413);
    assertThat(iterates.get(7).pulse().toArray())
        .containsExactly(run.pulse().toArray(), within(1e-7));
  }

  @Test
  void theShortestPulseOpens() {
    StoredRun run = RunFolder.read(SHORTEST);

    assertThat(run.pulse().grid()).isEqualTo(new TimeGrid(19.64, 2));
    assertThat(run.pulse().toArray())
        .containsExactly(new double[] {Math.PI / 20, Math.PI / 20}, within(1e-15));
    assertThat(run.history()).hasSize(12);
    RunResult result = run.result().orElseThrow();
    assertThat(result.stop()).isEqualTo(Stop.GOAL);
    assertThat(result.details().expectation()).hasValue(0.999200775054488);
  }

  @Test
  void theSearchForTheShortestResumesWithItsTrials() throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(SHORTEST)) {
      for (Path file : files) {
        Files.copy(file, scratch.resolve(file.getFileName()));
      }
    }
    Path problem = FIXTURES.resolve("shortest.toml");
    Json resumed =
        CommandRun.of("optimize", problem, "--out", scratch, "--resume", "--json").json();

    assertThat(resumed.get("duration_ns").number()).isEqualTo(19.64);
    assertThat(resumed.get("interval_ns").items()).map(Json::number).containsExactly(19.55, 19.64);
    assertThat(trials(resumed))
        .hasSize(7)
        .isEqualTo(trials(Json.read(SHORTEST.resolve(RunFolder.SHORTEST))));
  }

  @Test
  void savedWorkOpens() {
    SavedWork work = WorkFile.read(FIXTURES.resolve("work.pulsewright"));

    assertThat(work.spec().resolve()).isEqualTo(ProblemFile.load(RUN.resolve(RunFolder.PROBLEM)));
    assertThat(work.spec().table(Section.UNCERTAINTY, 0).comment("sigma").beside())
        .isEqualTo("# from a Ramsey fringe");
    assertThat(work.view()).containsEntry("selected", "Order 1");
    assertThat(work.runs())
        .map(SavedWork.Run::name, SavedWork.Run::colour, SavedWork.Run::ticked)
        .containsExactly(tuple("run", 0, true), tuple("Order 1", 1, false));
    work.runs().forEach(run -> assertIsTheHadamard(run.stored()));

    StoredRun opened = work.runs().get(0).stored();
    assertHasEveryFigure(opened.result().orElseThrow());
    StoredRun designed = work.runs().get(1).stored();
    assertThat(designed.result().orElseThrow().meanError()).isEmpty();
    assertThat(designed.history().get(1).errors())
        .hasValue(new PulseErrors(0.06590388872876929, 0.0664402566834417));
  }

  /** Both were exported from the pulse among the first release's exports. */
  @ParameterizedTest
  @ValueSource(strings = {"shape.RF", "shape.pta"})
  void varianAndSiemensShapesImportWithTheirValues(String name) {
    Path source = FormatOneTest.FIXTURES.resolve("exports");
    Path file = source.resolve(RunFolder.PROBLEM);
    Path shape = FIXTURES.resolve("exports").resolve(name);
    Path csv = scratch.resolve(RunFolder.PULSE);
    CommandRun run = CommandRun.of("convert", file, shape, "--to", "csv", "--out", csv);
    assertThat(run.status()).as(run.err()).isZero();

    Problem problem = ProblemFile.load(file);
    Pulse pulse = PulseFile.read(csv, problem);
    assertThat(pulse.grid()).isEqualTo(new TimeGrid(20, 8));
    assertThat(pulse.toArray())
        .containsExactly(
            PulseFile.read(source.resolve(RunFolder.PULSE), problem).toArray(), within(1e-11));
  }

  private static void assertIsTheHadamard(StoredRun run) {
    assertThat(run.spec().get(Keys.FREE_PHASES)).isEqualTo("z");
    assertThat(run.spec().get(Keys.CORRELATION_TIME)).isEqualTo("10 ns");
    assertThat(run.pulse().grid()).isEqualTo(new TimeGrid(20, 4));
    assertThat(run.pulse().at(0, 0)).isCloseTo(0.16059551267697666, within(1e-15));
    assertThat(run.pulse().at(1, 3)).isCloseTo(0.2613446487823102, within(1e-15));
    assertThat(run.history()).hasSize(7);
    assertThat(run.history().get(0).stage()).isEqualTo("approach, unsplit");
    assertThat(run.history().get(0).estimate()).isEqualTo(0.25822459214078824);
    assertThat(run.history().get(6).exact()).hasValue(0.9991138912212373);
    assertThat(run.result().orElseThrow())
        .extracting(
            RunResult::fidelity, RunResult::objective, RunResult::iterations, RunResult::stop)
        .containsExactly(0.999999854381495, 0.9991138912212373, 6, Stop.ITERATIONS);
  }

  private static void assertHasEveryFigure(RunResult result) {
    assertThat(result.seconds()).isEqualTo(0.335378166);
    MeanError error = result.meanError().orElseThrow();
    assertThat(error.mean()).isEqualTo(5.895426553250205e-4);
    assertThat(error.standardError()).isEqualTo(1.7363398307907127e-5);
    assertThat(error.samples()).isEqualTo(2000);
    assertThat(result.details().phases()).containsExactly(-0.6534548311344556);
    assertThat(result.details().noiseErrors())
        .containsExactly(entry("flux", 1.3405711409663924e-4));
  }

  private static List<List<Object>> trials(Json search) {
    return search.get("trials").items().stream()
        .map(
            trial ->
                List.<Object>of(
                    trial.get("duration_ns").number(),
                    trial.get("fresh").bool(),
                    trial.get("error").number(),
                    trial.get("met").bool()))
        .toList();
  }
}
