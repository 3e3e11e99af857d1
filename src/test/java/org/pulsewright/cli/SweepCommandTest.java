package org.pulsewright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.files.io.Json;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.RunFolder;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.study.sweep.SweepFolder;
import org.pulsewright.text.Numbers;

class SweepCommandTest {
  @TempDir Path folder;
  private Path problem;
  private Path out;

  @BeforeEach
  void writeProblem() {
    problem = folder.resolve("pair.toml");
    out = folder.resolve("sweep");
    ProblemFile.write(
        problem, Specs.change(Specs.PAIR, "optimize.max_iterations=3 & optimize.weights=[2]"));
  }

  @Test
  void everyRunIsTheOneThatOptimizeWouldMake() throws IOException {
    List<Json> runs =
        sweep("--durations", "20ns:30ns:10ns", "--orders", "0,1", "--starts", "2", "--seed", "5")
            .json()
            .get("runs")
            .items();
    assertThat(runs).hasSize(8);
    Json run = runs.get(3);
    assertThat(Stream.of("duration_ns", "order", "seed").map(key -> run.get(key).number()))
        .containsExactly(20.0, 1.0, 6.0);
    Json alone =
        CommandRun.of(
                "optimize",
                problem,
                "--seed",
                "6",
                "--threads",
                "1",
                "--json",
                "--out",
                folder.resolve("alone"))
            .json();
    assertThat(run.get("fidelity").number()).isEqualTo(alone.get("fidelity").number());
    assertThat(RunFolder.isFinished(Path.of(run.get("folder").string()))).isTrue();
    assertThat(Files.readAllLines(out.resolve(SweepFolder.SUMMARY)))
        .hasSize(9)
        .last()
        .asString()
        .startsWith("30,1,6,");
  }

  @Test
  void finishedRunsAreSkippedAndUnfinishedOnesResumed() throws IOException {
    sweep("--starts", "2").json();
    Path kept = out.resolve("20ns-order1-seed1/result.json");
    String before = Files.readString(kept);
    Files.delete(out.resolve("20ns-order1-seed2/result.json"));
    assertThat(CommandRun.of("sweep", out, "--collect", "--json").json().get("finished").whole())
        .isEqualTo(1);
    List<Json> runs = CommandRun.of("sweep", out, "--json").json().get("runs").items();
    assertThat(kept).hasContent(before);
    assertThat(runs.get(1).get("iterations").whole())
        .isGreaterThan(runs.get(0).get("iterations").whole());
  }

  @ParameterizedTest
  @ValueSource(strings = {"result.json", "history.csv", "pulse.csv", "problem.toml"})
  void oneDamagedRunDoesNotBlockTheSweep(String name) throws IOException {
    sweep("--starts", "2").json();
    Path run = out.resolve("20ns-order1-seed2");
    Files.writeString(run.resolve("result.json"), "");
    Files.writeString(run.resolve(name), "{\"cut\noff");

    CommandRun collected = CommandRun.of("sweep", out, "--collect", "--json");
    CommandRun continued = CommandRun.of("sweep", out, "--json");

    assertThat(collected.json().get("finished").whole()).isEqualTo(1);
    assertThat(collected.err()).contains("result.json", "counts as unfinished");
    assertThat(continued.json().get("finished").whole()).isEqualTo(2);
    assertThat(continued.err()).contains(name + ".damaged");
  }

  @Test
  void aFolderGrowsButIsNeverMixedWithAnotherProblem() {
    sweep().json();
    sweep("--durations", "25ns").json();
    assertThat(SweepFolder.read(out).finished()).hasSize(2);
    CommandRun refused = sweep("--max-iterations", "1");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("other settings", "--force");
    Json replaced = sweep("--max-iterations", "1", "--force").json();
    assertThat(replaced.get("runs").items().get(0).get("iterations").whole()).isEqualTo(1);
    assertThat(RunFolder.holdsRun(out.resolve("25ns-order1-seed1"))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"modulated", "noise", "mixed"})
  void everyKindOfModelIsSweptAndGoesOn(String name) {
    problem = Path.of("src/test/resources/reference/models", name + ".toml");
    Object[] flags = {"--durations", "3ns,6ns", "--orders", "0", "--max-iterations", "2"};
    List<Json> runs = sweep(flags).json().get("runs").items();
    assertThat(runs).hasSize(2);
    for (Json run : runs) {
      Json evaluated = CommandRun.of("evaluate", run.get("folder").string(), "--json").json();
      assertThat(run.get("fidelity").number())
          .isCloseTo(evaluated.get("fidelity").number(), within(1e-9));
    }
    assertThat(sweep(flags).json().get("finished").whole()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "--durations, 20:30:5, needs a unit",
    "--durations, 30ns:20ns:5ns, first:last:step",
    "--durations, 22ns, 22 ns",
    "--durations, 1ns:1s:1ns, at most 10000 runs",
    "--orders, -1, --orders",
    "--partition, short, need --slurm"
  })
  void badPlansAreRefusedBeforeAnyWork(String flag, String value, String cause) {
    CommandRun run = sweep(flag, value);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
    assertThat(out).doesNotExist();
  }

