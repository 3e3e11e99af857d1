package org.pulsewright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.files.io.Json;
import org.pulsewright.files.run.RunFolder;

/** A constant drive Ω at the offset δ inverts a qubit with F = sin²(π·R·T)·Ω²/R², R² = Ω² + δ². */
class SetOptionTest {
  @TempDir private Path scratch;
  private Path problem;
  private Path pulse;

  @BeforeEach
  void write() throws IOException {
    problem =
        Files.writeString(
            scratch.resolve("p.toml"),
            """
            [parameters]
            offset = "0 MHz"
            note = 1
            [system]
            sites = 1
            [[drift]]
            operator = "Z[1]"
            strength = "offset / 2"
            [[control]]
            name = "x"
            operator = "0.5 X[1]"
            limit = "50 MHz"
            [target]
            state = "1"
            [pulse]
            duration = "10.2 ns"
            rate = "200 MS/s"
            """);
    pulse = Files.writeString(scratch.resolve("u.csv"), "time (ns),x (MHz)\n0,40\n5,40\n");
  }

  @Test
  void evaluateFollowsRabisFormula() {
    Json result =
        CommandRun.of("evaluate", problem, pulse, "--set", "offset=30MHz", "--json").json();
    assertThat(result.get("fidelity").number()).isCloseTo(0.64, within(1e-12));
  }

  @Test
  void theRunFolderHoldsTheValue() {
    Path run = scratch.resolve("run");
    CommandRun.of("optimize", problem, "--out", run, "--set", "offset=3MHz", "--json").json();
    CommandRun.of("optimize", run, "--out", run, "--resume", "--set", "note=2", "--json").json();
    assertThat(RunFolder.read(run).spec().parameters())
        .isEqualTo(Map.of("offset", "3MHz", "note", "2"));
    assertThat(CommandRun.of("optimize", problem, "--out", run, "--resume").err())
        .contains("cannot be resumed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ofset=1MHz | --set: There is no parameter "ofset". Did you mean "offset"?
          offset=3 | --set: offset: Expected a frequency such as 0 MHz, but "3" is a plain number
          offset=2*offset | offset → offset
          offset= | --set: offset: The value is empty
          offset | --set: Expected NAME=VALUE
          """)
  void aBadValueNamesTheFlag(String assignment, String words) {
    CommandRun run = CommandRun.of("evaluate", problem, pulse, "--set", assignment);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(words);
  }
}
