package org.pulsewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsewright.files.io.Json;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.StepResponse;
import org.pulsewright.numerics.linalg.ComplexNumber;

class LineCommandTest {
  @TempDir Path folder;

  @Test
  void theTextGoesIntoAProblemAndTheJsonHasTheSameSamples() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("step.csv"),
            "t (ns),re,im,note\n0,0,0,off\n1,0,0\n2,0.5,-0.25\n3,1,0.125\n");
    Json json = CommandRun.of("line", table, "--step", "1ns", "--json").json();
    assertThat(json.get("step_ns").number()).isEqualTo(1);
    assertThat(json.get("delay_ns").number()).isEqualTo(1);
    assertThat(json.get("samples").items())
        .map(Json::string)
        .containsExactly("0+0j", "0.5-0.25j", "1+0.125j");

    Path problem =
        Files.writeString(
            folder.resolve("problem.toml"),
            Files.readString(Path.of("assets/examples/transmon-x.toml"))
                + "\n[[line]]\ncontrols = [\"x\", \"y\"]\n"
                + CommandRun.of("line", table, "--step", "1GS/s").out());
    assertThat(ProblemFile.load(problem).lines().get(0).response())
        .isEqualTo(
            new StepResponse.Measured(
                1,
                List.of(
                    new ComplexNumber(0, 0),
                    new ComplexNumber(0.5, -0.25),
                    new ComplexNumber(1, 0.125))));
  }
}
