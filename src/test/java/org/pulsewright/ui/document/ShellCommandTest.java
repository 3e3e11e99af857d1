package org.pulsewright.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.ui.SmallProblems;

@DisabledOnOs(OS.WINDOWS)
class ShellCommandTest {
  @TempDir Path folder;

  @Test
  void powerShellGetsTheProblemAsOneLiteralString() {
    ProblemSpec spec = SmallProblems.QUBIT.with(Keys.TITLE, "It's ‘$HOME’");
    assertThat(ShellCommand.forPowerShell("C:\\O'Neil\\pulsewright-cli.exe", spec))
        .contains("It''s ‘‘$HOME’’", "& 'C:\\O''Neil\\pulsewright-cli.exe' optimize $problem")
        .doesNotContain("<<", "/dev/stdin");
  }

  @Test
  void aShellPassesOnTheProblemAsItStands() throws Exception {
    ProblemSpec spec = SmallProblems.QUBIT.with(Keys.TITLE, "-PROBLEM's $(echo a) `echo b` $HOME");
    Path program = Files.writeString(folder.resolve("my program"), "#!/bin/sh\necho \"$@\"\ncat\n");
    assertThat(program.toFile().setExecutable(true)).isTrue();

    Process shell =
        new ProcessBuilder("sh", "-c", ShellCommand.forPosixShell(program.toString(), spec))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .isEqualTo(
            "optimize /dev/stdin --out problem-s-echo-a-echo-b-home\n" + ProblemFile.text(spec));
  }
}
