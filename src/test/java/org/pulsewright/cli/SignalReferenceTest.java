package org.pulsewright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.files.io.Json;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Specs;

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

  @Test
  void aMapAndSamplesOfAPlainParameterHaveNoUnit(@TempDir Path folder) throws IOException {
    Path problem = FOLDER.resolve("nonlinear.toml");
    Path pulse = FOLDER.resolve("nonlinear.csv");
    Path table = folder.resolve("table.csv");
    Json map =
        CommandRun.of(
                "map",
                problem,
                pulse,
                "--x",
                "p",
                "--range",
                "0.02",
                "--points",
                "3",
                "--at",
                "gain=-4%",
                "--out",
                table,
                "--json")
            .json();
    assertThat(map.get("area_unit").string()).isEmpty();
    List<String> rows = Files.readAllLines(table);
    assertThat(rows.get(0)).isEqualTo("p,fidelity");
    assertThat(Double.parseDouble(rows.get(3).replace("0.02,", "")))
        .isCloseTo(
            Json.read(FOLDER.resolve("expected.json")).get("nonlinear").get("fidelity_at").number(),
            within(1e-5));
    CommandRun.of("sample", problem, pulse, "--samples", "2", "--out", table, "--force");
    assertThat(Files.readAllLines(table).get(0)).isEqualTo("p,gain (%),error");
  }

  @Test
  void aRunKeepsItsResultThoughSomeSamplesHaveNoDynamics(@TempDir Path scratch) {
    Path file = scratch.resolve("wide.toml");
    // It is so small that its mean error is always tried, however fast the run.
    ProblemFile.write(
        file,
        Specs.change(
            Specs.PAIR.remove(Section.DECOHERENCE, 0),
            "system.sites=1 & target.gate=x & pulse.step=20 ns & parameters.tau=1 ns & line.controls=x &"
                + " line.response=1 - exp(-t / tau) & uncertainty.operator= & uncertainty.parameter=tau & uncertainty.sigma=1 ns"));
    Json result =
        CommandRun.of(
                "optimize",
                file,
                "--out",
                scratch.resolve("run"),
                "--max-iterations",
                3,
                "--starts",
                1,
                "--json")
            .json();
    assertThat(result.get("fidelity").number()).isPositive();
    assertThat(result.get("warnings").items().stream().map(Json::string))
        .anyMatch(warning -> warning.contains("There is no mean error"));
  }
}
