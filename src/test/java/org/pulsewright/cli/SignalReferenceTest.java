package org.pulsewright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.files.io.Json;

/** Lines, formulas and uncertain parameters, against an independent simulator. */
class SignalReferenceTest {
  private static final Path FOLDER = Path.of("src/test/resources/reference/signals");

  @ParameterizedTest
  @ValueSource(strings = {"parameters", "nonlinear", "line", "measured", "iq"})
  void evaluateGivesTheReferenceFidelity(String name) {
    Json expected = Json.read(FOLDER.resolve("expected.json")).get(name);
    List<Object> command =
        new ArrayList<>(
            List.of(
                "evaluate",
                FOLDER.resolve(name + ".toml"),
                FOLDER.resolve(name + ".csv"),
                "--json"));
    assertThat(CommandRun.of(command.toArray()).json().get("fidelity").number())
        .isCloseTo(expected.get("fidelity").number(), within(1e-8));

    for (String error : List.of("p", "gain")) {
      command.addAll(List.of("--at", error + "=" + expected.get("at").get(error).string()));
    }
    assertThat(CommandRun.of(command.toArray()).json().get("fidelity").number())
        .isCloseTo(expected.get("fidelity_at").number(), within(1e-8));
  }
}