  @Test
  void eachVariedRunIsTheOneThatOptimizeWouldMakeWithSet() throws IOException {
    addParameters();
    List<Json> runs =
        sweep("--vary", "Δ=-10MHz:10MHz:20MHz", "--vary", "order=2,3", "--set", "life=25us")
            .json()
            .get("runs")
            .items();

    Json run = runs.get(1);
    Json alone =
        CommandRun.of(
                "optimize",
                problem,
                "--set",
                "Δ=-10MHz",
                "--set",
                "order=3",
                "--set",
                "life=25us",
                "--threads",
                "1",
                "--json",
                "--out",
                folder.resolve("alone"))
            .json();
    assertThat(runs).hasSize(4);
    assertThat(run.get("parameters").get("Δ").string()).isEqualTo("-10 MHz");
    assertThat(run.get("fidelity").number())
        .isCloseTo(alone.get("fidelity").number(), within(1e-12));
    assertThat(
            RunFolder.read(Path.of(run.get("folder").string()), damaged -> {}).spec().parameters())
        .isEqualTo(Map.of("Δ", "-10 MHz", "order", "3", "life", "25us", "spare", "1"));
    List<String> summary = Files.readAllLines(out.resolve(SweepFolder.SUMMARY));
    assertThat(summary.get(0)).endsWith(",folder,Δ (MHz),parameter:order,mean error");
    assertThat(summary.get(2)).endsWith(",-10,3," + Numbers.exact(run.get("mean_error").number()));

    Path table = folder.resolve("map.csv");
    assertThat(
            CommandRun.of("plot", out, "--out", table, "--json")
                .json()
                .get("plots")
                .items()
                .get(0)
                .string())
        .isEqualTo("Mean error against Δ and order");
    assertThat(Files.readAllLines(table).get(2))
        .endsWith(",-10,3," + Numbers.exact(run.get("mean_error").number()));
    assertThat(CommandRun.of("plot", out, "--out", table, "--force", "--against", "Δ,life").err())
        .contains("vary independently");
  }

  @Test
  void aVariedSweepIsCheckedFirstAndThenGrowsAndResumes() throws IOException {
    addParameters();
    assertThat(sweep("--vary", "life=30us,5us").err()).contains("The run at life = 5 us", "T2");
    assertThat(out).doesNotExist();

    sweep("--vary", "life=1ms").json();
    Path kept = out.resolve("20ns-life_1ms-order1-seed1/result.json");
    String before = Files.readString(kept);
    sweep("--vary", "life=1000us,40us").json();
    Files.delete(out.resolve("20ns-life_40us-order1-seed1/result.json"));
    List<Json> runs = CommandRun.of("sweep", out, "--json").json().get("runs").items();

    assertThat(kept).hasContent(before);
    assertThat(runs)
        .extracting(run -> run.get("parameters").get("life").string())
        .containsExactly("40 us", "1 ms");
    assertThat(runs.get(0).get("iterations").whole()).isGreaterThan(3);
  }

  @Test
  void anUnusedParameterAndAConstantAxisGetWarnings() {
    addParameters();
    CommandRun run =
        CommandRun.of("sweep", problem, "--out", out, "--vary", "spare=1", "--vary", "life=30us");
    assertThat(run.err()).contains("Nothing in the problem uses spare, so");
    assertThat(run.out()).containsPattern("Best run +Mean error\\R.*seed1  \\d");
    assertThat(CommandRun.of("plot", out, "--out", folder.resolve("a.csv"), "--against", "Δ").err())
        .contains("Δ is the same in every run");
  }

  private void addParameters() {
    ProblemFile.write(
        problem,
        ProblemFile.read(problem)
            .spec()
            .with(Place.parameter("Δ"), "1 MHz")
            .with(Place.parameter("order"), "2")
            .with(Place.parameter("life"), "30 us")
            .with(Place.parameter("spare"), "1")
            .with(Keys.STRENGTH, "Δ")
            .with(Keys.LEVELS, "order")
            .with(Keys.T1, "life"));
  }

  private CommandRun sweep(Object... args) {
    return CommandRun.of(
        Stream.concat(Stream.of("sweep", problem, "--json", "--out", out), Stream.of(args))
            .toArray());
  }
}
