package org.pulsewright.ui.shell;

import java.util.ArrayDeque;
import java.util.Deque;
import javafx.animation.PauseTransition;
import javafx.util.Duration;

/**
 * Work that makes the first run smooth by loading classes, styles and fonts ahead of it. It starts
 * once the window is on screen, a piece at a time, so that the window keeps answering.
 */
final class UiWarmUp {
  private static final Duration GAP = Duration.millis(120);

  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private final PauseTransition pause = new PauseTransition(GAP);

  UiWarmUp() {
    pause.setOnFinished(
        event -> {
          Runnable next = waiting.poll();
          if (next != null) {
            pause.playFromStart();
            next.run();
          }
        });
  }

  void add(Runnable task) {
    waiting.add(task);
  }

  void start() {
    pause.playFromStart();
  }

  void stop() {
    pause.stop();
  }
}
