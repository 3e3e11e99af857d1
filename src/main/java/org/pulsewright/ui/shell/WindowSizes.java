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
   * Shows a resizable window, which may open at its least size whatever size it asks for. So its
   * present size is its least until it has opened, and {@code opened} then sets the true one.
   */
  static void open(Stage stage, Runnable opened) {
    setLeast(stage, stage.getWidth(), stage.getHeight());
    PauseTransition opening = new PauseTransition(OPENING);
    opening.setOnFinished(event -> opened.run());
    stage.show();
    opening.play();
  }

  static void setLeast(Stage stage, double width, double height) {
    stage.setMinWidth(width);
    stage.setMinHeight(height);
  }

  /** A modal dialog also takes its owner out of the maximised state (JDK-8319089). */
  static void keep(Dialog<?> dialog, Stage owner) {
    if (!(dialog.getDialogPane().getScene().getWindow() instanceof Stage own)) {
      return;
    }
    if (dialog.isResizable()) {
      own.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> open(own, () -> setLeast(own, 0, 0)));
    }
    if (owner.isMaximized()) {
      own.addEventHandler(
          WindowEvent.WINDOW_HIDDEN, event -> Platform.runLater(() -> owner.setMaximized(true)));
    }
  }
}
