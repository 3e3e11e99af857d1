package org.pulsewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.files.io.TextFile;
import org.pulsewright.files.problem.Examples;

class MainTest {
  @Test
  void helpListsTheCommandsAndEachHasItsOwn() {
    CommandRun help = CommandRun.of("--help");
    assertThat(help.status()).isZero();
    for (String command : Main.COMMANDS) {
      assertThat(help.out()).contains("  " + command + " ");
      CommandRun own = CommandRun.of(command, "--help");
      assertThat(own.status()).isZero();
      assertThat(own.out()).contains("Usage: pulsewright " + command, "--json");
    }
  }

  @Test
  void tellsItsVersion() {
    assertThat(CommandRun.of("--version").out()).startsWith("Pulsewright ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "optimise | Did you mean \"optimize\"",
        "missing.toml | no such file",
        "optimize p.toml | --out",
        "optimize p.toml --out d --time-limt 3s | Did you mean --time-limit",
        "evaluate missing.toml u.csv | Cannot read missing.toml",
        "evaluate p.toml u.csv --threads 0 | --threads: Must be at least 1",
        "examples tofoli-30 | Did you mean \"toffoli-30\""
      })
  void badInputExitsWithTwoAndNoStackTrace(String line, String message) {
    CommandRun run = CommandRun.of((Object[]) line.split(" ", -1));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message).doesNotContain("Exception", "\tat ");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aTemplateTakesNumbersAndAnExampleGivesItsPulse() {
    assertThat(CommandRun.of("examples", "transmon", "--set", "anharmonicity=-300MHz").out())
        .contains("anharmonicity = \"-300 MHz\"  # Anharmonicity", "\"-abs(anharmonicity)\"");
    assertThat(CommandRun.of("examples", "--json").json().get("templates").get("nmr").keys())
        .containsExactly("j", "rf", "offset", "spread", "t2");
    assertThat(CommandRun.of("examples", "ghz-4", "--set", "j=1MHz").err())
        .contains("ghz-4", "template", "spin-chain");
    assertThat(CommandRun.of("examples", "transmon-x", "--pulse").out().lines()).hasSize(101);
    assertThat(CommandRun.of("examples", "nmr", "--set", "j=100Hz").out())
        .doesNotContain("[[line]]");
    assertThat(CommandRun.of("examples", "assets/examples/nmr.toml", "--set", "q=50").out())
        .contains("[[line]]", "q = 50");
    assertThat(
            CommandRun.of("examples", "transmon", "--set", "electronics=1", "--pulse")
                .out()
                .lines())
        .hasSize(102);
    assertThat(CommandRun.of("examples", "transmon", "--set", "cutoff=1GHz", "--pulse").err())
        .contains("Leave out --set");
  }

  @Test
  void anExampleIsWrittenOutButNotOverAnotherFile(@TempDir Path folder) {
    Path file = folder.resolve("x.toml");
    assertThat(CommandRun.of("examples", "--json").json().get("examples").keys())
        .isEqualTo(Examples.ids());
    assertThat(CommandRun.of("examples", "transmon-x", "--out", file).status()).isZero();
    assertThat(CommandRun.of("examples", "toffoli-30", "--out", file).status()).isEqualTo(2);
    assertThat(TextFile.read(file)).isEqualTo(Examples.text("transmon-x"));
  }
}
