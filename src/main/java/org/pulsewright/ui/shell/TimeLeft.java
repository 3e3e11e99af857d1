package org.pulsewright.ui.shell;

import javafx.scene.control.Label;
import org.pulsewright.ui.workspace.Latest;

/** The time that a slot's job still needs, from its progress so far. Short jobs show none. */
public final class TimeLeft extends Label {
  private static final double LEAST_SECONDS = 2;

  /** The pace at the start of a job says little, unless that start is long. */
  private static final double LEAST_FRACTION = 0.1;

  private static final double LONG_SECONDS = 15;
  private static final int SECONDS_PER_MINUTE = 60;

  private long began;

  TimeLeft(Latest slot) {
    getStyleClass().add("time-left");
    setMouseTransparent(true);
    visibleProperty().bind(slot.busyProperty().and(textProperty().isNotEmpty()));
    slot.busyProperty().subscribe(busy -> follow(0));
    slot.progressProperty().subscribe(fraction -> follow(fraction.doubleValue()));
  }

  /** Such as "12 s left" or "3 min left". */
  public static String text(double seconds) {
    return seconds < 2 * SECONDS_PER_MINUTE
        ? (long) Math.ceil(seconds) + " s left"
        : Math.round(seconds / SECONDS_PER_MINUTE) + " min left";
  }

  private void follow(double fraction) {
    if (fraction == 0) {
      began = System.nanoTime();
    }
    double seconds = (System.nanoTime() - began) / 1e9;
    setText(
        seconds < LEAST_SECONDS || (fraction < LEAST_FRACTION && seconds < LONG_SECONDS)
            ? ""
            : "about " + text(seconds * (1 - fraction) / fraction));
  }
}
