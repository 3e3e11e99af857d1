package org.pulsewright.ui.inspect;

import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import org.pulsewright.ui.plot.PlotPane;
import org.pulsewright.ui.plot.Pointer;

/** A label that floats beside the pointer over a plot. */
final class PointerLabel extends Label {
  private static final double GAP = 14;

  private PointerLabel() {}

  /** Lets a pane show some text, unless that is empty, for each place of the pointer. */
  static void install(PlotPane pane, Function<Pointer, String> text) {
    PointerLabel label = new PointerLabel();
    label.setId(pane.getId() + "-read-out");
    label.getStyleClass().add("read-out");
    label.setManaged(false);
    label.setMouseTransparent(true);
    label.setViewOrder(-1);
    label.visibleProperty().bind(label.textProperty().isNotEmpty());
    pane.getChildren().add(label);
    pane.addPointerListener(
        pointer -> {
          label.setText(pointer.action() == Pointer.Action.MOVED ? text.apply(pointer) : "");
          if (label.isVisible()) {
            label.follow(pane, pointer);
          }
        });
  }

  private void follow(PlotPane pane, Pointer pointer) {
    Point2D at =
        pane.screenToLocal(
            pane.toScreen(pointer.plot(), pointer.subplot(), pointer.x(), pointer.y()));
    applyCss();
    autosize();
    relocate(
        beside(at.getX(), getWidth(), pane.getWidth()),
        beside(at.getY(), getHeight(), pane.getHeight()));
  }

  /** After the pointer where there is room, and else before it. */
  private static double beside(double at, double size, double room) {
    return Math.rint(at + GAP + size <= room ? at + GAP : Math.max(0, at - GAP - size));
  }
}
