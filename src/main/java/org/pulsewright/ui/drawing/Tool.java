package org.pulsewright.ui.drawing;

import java.util.Locale;

/** What dragging on a lane does. */
enum Tool {
  DRAW("Draw", "Draw the control's waveform freehand"),
  DRAG("Drag", "Drag a slice, or the selection, up and down"),
  SCALE(
      "Scale",
      "Drag up or down to scale the selection, or else the whole control. With Shift, all controls."),
  SMOOTH(
      "Smooth", "Rub over the waveform to smooth it, or click the selection to smooth all of that"),
  SELECT("Select", "Select slices to drag, scale, smooth or type a value for");

  private final String title;
  private final String help;

  Tool(String title, String help) {
    this.title = title;
    this.help = help;
  }

  String title() {
    return title;
  }

  String help() {
    return help;
  }

  /** What follows "Undo". */
  String undoLabel() {
    return title.toLowerCase(Locale.ROOT) + " pulse";
  }
}
