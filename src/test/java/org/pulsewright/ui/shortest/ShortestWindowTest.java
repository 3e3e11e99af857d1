package org.pulsewright.ui.shortest;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.TextField;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.pulsewright.analysis.SquarePulse;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.ui.SmallProblems;
import org.pulsewright.ui.WindowTest;

class ShortestWindowTest extends WindowTest {
  private void find(String goal) {
    doFx(() -> lookup("#shortest-goal").queryAs(TextField.class).setText(goal));
    clickOn("#shortest-run");
  }

  private void open() {
    menu("find-shortest");
    targetWindow(onFx(() -> Window.getWindows().get(1)));
    awaitIdle();
  }

  private String text(String id) {
    return onFx(() -> lookup(id).queryLabeled().getText());
  }

  @Test
  void theShortestFlipBecomesARunAndItsDurationTheProblems() {
    load(ProblemFile.parse(SquarePulse.text(""), "flip.toml").spec());
    open();
    find("high");
    awaitIdle();
    assertThat(text("#shortest-warnings")).startsWith("Goal: ").contains("high");

    find("0.5");
    awaitIdle();
    double duration = selectedRun().problem().grid().duration();
    assertThat(duration).isBetween(6.25, 6.25 * 1.005);
    assertThat(figure("shortest-plot").plots().get(0).marks(Series.class).get(0).x())
        .startsWith(duration)
        .endsWith(20);
    assertThat(scratch.resolve("home/shortest")).isEmptyDirectory();

    clickOn("#shortest-use");
    awaitIdle();
    assertThat(onFx(workspace.draft()::problem).orElseThrow().grid().duration())
        .isEqualTo(duration);
  }

  @Test
  void aStoppedSearchCanBeContinued() {
    load(SmallProblems.ENDLESS.with(Keys.DURATION, "2 ns"));
    open();
    find("0.999");
    clickOn("#shortest-run");
    awaitIdle();

    assertThat(text("#shortest-run")).isEqualTo("Continue");
    assertThat(scratch.resolve("home/shortest")).isNotEmptyDirectory();
  }
}
