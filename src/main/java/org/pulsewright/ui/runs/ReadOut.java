package org.pulsewright.ui.runs;

import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.text.Numbers;
import org.pulsewright.ui.plot.PlotPane;
import org.pulsewright.ui.plot.Pointer;
import org.pulsewright.ui.workspace.Messages;

/** Tells in the status bar where the pointer is on a plot. */
final class ReadOut {
  private static final int DIGITS = 3;

  private ReadOut() {}

  static void install(PlotPane pane, Messages messages) {
    pane.addPointerListener(
        pointer -> {
          if (pointer.action() == Pointer.Action.EXITED) {
            messages.status("");
          } else {
            pane.figureProperty()
                .get()
                .ifPresent(figure -> messages.status(text(figure.plots().get(0), pointer)));
          }
        });
  }

  private static String text(Plot plot, Pointer pointer) {
    Axis y = plot.subplots().get(pointer.subplot()).y();
    return value(plot.x(), pointer.x()) + ",  " + value(y, pointer.y());
  }

  private static String value(Axis axis, double at) {
    return (axis.name() + ": " + Numbers.rounded(at, DIGITS) + " " + axis.unit()).strip();
  }
}
