package org.pulsewright.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pulsewright.cli.CommandRun;
import org.pulsewright.files.io.Json;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.SavedWork;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.ui.plot.PlotPane;
import org.pulsewright.ui.plot.Zoom;
import org.pulsewright.ui.workspace.Run;

class KeepingTest extends WindowTest {
  @Test
  void savedWorkReopensWithItsRunsAndLook() {
    designOneRun();
    doFx(() -> selectedRunNow().tickedProperty().set(true));
    menu("dark-theme");
    SavedWork before = onFx(workspace::toSaved);
    choosers.answer(scratch.resolve("work.pulsewright"));
    push(KeyCode.CONTROL, KeyCode.S);
    awaitIdle();
    assertThat(shell.stage().getTitle()).isEqualTo("work.pulsewright - Pulsewright");

    reopen();
    assertThat(lookup("#recovery").query().isVisible()).isFalse();
    menu("recent-0");
    awaitIdle();
    assertThat(onFx(workspace::toSaved)).isEqualTo(before);
    assertThat(shell.look().darkProperty().get()).isTrue();
  }

  @Test
  void quittingAsksAndWorkThatWasNeverSavedIsRecovered() {
    designOneRun();
    SavedWork before = onFx(workspace::toSaved);
    menu("quit");
    answer("#answer-cancel");
    assertThat(shell.stage().isShowing()).isTrue();

    reopen();
    clickOn("#recover");
    awaitIdle();
    assertThat(onFx(workspace::toSaved)).isEqualTo(before);

    menu("quit");
    answer("#answer-discard");
    await("the window to close", () -> !shell.stage().isShowing());
    assertThat(scratch.resolve("home/recovery")).isEmptyDirectory();
  }

  @Test
  void aSavedRunHoldsWhatOptimizeWrites() {
    Path shell = scratch.resolve("shell");
    Path window = scratch.resolve("window");
    Path file = Path.of("src/test/resources/reference/models/noise.toml");
    Json printed =
        CommandRun.of("optimize", file, "--max-iterations", 3, "--out", shell, "--json").json();
    load(ProblemFile.read(file).spec().with(Keys.MAX_ITERATIONS, "3"));
    clickOn("#run");
    awaitIdle();

    choosers.answer(window);
    menu("save-run");
    awaitIdle();

    Json saved = Json.read(window.resolve("result.json"));
    assertThat(window.toFile().list()).containsExactlyInAnyOrder(shell.toFile().list());
    assertThat(saved.keys())
        .contains("noise_error")
        .isEqualTo(Json.read(shell.resolve("result.json")).keys());
    assertThat(saved.get("mean_error_samples").whole()).isEqualTo(2000);
    assertThat(saved.get("mean_error").number())
        .isCloseTo(printed.get("mean_error").number(), withinPercentage(15));
  }

  @Test
  void aPlotIsZoomedMaximisedAndExported() {
    designOneRun();
    clickOn("#convergence-objective");
    awaitIdle();
    PlotPane curve = lookup("#convergence").query();
    double first = 1 - selectedRun().history().get(0).estimate();
    double last = 1 - selectedRun().history().get(8).estimate();
    drag(onFx(() -> curve.toScreen(0, 0, 2, first)))
        .dropTo(onFx(() -> curve.toScreen(0, 0, 6, last)));
    Zoom zoom = onFx(() -> curve.zoomProperty().get().orElseThrow());
    assertThat(zoom.xMax()).isCloseTo(6, within(0.1));
    assertThat(zoom.yMin()).isCloseTo(last, withinPercentage(10));

    clickOn("#pulse-maximise");
    awaitIdle();
    assertThat(lookup("#convergence").tryQuery()).isEmpty();

    choosers.answer(scratch.resolve("pulse.svg"));
    doFx(() -> lookup("#pulse-export").queryAs(MenuButton.class).getItems().get(1).fire());
    awaitIdle();
    assertThat(scratch.resolve("pulse.svg")).content().contains("<svg", "Time (ns)");

    type(KeyCode.ESCAPE);
    assertThat(lookup("#convergence").tryQuery()).isPresent();
  }

  private Run selectedRunNow() {
    return workspace.runs().selected().orElseThrow();
  }

  private void answer(String button) {
    await("the question", () -> lookup(button).tryQuery().isPresent());
    doFx(lookup(button).queryButton()::fire);
    awaitIdle();
  }

  private void designOneRun() {
    load(SmallProblems.QUBIT.with(Keys.MAX_ITERATIONS, "10"));
    clickOn("#run");
    awaitIdle();
  }

  private void reopen() {
    closeWindow();
    openWindow();
    awaitIdle();
  }
}
