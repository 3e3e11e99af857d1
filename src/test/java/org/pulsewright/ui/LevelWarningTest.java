package org.pulsewright.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pulsewright.analysis.SquarePulse;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.spec.Section;

class LevelWarningTest extends WindowTest {
  @Test
  void aRunThatReliesOnTheCutIsWarnedOf() {
    load(
        ProblemFile.parse(SquarePulse.text(""), "ladder.toml")
            .spec()
            .with(Section.SYSTEM, "levels", "3")
            .with(Section.TARGET, "state", "2")
            .with(Section.OPTIMIZE, "starts", "1"));
    menu("menu-run");
    awaitIdle();

    assertThat(selectedRun().result().orElseThrow().warnings())
        .anyMatch(warning -> warning.startsWith("Site 1 has too few levels"));
  }
}
