package org.pulsewright.ui.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.scene.control.TextField;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsewright.files.example.ExampleRuns;
import org.pulsewright.files.example.Template;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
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
    assertThat(lookup("#template-outcome").queryLabeled().getText()).contains("t2", "2·T1", "1 ms");

    answer("t2", "50 µs");
    answer("anharmonicity", "300 MHz");
    clickOn("#template-create");
    await("the run", () -> !workspace.optimiser().isIdle());

    assertThat(onFx(workspace.draft()::spec).evaluated().get(Keys.STRENGTH)).isEqualTo("-300 MHz");
    doFx(workspace.optimiser()::stop);
  }

  @Test
  void electronicsAreTickedAndEitherChoiceShowsItsStoredPulse() {
    openDialog("new");
    clickOn("#template-nv-centre");
    clickOn("#template-create");
    targetWindow(shell.stage());
    await("the stored pulse", () -> !workspace.runs().all().isEmpty());
    awaitIdle();
    assertThat(selectedRun().name()).isEqualTo("Example");
    assertThat(selectedRun().problem().lines()).isNotEmpty();

    openDialog("new");
    answer("q", "not a number");
    clickOn("#template-electronics");
    clickOn("#template-create");
    targetWindow(shell.stage());
    awaitIdle();
    assertShowsStoredPulseOf("nv-centre");
  }

  @Test
  void aUsersOwnTemplateHasAFormAndIsRememberedUntilItIsRemoved(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("ours.toml");
    Files.writeString(
        file, Examples.text("coupled-transmons").replace("Coupled transmons", "Ours"));
    openDialog("new");
    choosers.answer(file);
    clickOn("#template-add");
    awaitIdle();
    answer("detuning", "50 MHz");
    awaitIdle();
    assertThat(lookup("#derived-drive").queryLabeled().getText()).isEqualTo("40 MHz");
    clickOn("#template-create");
    await("the run", () -> !workspace.optimiser().isIdle());
    doFx(workspace.optimiser()::stop);
    awaitIdle();
    ProblemSpec made = onFx(workspace.draft()::spec);
    assertThat(made.name()).isEqualTo("Ours: CNOT");
    assertThat(made.parameters()).containsEntry("detuning", "50 MHz");

    Files.delete(file);
    openDialog("new");
    assertThat(lookup("#template-outcome").queryLabeled().getText()).contains("ours.toml");
    assertThat(lookup("#template-create").queryButton().isDisabled()).isTrue();
    clickOn("#template-remove");
    assertThat(lookup(".template").queryAll()).hasSize(Template.bundled().size() + 1);
    assertThat(new OwnTemplates(shell.preferences()).paths()).isEmpty();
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
            Examples.ids().stream()
                .filter(id -> Examples.spec(id).parameters().isEmpty())
                .toList());
    assertThat(Template.bundled()).allMatch(template -> Schematic.all().containsKey(template.id()));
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
