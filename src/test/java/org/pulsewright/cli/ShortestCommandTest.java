package org.pulsewright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.analysis.SquarePulse;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.Stop;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.files.io.Json;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.study.run.FolderRun;
import org.pulsewright.study.run.ShortestRun;

class ShortestCommandTest {
  /** X at 20 MHz flips a qubit in 12.5 ns, and reaches sin²(ΩT) = 0.999 a little sooner. */
  private static final double LIMIT = 12.5 * Math.asin(Math.sqrt(0.999)) / (Math.PI / 2);

  private static final ProblemSpec FLIP =
      ProblemFile.parse(SquarePulse.text(""), "flip.toml").spec();

  @TempDir Path scratch;
  private Path problem;
  private Path folder;

  @BeforeEach
  void writeProblem() {
    problem = scratch.resolve("flip.toml");
    folder = scratch.resolve("run");
    ProblemFile.write(problem, FLIP);
  }

  private CommandRun optimize(Object... flags) {
    return CommandRun.of(
        Stream.concat(Stream.of("optimize", problem, "-o", folder, "--json"), Stream.of(flags))
            .toArray());
  }

  private void interruptAfterThreeTrials() {
    AtomicBoolean stop = new AtomicBoolean();
    ShortestRun.Outcome cut =
        ShortestRun.run(
            FLIP.with(Keys.GOAL, "0.999"),
            folder,
            FolderRun.Existing.REFUSE,
            Optional.empty(),
            ExecutionContext.on(1).withCancellation(stop::get),
            (state, snapshot) -> stop.set(state.trials().size() == 3));
    assertThat(cut.result().stop()).isEqualTo(Stop.CANCELLED);
    assertThat(cut.result().warnings()).singleElement().asString().contains("not finished");
  }

  @Test
  void theSpeedLimitOfAFlipIsFoundAndTheFolderHoldsItsProblem() {
    Json found = optimize("--shortest", "--goal", 0.999).json();

    assertThat(found.get("duration_ns").number()).isBetween(LIMIT, 1.005 * LIMIT);
    assertThat(ProblemFile.load(folder.resolve("problem.toml")).grid().duration())
        .isEqualTo(found.get("duration_ns").number());
    assertThat(CommandRun.of("evaluate", folder, "--json").json().get("fidelity").number())
        .isCloseTo(found.get("fidelity").number(), within(1e-12))
        .isGreaterThanOrEqualTo(0.999);
  }

  @Test
  void durationsTooShortForTheRampCountAsMisses() {
    ProblemFile.write(
        problem, FLIP.with(Keys.SLICES, "").with(Keys.STEP, "1 ns").with(Keys.RAMP, "8 ns"));
    assertThat(optimize("--shortest", "--goal", 0.1).json().get("duration_ns").number())
        .isEqualTo(16);
  }

  @Test
  void resumeGoesOnWithTheSearchEvenIfThePulseFileIsOfAnotherDuration() {
    interruptAfterThreeTrials();
    AtomicFile.write(folder.resolve("pulse.csv"), "left by a kill between two files");

    Json found = optimize("--resume").json();

    assertThat(found.get("duration_ns").number()).isBetween(LIMIT, 1.005 * LIMIT);
    assertThat(found.get("trials").items())
        .filteredOn(trial -> trial.get("duration_ns").number() == 20)
        .hasSize(1);
  }

  @Test
  void anotherGoalVoidsTheTrialsAndAnotherProblemIsRefused() {
    interruptAfterThreeTrials();
    assertThat(optimize("--resume", "--goal", 0.5).json().get("duration_ns").number())
        .isBetween(6.25, 6.25 * 1.005);

    ProblemFile.write(problem, FLIP.with(Keys.STATE, "l"));
    assertThat(optimize("--resume").err()).contains("differs from this one in the target");
  }

  @Test
  void aGoalThatTheFullDurationMissesIsSaidPlainly() {
    ProblemFile.write(problem, FLIP.with(Keys.DURATION, "10 ns"));
    CommandRun run = optimize("--shortest", "--goal", 0.999);

    assertThat(run.err()).contains("Even the full duration of 10 ns misses the goal of 0.999");
    assertThat(run.json().get("stop").string()).isNotEqualTo("goal");
  }

  @Test
  void aGoalIsNeeded() {
    CommandRun run = optimize("--shortest");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--goal");
    assertThat(folder).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"result.json", "history.csv", "shortest.json"})
  void aSearchWithADamagedFileGoesOn(String name) {
    interruptAfterThreeTrials();
    AtomicFile.write(folder.resolve(name), "{\"cut\noff");

    CommandRun resumed = optimize("--resume");

    assertThat(resumed.err()).contains(name + ".damaged");
    assertThat(resumed.json().get("duration_ns").number()).isBetween(LIMIT, 1.005 * LIMIT);
  }
}
