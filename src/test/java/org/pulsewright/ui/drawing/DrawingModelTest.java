package org.pulsewright.ui.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pulsewright.analysis.SignalProblems;
import org.pulsewright.figures.plots.RunPlots;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.text.InputException;
import org.pulsewright.ui.FxTest;
import org.pulsewright.ui.plot.Pointer.Action;
import org.pulsewright.ui.runs.PulsePane;
import org.pulsewright.ui.workspace.Workspace;

class DrawingModelTest extends FxTest {
  private static final double MHZ = Unit.MHZ.toInternal(1);

  private Workspace workspace;
  private DrawingModel model;

  @BeforeEach
  void openOnTheToffoli() {
    workspace =
        workspaceOn(Examples.spec("toffoli-30").withOrder(0).with(Keys.MAX_ITERATIONS, "3"));
    model = onFx(() -> new DrawingModel(workspace));
  }

  /** Drags on a site's lane through pairs of a time in ns and an amplitude in MHz. */
  private void stroke(Tool tool, int site, double... points) {
    doFx(
        () -> {
          List<Integer> lane = RunPlots.subplots(model.problem().orElseThrow()).get(site);
          model.toolProperty().set(tool);
          for (int i = 0; i < points.length; i += 2) {
            model.touch(
                new PulsePane.Touch(
                    i == 0 ? Action.PRESSED : Action.DRAGGED,
                    lane,
                    points[i],
                    points[i + 1] * MHZ,
                    false));
          }
          model.touch(new PulsePane.Touch(Action.RELEASED, lane, 0, 0, false));
        });
  }

  private Pulse pulse() {
    return onFx(() -> workspace.handEdits().pulse().orElseThrow());
  }

  private void assertLaneStarts(int control, double... megahertz) {
    assertThat(
            DoubleStream.of(pulse().waveform(control))
                .limit(megahertz.length)
                .map(u -> u / MHZ)
                .toArray())
        .containsExactly(megahertz, within(1e-9));
  }

  @Test
  void eachGestureIsOneUndoStep() {
    stroke(Tool.DRAW, 0, 0.1, 10, 1.1, 30, 1.6, 500);
    assertLaneStarts(0, 10, 20, 30, 100, 0);
    stroke(Tool.SCALE, 0, 0.6, 20, 0.6, 15, 0.6, 10);
    assertLaneStarts(0, 5, 10, 15, 50, 0);

    doFx(workspace.undo()::undo);
    assertLaneStarts(0, 10, 20, 30, 100, 0);
    doFx(workspace.undo()::undo);
    assertThat(onFx(() -> workspace.runs().all())).isEmpty();
  }

  @Test
  void aDragMovesTheSelectionOrElseOneSlice() {
    stroke(Tool.SELECT, 0, 1.2, 0, 0.7, 0);
    assertThat(onFx(() -> workspace.runs().all())).isEmpty();

    stroke(Tool.DRAG, 0, 0.7, 5, 9, 25);
    stroke(Tool.DRAG, 0, 2.2, 0, 2.2, -8);

    assertLaneStarts(0, 0, 20, 20, 0, -8, 0);
  }

  @Test
  void theBrushSmoothsOnlyNearThePointer() {
    stroke(Tool.DRAW, 0, 0.6, 40);
    stroke(Tool.DRAW, 0, 4.1, 40);
    stroke(Tool.SMOOTH, 0, 0.6, 0);

    assertLaneStarts(0, 10, 20, 10, 0, 0, 0, 0, 0, 40, 0);
  }

  @Test
  void theChoiceOfQuadratureCarriesOverToAnotherLane() {
    List<String> names = onFx(() -> model.controlNamesProperty().get());
    doFx(() -> model.controlProperty().set(names.indexOf("y1")));

    stroke(Tool.DRAW, 2, 0.1, 10);

    assertLaneStarts(names.indexOf("y3"), 10, 0);
  }

  @Test
  void typingSetsOrScalesAndRefusesWhatIsOutOfRange() {
    doFx(() -> model.type("10 MHz"));
    stroke(Tool.SELECT, 0, 0.6, 0);
    doFx(() -> model.type("*1.5"));

    assertThat(onFx(model::selectedValue)).isEqualTo("15 MHz");
    assertThatThrownBy(() -> doFx(() -> model.type("1 GHz")))
        .hasCauseInstanceOf(InputException.class);
    assertThatThrownBy(() -> doFx(() -> model.type("12"))).hasMessageContaining("unit");
    assertLaneStarts(0, 10, 15, 10);
  }

  @Test
  void optimisingKeepsFrozenControlsAndMovesTheOthers() {
    stroke(Tool.DRAW, 0, 0, 10, 30, 20);
    stroke(Tool.DRAW, 2, 0, -5, 30, 15);
    Pulse drawn = pulse();

    doFx(() -> model.setFrozen(0, true));
    doFx(model::optimise);
    awaitIdle(workspace);

    assertThat(pulse().waveform(0)).isEqualTo(drawn.waveform(0));
    assertThat(pulse().waveform(2)).isNotEqualTo(drawn.waveform(2));
  }

  @Test
  void plainControlsAreTypedInTheirUnitAndScaledAboutIdle() {
    workspace = workspaceOn(SignalProblems.PLAIN);
    model = onFx(() -> new DrawingModel(workspace));
    doFx(() -> model.controlProperty().set(2));
    doFx(() -> model.type("90 deg"));
    assertThat(pulse().waveform(2)).containsOnly(Math.PI / 2);
    assertThat(pulse().waveform(1)).containsOnly(0.1);
    stroke(Tool.SELECT, 1, 0.5, 0);
    doFx(() -> model.type("0.15 Phi0"));
    doFx(() -> model.type("*2"));
    assertThat(onFx(model::selectedValue)).isEqualTo("0.2 Phi0");
    assertThatThrownBy(() -> doFx(() -> model.type("0.3")))
        .hasMessageContaining("between -0.25 Phi0 and 0.25 Phi0");
  }

  @Test
  void aStrokeKeepsToTheSlew() {
    workspace = workspaceOn(SignalProblems.ONE_POLE.with(Keys.SLEW, "10 MHz / 1 ns"));
    model = onFx(() -> new DrawingModel(workspace));
    stroke(Tool.DRAW, 0, 0.1, 50, 19, 50);
    assertLaneStarts(0, 20, 40, 50, 50, 50, 50, 50, 50, 40, 20);
  }
}
