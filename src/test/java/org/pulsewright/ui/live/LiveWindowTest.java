package org.pulsewright.ui.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pulsewright.figures.spec.Figure;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.ui.SmallProblems;
import org.pulsewright.ui.WindowTest;
import org.pulsewright.ui.workspace.Run;

class LiveWindowTest extends WindowTest {
  @Test
  void aSliderRedesignsThePulseInOneUndoStepAndKeepKeepsIt() {
    load(SmallProblems.QUBIT);
    clickOn("#live");
    awaitIdle();
    Figure pulse = figure("pulse");
    Figure map = figure("map");

    drag("#slider-duration").moveBy(10, 0).dropBy(15, 0);
    awaitIdle();
    ProblemSpec dragged = onFx(workspace.draft()::spec);
    assertThat(dragged.resolve().grid().duration()).isGreaterThan(70);
    assertThat(selectedRun().spec()).isEqualTo(dragged);
    assertThat(figure("pulse")).isNotEqualTo(pulse);
    assertThat(figure("map")).isNotEqualTo(map);
    assertThat(names()).containsExactly("Live");

    clickOn("#keep");
    assertThat(names()).containsExactly("Order 1");
    push(KeyCode.CONTROL, KeyCode.Z);
    awaitIdle();
    assertThat(onFx(workspace.draft()::spec)).isEqualTo(SmallProblems.QUBIT);
  }

  @Test
  void aDraggedLabelRedesignsThePulseAndOneUndoLeavesNoRun() {
    load(SmallProblems.QUBIT);
    clickOn("#run");
    clickOn("#fold-uncertainties");
    awaitIdle();
    Run designed = selectedRun();
    clickOn("#live");

    drag("#uncertainty-1-sigma-label").moveBy(15, 0).dropBy(25, 0);
    awaitIdle();
    ProblemSpec dragged = onFx(workspace.draft()::spec);
    assertThat(selectedRun().problem().uncertainties())
        .isEqualTo(dragged.resolve().uncertainties())
        .isNotEqualTo(designed.problem().uncertainties());
    assertThat(selectedRun().pulse()).isNotEqualTo(designed.pulse());
    assertThat(names()).containsExactly("Order 1", "Live");

    push(KeyCode.CONTROL, KeyCode.Z);
    awaitIdle();
    assertThat(onFx(workspace.draft()::spec)).isEqualTo(SmallProblems.QUBIT);
    assertThat(names()).containsExactly("Order 1");
  }

  @Test
  void aLargeProblemSaysSoAndLeavesRunEnabled() {
    load(Examples.spec("cccnot-100"));
    assertThat(lookup("#live-too-large").query().isVisible()).isFalse();
    clickOn("#live");
    drag("#slider-limit").dropBy(20, 0);
    awaitIdle();

    assertThat(lookup("#live-too-large").query().isVisible()).isTrue();
    assertThat(lookup("#run").query().isDisabled()).isFalse();
    assertThat(names()).isEmpty();
  }

  private List<String> names() {
    return onFx(() -> workspace.runs().all().stream().map(Run::name).toList());
  }
}
