package org.pulsewright.ui.document;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import org.jspecify.annotations.Nullable;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.ui.shell.Feature;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.workspace.Draft;
import org.pulsewright.ui.workspace.Workspace;

/** Opening and saving, and the recovery of unsaved work. */
public final class DocumentFeature implements Feature {
  /** Read on first use, which {@link #preload} brings forward. */
  private static final class FirstExample {
    /** Quick, and with two uncertainties for the map. */
    static final StartingPoint START = StartingPoint.ofExample("hadamard-3");
  }

  private final List<Path> toOpen;
  private @Nullable Installed installed;
  private boolean workGivenUp;

  public DocumentFeature(List<Path> toOpen) {
    this.toOpen = List.copyOf(toOpen);
  }

  /** Reads the first example. Call it off the JavaFX thread, so that the window finds it ready. */
  public static StartingPoint preload() {
    return FirstExample.START;
  }

  @Override
  public void install(Shell shell) {
    RecentFiles recent = new RecentFiles(shell.preferences());
    Workspace workspace = shell.workspace();
    Document document =
        new Document(
            workspace, shell.choosers(), (what, then) -> ask(shell, what, then), recent::add);
    Recovery recovery =
        new Recovery(workspace, document, shell.preferences().folder().resolve("recovery"));
    installed = new Installed(document, recovery);
    new DocumentMenus(shell, document, recent).install(() -> quit(shell));
    shell.strips().add(new RecoveryStrip(recovery));
    shell
        .stage()
        .setOnCloseRequest(
            request -> {
              request.consume();
              quit(shell);
            });
    acceptDrops(shell, document);
    followTitle(shell, document);
    if (toOpen.isEmpty()) {
      document.begin(FirstExample.START);
    } else {
      // The features that open their own kinds of file are installed after this one.
      Platform.runLater(() -> document.open(toOpen, shell.openers(), () -> fillIfBlank(document)));
    }
  }

  private static void fillIfBlank(Document document) {
    if (document.isBlank()) {
      document.begin(FirstExample.START);
    }
  }

  /** Switches to an example, after asking about edits that would be lost. The runs stay. */
  public void load(StartingPoint start) {
    Objects.requireNonNull(installed)
        .document()
        .load("open " + start.spec().name(), start, () -> {});
  }

  /** Replaces all work, after asking about what is unsaved; then does something. */
  public void begin(StartingPoint start, Runnable then) {
    Document document = Objects.requireNonNull(installed).document();
    document.guard(
        () -> {
          document.begin(start);
          then.run();
        });
  }

  @Override
  public void close() {
    Objects.requireNonNull(installed).recovery().close(workGivenUp);
  }

  private record Installed(Document document, Recovery recovery) {}

  private void quit(Shell shell) {
    Installed parts = Objects.requireNonNull(installed);
    parts
        .document()
        .guard(
            () -> {
              workGivenUp = true;
              shell.stage().hide();
            });
  }

  private static void ask(Shell shell, String what, Consumer<Document.Answer> onAnswer) {
    ButtonType save = new ButtonType("Save", ButtonBar.ButtonData.YES);
    ButtonType discard = new ButtonType("Discard", ButtonBar.ButtonData.NO);
    Alert alert =
        shell.dress(new Alert(Alert.AlertType.NONE, what, save, discard, ButtonType.CANCEL));
    alert.setTitle("Unsaved work");
    alert.setHeaderText("Save your work first?");
    alert.getDialogPane().lookupButton(save).setId("answer-save");
    alert.getDialogPane().lookupButton(discard).setId("answer-discard");
    alert.getDialogPane().lookupButton(ButtonType.CANCEL).setId("answer-cancel");
    Map<ButtonType, Document.Answer> answers =
        Map.of(save, Document.Answer.SAVE, discard, Document.Answer.DISCARD);
    // The answer waits until the dialog is gone, since it may open another.
    alert.setOnHidden(
        event -> {
          ButtonType pressed = Objects.requireNonNullElse(alert.getResult(), ButtonType.CANCEL);
          Platform.runLater(
              () -> onAnswer.accept(answers.getOrDefault(pressed, Document.Answer.CANCEL)));
        });
    alert.show();
  }

  private static void acceptDrops(Shell shell, Document document) {
    shell
        .scene()
        .addEventHandler(
            DragEvent.DRAG_OVER,
            drag -> {
              if (drag.getDragboard().hasFiles()) {
                drag.acceptTransferModes(TransferMode.COPY);
              }
            });
    shell
        .scene()
        .addEventHandler(
            DragEvent.DRAG_DROPPED,
            drop -> {
              List<File> files = drop.getDragboard().getFiles();
              document.open(files.stream().map(File::toPath).toList(), shell.openers());
              drop.setDropCompleted(!files.isEmpty());
            });
  }

  private static void followTitle(Shell shell, Document document) {
    Draft draft = shell.workspace().draft();
    shell
        .stage()
        .titleProperty()
        .bind(
            Bindings.createStringBinding(
                () -> title(document, draft.spec()),
                document.fileProperty(),
                document.unsavedProperty(),
                draft.specProperty()));
  }

  private static String title(Document document, ProblemSpec spec) {
    String name =
        document
            .fileProperty()
            .get()
            .map(file -> String.valueOf(file.getFileName()))
            .orElse(spec.name());
    return (document.unsavedProperty().get() ? "*" : "")
        + (name.isBlank() ? "Untitled" : name)
        + " - Pulsewright";
  }
}
