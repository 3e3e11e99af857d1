package org.pulsewright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.design.run.Snapshot;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.files.io.Json;
import org.pulsewright.files.io.SaveException;
import org.pulsewright.files.io.TextFile;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.PulseFile;
import org.pulsewright.files.run.RunFolder;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.study.run.FolderRun;

class OptimizeCommandTest {
  private static final ProblemSpec FLIP =
      Specs.change(Specs.PAIR, "system.sites=1 & target.gate= & target.state=1 & pulse.step=2 ns");

  @TempDir Path scratch;
  private Path problem;
  private Path folder;

  @BeforeEach
  void writeProblem() {
    problem = scratch.resolve("flip.toml");
    folder = scratch.resolve("run");
    AtomicFile.write(problem, "# My notes.\n" + ProblemFile.text(FLIP));
  }

  private CommandRun optimize(Object... flags) {
    return CommandRun.of(
        Stream.concat(Stream.of("optimize", problem, "--out", folder, "--json"), Stream.of(flags))
            .toArray());
  }

  private static void assertRefused(CommandRun run, String message) {
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void theFolderHoldsTheProblemAsRunAndAPulseThatGivesTheResult() {
    Json result = optimize("--goal", "0.99", "--order", "2").json();

    assertThat(result.get("stop").string()).isEqualTo("goal");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(
            "problem.toml", "pulse.csv", "history.csv", "iterates.json", "result.json");
    assertThat(TextFile.read(folder.resolve("problem.toml")))
        .contains("# My notes.", "order = 2", "goal = 0.99");
    Json exact = CommandRun.of("evaluate", folder, "--json").json();
    Json stored = Json.read(folder.resolve("result.json"));
    for (String key : List.of("fidelity", "objective")) {
      assertThat(result.get(key).number())
          .isGreaterThanOrEqualTo(0.99)
          .isEqualTo(stored.get(key).number())
          .isCloseTo(exact.get(key).number(), within(1e-9));
    }
  }

  @Test
  void plotGivesTheErrorsAlongAResumedRunAndTheObjectiveOfAnOlderOne() throws IOException {
    optimize("--max-iterations", 3).json();
    double fidelity = optimize("--resume", "--max-iterations", 3).json().get("fidelity").number();
    Path csv = scratch.resolve("curves.csv");
    Object[] plot = {"plot", folder, "--only", "convergence", "--out", csv, "--force"};

    assertThat(CommandRun.of(plot).status()).isZero();
    List<String[]> curve =
        Files.readAllLines(csv).stream()
            .filter(row -> row.contains("infidelity, estimate"))
            .map(row -> row.substring(row.indexOf("line,")).split(",", -1))
            .toList();
    assertThat(curve).extracting(row -> Double.parseDouble(row[1])).contains(1.0, 6.0);
    assertThat(Double.parseDouble(curve.get(curve.size() - 1)[2]))
        .isCloseTo(1 - fidelity, within(1e-5));

    Files.writeString(folder.resolve(RunFolder.ITERATES), "{");
    assertThat(CommandRun.of(plot).status()).isZero();
    assertThat(Files.readString(csv)).contains("1 − objective").doesNotContain("infidelity");
  }

  @Test
  void aResultIsReplacedOnlyWithForce() {
    optimize("--max-iterations", 2).json();
    Pulse first = RunFolder.read(folder).pulse();

    assertRefused(optimize("--seed", 2), "--force");
    assertThat(RunFolder.read(folder).pulse()).isEqualTo(first);
    optimize("--seed", 2, "--max-iterations", 2, "--force").json();
    assertThat(RunFolder.read(folder).pulse()).isNotEqualTo(first);
  }

  @Test
  void theUsersOwnProblemFileIsNotOverwritten() throws IOException {
    problem = Files.move(problem, Files.createDirectory(folder).resolve("problem.toml"));
    String written = TextFile.read(problem);

    assertRefused(optimize("--max-iterations", 1), "problem.toml exists");
    assertThat(TextFile.read(problem)).isEqualTo(written);
  }

  @Test
  void zeroIterationsReturnTheGuess() {
    Path guess = scratch.resolve("guess.csv");
    Problem resolved = FLIP.resolve();
    PulseFile.write(
        guess,
        resolved,
        new Pulse(resolved.grid(), new SplittableRandom(1).doubles(20, -0.1, 0.1).toArray()));

    Json result = optimize("--initial", guess, "--max-iterations", 0).json();

    assertThat(result.get("iterations").whole()).isZero();
    assertThat(RunFolder.read(folder).pulse().toArray())
        .containsExactly(PulseFile.read(guess, resolved).toArray(), within(1e-15));
  }

  @Test
  void aGuessWithZeroGradientIsNoSuccess() {
    ProblemFile.write(problem, FLIP.withTables(Section.DECOHERENCE, List.of()));
    assertThat(optimize("--guess-size", 0, "--goal", 0.9).json().get("stop").string())
        .isEqualTo("stalled");
  }

  @Test
  void anUnreachableTargetIsNoSuccess() {
    ProblemFile.write(problem, Specs.change(FLIP, "control1.limit=1 MHz & control2.limit=1 MHz"));
    Json result = optimize("--goal", 0.9).json();
    assertThat(result.get("stop").string()).isNotEqualTo("goal");
    assertThat(result.get("warnings").items()).isNotEmpty();
  }

  @Test
  void aResumedRunKeepsItsSettingsAndItsHistory() {
    double before = optimize("--order", 2, "--max-iterations", 2).json().get("objective").number();
    List<HistoryPoint> history = RunFolder.read(folder).history();

    double after = optimize("--resume", "--max-iterations", 5).json().get("objective").number();

    StoredRun resumed = RunFolder.read(folder);
    assertThat(after).isGreaterThan(before);
    assertThat(resumed.history())
        .startsWith(history.toArray(HistoryPoint[]::new))
        .hasSizeGreaterThan(history.size());
    assertThat(resumed.spec().get(Keys.ORDER)).isEqualTo("2");
  }

  @Test
  void anotherProblemCannotResumeARun() {
    optimize("--max-iterations", 1).json();
    ProblemFile.write(problem, Specs.change(FLIP, "target.state=+"));

    assertRefused(optimize("--resume"), "differs from this one in the target");
    assertThat(RunFolder.isFinished(folder)).isTrue();
  }

  @Test
  void badFlagsAndFoldersAreFoundBeforeAnyWork() {
    assertRefused(optimize("--time-limit", 60), "--time-limit: \"60\" needs a unit");
    assertRefused(optimize("--order", 50), "--order: Order 50 is above the limit");
    assertThat(folder).doesNotExist();
    folder = problem.resolve("inside-a-file");
    assertRefused(optimize(), "Cannot write in the folder");
  }

  @Test
  void aResultThatCannotBeSavedIsAFailureAndThePulseStays() {
    Consumer<Snapshot> blocksTheResult = snapshot -> folder.resolve("result.json").toFile().mkdir();
    ProblemSpec brief = Specs.change(FLIP, "optimize.max_iterations=2");

    assertThatThrownBy(
            () ->
                FolderRun.run(
                    brief,
                    folder,
                    FolderRun.Existing.REFUSE,
                    InitialGuess.RANDOM,
                    ExecutionContext.on(1),
                    blocksTheResult))
        .isInstanceOf(SaveException.class)
        .hasMessageContaining("result.json");
    assertThat(CommandRun.of("evaluate", folder).status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"result.json", "history.csv"})
  void aRunWithADamagedFileIsPlottedAndResumed(String name) throws IOException {
    double before = optimize("--max-iterations", 3).json().get("objective").number();
    Files.writeString(folder.resolve(name), "{\"cut\noff");

    CommandRun plot =
        CommandRun.of("plot", folder, "--only", "pulse", "--out", scratch.resolve("p.csv"));
    CommandRun resumed = optimize("--resume", "--max-iterations", 0);

    assertThat(plot.status()).isZero();
    assertThat(plot.err()).contains("Warning", name);
    assertThat(resumed.json().get("objective").number()).isCloseTo(before, within(1e-9));
    assertThat(resumed.err()).contains("Warning", name + ".damaged");
    assertThat(folder.resolve(name + ".damaged")).hasContent("{\"cut\noff");
    assertThat(RunFolder.isFinished(folder)).isTrue();
  }

  @Test
  void aResultFromANewerReleaseIsNotTakenForDamaged() throws IOException {
    optimize("--max-iterations", 1).json();
    Files.writeString(folder.resolve(RunFolder.RESULT), "{\"format\": 2}");

    assertRefused(optimize("--resume"), "newer Pulsewright");
  }

  @Test
  void aResumeThatCannotSaveLeavesTheFinishedRun() throws IOException {
    optimize("--max-iterations", 2).json();
    StoredRun finished = RunFolder.read(folder);
    Path pulse = folder.resolve(RunFolder.PULSE);
    Path aside = scratch.resolve(RunFolder.PULSE);
    Consumer<Snapshot> blocksThePulse =
        snapshot -> {
          if (!Files.exists(aside) && pulse.toFile().renameTo(aside.toFile())) {
            pulse.toFile().mkdir();
          }
        };
    ProblemSpec further = Specs.change(FLIP, "optimize.max_iterations=3");

    assertThatThrownBy(
            () ->
                FolderRun.run(
                    further,
                    folder,
                    FolderRun.Existing.RESUME,
                    InitialGuess.RANDOM,
                    ExecutionContext.on(1),
                    blocksThePulse))
        .isInstanceOf(SaveException.class);

    Files.move(aside, pulse, StandardCopyOption.REPLACE_EXISTING);
    assertThat(RunFolder.read(folder)).isEqualTo(finished);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPulseBeyondTheLimitsIsWarnedOfWhetherResumedOrGiven(boolean resumed) {
    optimize("--max-iterations", 3).json();
    int before = RunFolder.read(folder).history().size();
    Problem flip = FLIP.resolve();
    double[] strong = Pulse.zero(flip).toArray();
    strong[0] = 2 * flip.controls().get(0).limit();
    Path pulse = folder.resolve(RunFolder.PULSE);
    PulseFile.write(pulse, flip, new Pulse(flip.grid(), strong));

    CommandRun run =
        resumed
            ? optimize("--resume", "--max-iterations", 2)
            : optimize("--force", "--initial", pulse, "--max-iterations", 2);

    assertThat(run.err()).containsOnlyOnce("brought within its limits");
    assertThat(run.out()).containsOnlyOnce("brought within its limits");
    assertThat(RunFolder.read(folder).history())
        .filteredOn(point -> point.stage().endsWith("beyond the limits"))
        .hasSize(resumed ? before : 0)
        .allMatch(point -> point.exact().isEmpty());
  }

  @Test
  void theWarningsOfTheProblemStayWithTheRunOnceEach() {
    ProblemSpec spec = Specs.change(Specs.PAIR, "system.levels=2, 3 & target.gate=x[1]");
    String warning = spec.warnings().get(0).message();
    ProblemFile.write(problem, spec);

    CommandRun run = optimize("--max-iterations", 1);

    assertThat(run.err()).containsOnlyOnce(warning);
    for (Json json : List.of(run.json(), Json.read(folder.resolve(RunFolder.RESULT)))) {
      assertThat(json.get("warnings").items())
          .map(Json::string)
          .filteredOn(text -> text.endsWith(warning))
          .hasSize(1);
    }
  }

  @Test
  void damagedIteratesAndAHistoryOfOneBadLineAreNamed() throws IOException {
    optimize("--max-iterations", 2).json();
    Files.writeString(folder.resolve(RunFolder.ITERATES), "{");
    assertThat(optimize("--resume", "--max-iterations", 1).out()).contains("iterates.json.damaged");
    assertThat(folder.resolve("iterates.json.damaged")).hasContent("{");

    Files.writeString(folder.resolve(RunFolder.HISTORY), "garbage");
    assertRefused(
        CommandRun.of("plot", folder, "--only", "convergence", "--out", scratch.resolve("a.csv")),
        "history.csv is damaged");
  }
}
