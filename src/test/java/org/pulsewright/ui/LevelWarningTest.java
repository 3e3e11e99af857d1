package org.pulsewright.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pulsewright.analysis.SquarePulse;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.spec.Keys;

class LevelWarningTest extends WindowTest {
  @Test
  void aRunThatReliesOnTheCutIsWarnedOf() {
    load(
        ProblemFile.parse(SquarePulse.text(""), "ladder.toml")
            .spec()
            .with(Keys.LEVELS, "3")
            .with(Keys.STATE, "2")
            .with(Keys.STARTS, "1"));
    menu("menu-run");
    awaitIdle();

    assertThat(selectedRun().result().orElseThrow().warnings())
        .anyMatch(warning -> warning.startsWith("Site 1 has too few levels"));
  }
}
