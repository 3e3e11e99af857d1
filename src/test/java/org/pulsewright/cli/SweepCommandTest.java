package org.pulsewright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
import org.pulsewright.model.spec.Specs;
import org.pulsewright.study.sweep.SweepFolder;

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

  private CommandRun sweep(Object... args) {
    return CommandRun.of(
        Stream.concat(Stream.of("sweep", problem, "--json", "--out", out), Stream.of(args))
            .toArray());
  }
}
