package org.pulsewright.ui.dynamics;

import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import org.pulsewright.ui.shell.Appearance;

/** A canvas that fills its place, and is painted at most once a frame. */
abstract class CanvasPane extends Region {
  protected final Appearance look;
  private final Canvas canvas = new Canvas();
  private boolean stale = true;

  CanvasPane(Appearance look) {
    this.look = look;
    canvas.setManaged(false);
    getChildren().add(canvas);
    setMinSize(0, 0);
    setPrefSize(0, 0);
    look.onChange(this::repaint);
  }

  /** Paints on a cleared canvas of the pane's size. */
  protected abstract void paint(GraphicsContext graphics);

  final void repaint() {
    stale = true;
    requestLayout();
  }

  @Override
  protected final void layoutChildren() {
    if (stale || canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
      stale = false;
      canvas.setWidth(getWidth());
      canvas.setHeight(getHeight());
      canvas.getGraphicsContext2D().clearRect(0, 0, getWidth(), getHeight());
      paint(canvas.getGraphicsContext2D());
    }
  }
}
