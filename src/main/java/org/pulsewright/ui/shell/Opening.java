package org.pulsewright.ui.shell;

import java.util.ArrayList;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Parent;
import javafx.util.Duration;
import org.pulsewright.ui.workspace.Background;

/**
 * Prepares the window out of sight. The first styling, layout and painting of its charts take about
 * a second, for which a window that was already open would not answer.
 */
final class Opening {
  /** The window waits at most this long for the first figures. */
  private static final long PATIENCE_NANOS = 2_000_000_000L;

  private static final Duration POLL = Duration.millis(20);

  private final Parent root;
  private final PanelGrid grid;
  private final Background background;
  private final List<Runnable> tasks = new ArrayList<>();
  private boolean over;

  Opening(Parent root, PanelGrid grid, Background background) {
    this.root = root;
    this.grid = grid;
    this.background = background;
  }

  /** A task that comes too late, as from a dialog's plot, is dropped. */
  void add(Runnable task) {
    if (!over) {
      tasks.add(task);
    }
  }

  /**
   * Does the tasks, waits until the cards have their figures or nothing is computed, and paints.
   */
  void prepare(Runnable then) {
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    PauseTransition poll = new PauseTransition(POLL);
    Runnable check =
        () -> {
          if (background.busyProperty().get()
              && System.nanoTime() < deadline
              && !grid.cards().stream().allMatch(Card::isFilled)) {
            poll.playFromStart();
          } else {
            over = true;
            tasks.forEach(Runnable::run);
            tasks.clear();
            paint();
            then.run();
          }
        };
    poll.setOnFinished(event -> Platform.runLater(check));
    // The first pass of styles is done while the figures are computed.
    Platform.runLater(
        () -> {
          paint();
          poll.play();
        });
  }

  private void paint() {
    root.applyCss();
    root.autosize();
    root.layout();
    grid.cards().forEach(Card::paintNow);
    root.snapshot(null, null);
  }
}
