package org.pulsewright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsewright.files.io.Json;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;

/** The commands on problems with general targets, time dependence, loss and noise. */
class ModelCommandsTest {
  private static final Path MODELS = Path.of("src/test/resources/reference/models");
  private static final Json EXPECTED = Json.read(MODELS.resolve("expected.json"));

  @TempDir Path folder;

  static List<String> names() {
    return EXPECTED.keys();
  }

  private void copy(String name) throws IOException {
    Files.copy(MODELS.resolve(name + ".toml"), folder.resolve("problem.toml"));
    Files.copy(MODELS.resolve(name + ".csv"), folder.resolve("pulse.csv"));
  }

  @ParameterizedTest
  @MethodSource("names")
  void evaluateAndMapGiveTheReferenceValues(String name) throws IOException {
    copy(name);
    Json expected = EXPECTED.get(name);
    Json json = CommandRun.of("evaluate", folder, "--json").json();

    assertThat(json.has("phases")).isEqualTo(name.startsWith("phases"));
    assertThat(json.has("noise_error")).isEqualTo(expected.has("noise_error"));
    assertThat(json.has("expectation")).isEqualTo(expected.has("expectation"));
    if (expected.has("expectation")) {
      assertThat(json.get("expectation").number())
          .isCloseTo(expected.get("expectation").number(), within(1e-9));
    }
    for (String noise :
        json.has("noise_error") ? expected.get("noise_error").keys() : List.<String>of()) {
      assertThat(json.get("noise_error").get(noise).number())
          .isCloseTo(expected.get("noise_error").get(noise).number(), withinPercentage(0.1));
    }
    Json map =
        CommandRun.of(
                "map",
                folder,
                "--x",
                "eps1",
                "--range",
                "3MHz:3.000001MHz",
                "--at",
                "eps2=-2MHz",
                "--points",
                2,
                "--json")
            .json();
    assertThat(map.get("min_fidelity").number())
        .isCloseTo(expected.get("fidelity at eps1=3MHz eps2=-2MHz").number(), within(1e-6));
    assertThat(map.get("noise_left_out").items().isEmpty()).isNotEqualTo(json.has("noise_error"));
  }

  @Test
  void optimizeReportsTheMeanErrorOfSampleAndKeepsItsDetails() throws IOException {
    copy("phases");
    Json result =
        CommandRun.of("optimize", folder, "-o", folder, "--resume", "--max-iterations", 0, "--json")
            .json();
    Json sampled =
        CommandRun.of(
                "sample", folder, "--samples", result.get("mean_error_samples").whole(), "--json")
            .json();
    Json stored = Json.read(folder.resolve("result.json"));

    assertThat(result.get("mean_error").number())
        .isEqualTo(stored.get("mean_error").number())
        .isCloseTo(
            sampled.get("mean_error").number(), within(result.get("mean_error_se").number()));
    assertThat(result.get("needed_bandwidth_hz").number())
        .isEqualTo(stored.get("needed_bandwidth_hz").number());
    assertThat(stored.get("phases").items())
        .hasSameSizeAs(result.get("phases").items())
        .isNotEmpty();
  }

  @Test
  void aRunWithOtherNoiseCannotBeResumed() throws IOException {
    copy("noise");
    ProblemSpec spec = ProblemFile.read(folder.resolve("problem.toml")).spec();
    Path louder = folder.resolve("louder.toml");
    ProblemFile.write(louder, spec.with(new Place(Section.NOISE, 0, "sigma"), "7 MHz"));

    assertThat(CommandRun.of("optimize", louder, "-o", folder, "--resume").err())
        .contains("differs from this one in the noise");
  }
}
