package org.pulsewright.ui.dynamics;

import java.util.function.DoubleSupplier;
import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** Moves the time cursor through the pulse. */
final class Playback {
  private static final double NANOS_PER_PULSE = 6e9;

  /** Half the screen's rate is smooth enough, and leaves the cores to other work. */
  private static final long NANOS_PER_FRAME = 30_000_000;

  private final DoubleProperty cursor;
  private final DoubleSupplier duration;
  private final BooleanProperty playing = new SimpleBooleanProperty();

  /** The duration is 0 while the pulse's dynamics are not ready, and playing then waits. */
  Playback(DoubleProperty cursor, DoubleSupplier duration) {
    this.cursor = cursor;
    this.duration = duration;
    Clock clock = new Clock();
    playing.subscribe(
        (before, on) -> {
          if (on) {
            rewindIfAtEnd();
            clock.start();
          } else {
            clock.stop();
          }
        });
  }

  BooleanProperty playingProperty() {
    return playing;
  }

  /** Pauses at a time. */
  void seek(double time) {
    playing.set(false);
    cursor.set(Math.max(0, Math.min(duration.getAsDouble(), time)));
  }

  /** Moves on by some real time, and stops at the end. */
  void advance(long nanos) {
    double end = duration.getAsDouble();
    if (end > 0) {
      cursor.set(Math.min(end, cursor.get() + end * nanos / NANOS_PER_PULSE));
      playing.set(cursor.get() < end);
    }
  }

  private void rewindIfAtEnd() {
    if (!(cursor.get() < duration.getAsDouble())) {
      cursor.set(0);
    }
  }

  private final class Clock extends AnimationTimer {
    private long last;

    @Override
    public void start() {
      last = System.nanoTime();
      super.start();
    }

    @Override
    public void handle(long frameTime) {
      long now = System.nanoTime();
      if (now - last >= NANOS_PER_FRAME) {
        advance(now - last);
        last = now;
      }
    }
  }
}
