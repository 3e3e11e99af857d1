package org.pulsewright.ui.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.scene.control.TextField;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.ui.WindowTest;

class LibraryWindowTest extends WindowTest {
  private void open() {
    menu("library");
    await("the dialog", () -> Window.getWindows().size() == 2);
    targetWindow(onFx(() -> Window.getWindows().get(1)));
    awaitIdle();
  }

  private void fill(String field, String text) {
    doFx(() -> lookup(field).queryAs(TextField.class).setText(text));
    awaitIdle();
  }

  private String text(String id) {
    return onFx(() -> lookup(id).queryLabeled().getText());
  }

  @Test
  void aPulseThatDoesNotFitIsAddedWithTheDurationOnOffer() {
    ProblemSpec spec = Examples.spec("transmon-x").with(Keys.DURATION, "20 ns");
    load(spec);
    open();
    fill("#library-angle", "half");
    assertThat(text("#library-notes")).startsWith("Angle:");
    fill("#library-angle", "180");
    clickOn("CORPSE");
    awaitIdle();

    // 780° at 80 MHz take 27.1 ns, and the segments come in thirteenths.
    assertThat(text("#library-notes")).contains("limit");
    assertThat(text("#library-offer")).isEqualTo("Use 32.5 ns");
    assertThat(onFx(() -> lookup("#library-add").query().isDisabled())).isTrue();

    clickOn("#library-offer");
    awaitIdle();
    clickOn("#library-add");
    awaitIdle();

    assertThat(selectedRun().name()).isEqualTo("CORPSE 180°");
    assertThat(selectedRun().pulse().grid()).isEqualTo(new TimeGrid(32.5, 65));
    assertThat(onFx(workspace.draft()::spec)).isEqualTo(spec);
  }

  @Test
  void anOptimisationStartsFromThePulse() {
    load(Examples.spec("transmon-x").with(Keys.MAX_ITERATIONS, "0"));
    open();
    clickOn("#library-optimise");
    awaitIdle();

    assertThat(selectedRun().result()).isPresent();
    assertThat(Unit.MHZ.fromInternal(selectedRun().pulse().at(0, 7))).isCloseTo(10, within(1e-9));
  }
}
