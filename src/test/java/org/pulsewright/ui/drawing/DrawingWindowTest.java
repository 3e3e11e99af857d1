package org.pulsewright.ui.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.pulsewright.figures.spec.Figure;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.ui.WindowTest;
import org.pulsewright.ui.dynamics.DynamicsFeature;
import org.pulsewright.ui.runs.PulsePane;
import org.pulsewright.ui.runs.RunsFeature;

class DrawingWindowTest extends WindowTest {
  private String fidelity() {
    awaitIdle();
    return onFx(() -> lookup("#status-fidelity").queryAs(Label.class).getText());
  }

  private Pulse onTheSphere() {
    return onFx(
        () ->
            shell
                .feature(DynamicsFeature.class)
                .model()
                .motionsProperty()
                .get()
                .get(0)
                .run()
                .pulse());
  }

  private Point2D onTheLane(double time, double megahertz) {
    PulsePane pane = shell.feature(RunsFeature.class).pulsePane();
    return onFx(() -> pane.toScreen(0, time, Unit.MHZ.toInternal(megahertz)));
  }

  @Test
  void drawingChangesTheFidelityUndoBringsItBackAndAFrozenRunFollows() {
    load(Examples.spec("transmon-x").with(Keys.MAX_ITERATIONS, "2"));
    clickOn("#tab-dynamics")
        .clickOn("#edit-pulse")
        .clickOn("#slice-value")
        .write("10 MHz")
        .type(KeyCode.ENTER);
    String square = fidelity();
    Pulse before = selectedRun().pulse();
    Figure map = figure("map");
    assertThat(square).contains("0.99");

    moveTo(onTheLane(10, 50)).press(MouseButton.PRIMARY).moveTo(onTheLane(15, 50));

    assertThat(fidelity()).isNotEqualTo(square);
    assertThat(figure("map")).isNotSameAs(map);
    assertThat(Unit.MHZ.fromInternal(onTheSphere().at(0, 25))).isCloseTo(50, within(3.0));

    moveTo(onTheLane(20, 30)).release(MouseButton.PRIMARY);
    menu("undo");

    assertThat(fidelity()).isEqualTo(square);
    assertThat(onTheSphere()).isEqualTo(before);

    clickOn("#freeze").clickOn("#freeze-0");
    doFx(lookup("#optimise-edited").queryButton()::fire);
    awaitIdle();

    assertThat(selectedRun().frozen()).containsExactly(0);
  }
}
