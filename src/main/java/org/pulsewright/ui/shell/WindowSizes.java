package org.pulsewright.ui.shell;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.control.Dialog;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/** Keeps windows at their size, where JavaFX and the window managers of X11 would lose it. */
final class WindowSizes {
  private static final Duration OPENING = Duration.seconds(2);

  private WindowSizes() {}

  /**
   * Shows a resizable window. X11 may open it at its minimum size, so the minimum is set to the
   * wanted size until it has opened; {@code opened} then sets the real minimum.
   */
  static void open(Stage stage, Runnable opened) {
    setMinimum(stage, stage.getWidth(), stage.getHeight());
    PauseTransition opening = new PauseTransition(OPENING);
    opening.setOnFinished(event -> opened.run());
    stage.show();
    opening.play();
  }

  static void setMinimum(Stage stage, double width, double height) {
    stage.setMinWidth(width);
    stage.setMinHeight(height);
  }

  /** A modal dialog also takes its owner out of the maximised state (JDK-8319089). */
  static void keep(Dialog<?> dialog, Stage owner) {
    if (!(dialog.getDialogPane().getScene().getWindow() instanceof Stage own)) {
      return;
    }
    if (dialog.isResizable()) {
      own.addEventHandler(
          WindowEvent.WINDOW_SHOWN, event -> open(own, () -> setMinimum(own, 0, 0)));
    }
    if (owner.isMaximized()) {
      own.addEventHandler(
          WindowEvent.WINDOW_HIDDEN, event -> Platform.runLater(() -> owner.setMaximized(true)));
    }
  }
}
