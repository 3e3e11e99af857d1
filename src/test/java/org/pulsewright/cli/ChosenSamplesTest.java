package org.pulsewright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChosenSamplesTest {
  private static final String PROBLEM =
      """
      # The user's own comment.
      format = 1
      system = { sites = 1 }
      control = [
        { name = "x", operator = "0.5 X[1]", limit = "50 MHz" },
        { name = "y", operator = "0.5 Y[1]", limit = "50 MHz" }]
      uncertainty = [
        { name = "detuning", operator = "0.5 Z[1]", sigma = "8 MHz" },
        { name = "gain_x", scales = ["x"], sigma = "12 %" },
        { name = "gain_y", scales = ["y"], sigma = "12 %" }]
      target = { gate = "h" }
      pulse = { duration = "60 ns", slices = 20 }

      [optimize]
      objective = "sampled"
      max_iterations = 250
      """;

  @TempDir Path folder = Path.of("");

  @Test
  void theSamplesAreRecordedAndFreshOnesAgree() throws IOException {
    Path file = Files.writeString(folder.resolve("problem.toml"), PROBLEM);
    double objective =
        CommandRun.of("optimize", file, "--out", folder, "--json").json().get("objective").number();
    assertThat(Files.readString(file)).contains("own comment").containsPattern("samples = \\d+");
    assertThat(CommandRun.of("evaluate", folder, "--json").json().get("objective").number())
        .isCloseTo(objective, within(1e-12));
    double fresh =
        CommandRun.of("sample", folder, "--samples", 20_000, "--json")
            .json()
            .get("mean_error")
            .number();
    assertThat(1 - objective).isCloseTo(fresh, withinPercentage(12));
  }

  @Test
  void givenSamplesStay() throws IOException {
    Path file = Files.writeString(folder.resolve("given.toml"), PROBLEM);
    Path run = folder.resolve("run");
    CommandRun.of("optimize", file, "--out", run, "--samples", 12, "--json").json();
    assertThat(Files.readString(run.resolve("problem.toml"))).contains("samples = 12\n");
  }
}
