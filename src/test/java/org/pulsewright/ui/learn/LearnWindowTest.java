package org.pulsewright.ui.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.files.run.SavedWork;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.ui.WindowTest;
import org.pulsewright.ui.workspace.Run;

class LearnWindowTest extends WindowTest {
  @Test
  void aLessonGivesUnsavedWorkBackEvenFromTheMiddleOfARun() {
    ProblemSpec mine = Examples.spec("transmon-x").with(Keys.TITLE, "Mine");
    Problem problem = mine.resolve();
    load(mine);
    Run run = onFx(() -> workspace.runs().add("Kept", mine, problem, Pulse.zero(problem)));
    SavedWork before = onFx(workspace::toSaved);

    menu("lesson-orders");
    type(KeyCode.PAGE_DOWN, 2);
    assertThat(onFx(workspace::toSaved)).isEqualTo(before);
    clickOn("#lesson-end");
    awaitIdle();

    assertThat(onFx(() -> List.copyOf(workspace.runs().all()))).containsExactly(run);
    assertThat(onFx(workspace.draft()::spec)).isEqualTo(mine);
    assertThat(onFx(shell.sideShownProperty()::get)).isTrue();
  }

  @Test
  void presentationModeEnlargesTheText() {
    Labeled run = lookup("#run").queryLabeled();
    double usual = onFx(() -> run.getFont().getSize());

    menu("presentation");
    awaitIdle();

    assertThat(onFx(() -> run.getFont().getSize())).isCloseTo(1.4 * usual, within(0.1));
  }
}
