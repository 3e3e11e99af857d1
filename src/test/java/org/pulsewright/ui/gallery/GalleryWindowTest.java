package org.pulsewright.ui.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.scene.control.TextField;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.pulsewright.files.example.ExampleRuns;
import org.pulsewright.files.example.Templates;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.ui.WindowTest;
import org.pulsewright.ui.plot.PlotPane;
import org.pulsewright.ui.workspace.Run;

class GalleryWindowTest extends WindowTest {
  @Test
  void theFirstWindowAndAnExampleShowAPulseAndItsMapWithNothingUnsaved() {
    closeWindow();
    openWindow(true);
    awaitIdle();
    assertShowsStoredPulseOf("hadamard-3");

    openDialog("gallery");
    clickOn("#tile-transmon-x");
    targetWindow(shell.stage());
    awaitIdle();

    assertShowsStoredPulseOf("transmon-x");
  }

  @Test
  void aTemplateNamesABadNumberAndDesignsForAGoodOne() {
    openDialog("new");
    clickOn("#template-transmon");
    answer("t2", "1 ms");
    clickOn("#template-create");
    awaitIdle();
    assertThat(lookup("#template-outcome").queryLabeled().getText())
        .contains("T2", "twice T1", "1 ms");

    answer("t2", "50 µs");
    answer("anharmonicity", "300 MHz");
    clickOn("#template-create");
    await("the run", () -> !workspace.optimiser().isIdle());

    assertThat(onFx(workspace.draft()::spec).get(Keys.STRENGTH)).isEqualTo("-300 MHz");
    doFx(workspace.optimiser()::stop);
  }

  @Test
  void theBlankProblemIsValidAndGetsAPulse() {
    openDialog("new");
    clickOn("#template-blank");
    clickOn("#template-create");
    targetWindow(shell.stage());
    await("the run", () -> !workspace.runs().all().isEmpty());
    awaitIdle();

    assertThat(selectedRun().problem().uncertainties()).isEmpty();
    assertThat(selectedRun().result().orElseThrow().fidelity()).isGreaterThan(1 - 1e-6);
  }

  @Test
  void aWindowThatWaitsForItsFiguresOpensWithThem() {
    closeWindow();
    CompletableFuture<Boolean> drawn = new CompletableFuture<>();
    doFx(
        () -> {
          createWindow();
          shell
              .stage()
              .setOnShown(
                  event ->
                      drawn.complete(
                          ((PlotPane) shell.scene().lookup("#pulse"))
                              .figureProperty()
                              .get()
                              .isPresent()));
          shell.showWhenDrawn();
        });

    assertThat(drawn).succeedsWithin(1, TimeUnit.MINUTES).isEqualTo(true);
  }

  @Test
  void everyExampleHasAPictureAsATemplateOrInTheGallery() {
    List<GalleryEntry> entries = GalleryEntry.all();
    assertThat(entries)
        .allMatch(entry -> entry.picture().getWidth() > 0 && entry.sentence().endsWith("."))
        .extracting(GalleryEntry::id)
        .containsExactlyInAnyOrderElementsOf(
            Examples.ids().stream().filter(id -> Templates.find(id).isEmpty()).toList());
    assertThat(Templates.ALL).allMatch(template -> Schematic.all().containsKey(template.id()));
  }

  private void assertShowsStoredPulseOf(String id) {
    List<Run> runs = onFx(() -> List.copyOf(workspace.runs().all()));
    assertThat(runs)
        .extracting(Run::pulse)
        .containsExactly(ExampleRuns.read(id).orElseThrow().pulse());
    assertThat(onFx(workspace.draft()::spec)).isEqualTo(Examples.spec(id));
    assertThat(figure("pulse").plots()).isNotEmpty();
    assertThat(figure("map").plots()).isNotEmpty();
    assertThat(shell.stage().getTitle()).doesNotStartWith("*");
  }

  private void openDialog(String item) {
    menu(item);
    await("the dialog", () -> Window.getWindows().size() == 2);
    targetWindow(onFx(() -> Window.getWindows().get(1)));
    awaitIdle();
  }

  private void answer(String key, String text) {
    doFx(() -> lookup("#answer-" + key).queryAs(TextField.class).setText(text));
  }
}
