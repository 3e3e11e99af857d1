package org.pulsewright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.Stop;
import org.pulsewright.files.io.TextFile;
import org.pulsewright.files.run.RunFolder;
import org.pulsewright.files.run.RunResult;
import org.pulsewright.files.run.StoredRun;

/** Real processes, ended by real signals. */
@Timeout(180)
class KilledRunTest {
  private static final Path PROBLEM = Path.of("assets/examples/toffoli-30.toml").toAbsolutePath();

  @TempDir Path scratch;
  private Path folder;
  private Process process;

  @BeforeEach
  void startARunThatWouldTakeHours() throws IOException, InterruptedException {
    folder = scratch.resolve("run");
    Path log = scratch.resolve("log");
    process =
        ChildProcess.start(
            Main.class,
            scratch,
            log,
            "optimize",
            PROBLEM,
            "--out",
            folder,
            "--order",
            1,
            "--starts",
            10_000,
            "--threads",
            1);
    while (!RunFolder.holdsRun(folder)) {
      assertThat(process.isAlive()).as(() -> TextFile.read(log)).isTrue();
      Thread.sleep(20);
    }
  }

  @AfterEach
  void endIt() throws InterruptedException {
    process.destroyForcibly().waitFor();
  }

  private CommandRun resume() {
    return CommandRun.of(
        "optimize",
        PROBLEM,
        "--out",
        folder,
        "--resume",
        "--starts",
        1,
        "--max-iterations",
        3,
        "--json");
  }

  @Test
  void aKilledRunGoesOnFromItsCheckpoint() throws InterruptedException {
    assertThat(resume().err()).contains("Another run is writing");
    process.destroyForcibly().waitFor();

    StoredRun killed = RunFolder.read(folder);
    assertThat(killed.result()).isEmpty();
    assertThat(killed.history()).isNotEmpty();
    double kept = CommandRun.of("evaluate", folder, "--json").json().get("objective").number();

    assertThat(resume().json().get("objective").number()).isGreaterThanOrEqualTo(kept - 1e-12);
    assertThat(RunFolder.read(folder).history())
        .startsWith(killed.history().toArray(HistoryPoint[]::new));
    assertThat(RunFolder.isFinished(folder)).isTrue();
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(
            "problem.toml", "pulse.csv", "history.csv", "iterates.json", "result.json");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anInterruptedRunSavesItsBestPulseAndIsNoSuccess() throws InterruptedException {
    process.destroy();

    assertThat(process.waitFor()).isEqualTo(1);
    RunResult result = RunFolder.result(folder).orElseThrow();
    assertThat(result.stop()).isEqualTo(Stop.CANCELLED);
    assertThat(RunFolder.isFinished(folder)).isFalse();
    assertThat(CommandRun.of("evaluate", folder, "--json").json().get("objective").number())
        .isCloseTo(result.objective(), within(1e-9));
  }
}
