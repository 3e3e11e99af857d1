package org.pulsewright.ui.plot;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.shape.Rectangle;

/** Turns the mouse over a chart into pointer events and zooms, in the plot's own units. */
final class ChartGestures {
  /** A rectangle must be this many pixels wide and high to be a zoom and no slipped click. */
  private static final double LEAST_DRAG = 6;

  private static final double WHEEL_FACTOR = 1.25;

  private final PlotChart chart;
  private final int plot;
  private final PlotPane pane;
  private final Rectangle band = new Rectangle();
  private Point2D pressedAt = Point2D.ZERO;
  private int pressedSubplot;

  ChartGestures(PlotChart chart, int plot, PlotPane pane) {
    this.chart = chart;
    this.plot = plot;
    this.pane = pane;
  }

  void install() {
    band.getStyleClass().add("zoom-band");
    band.setManaged(false);
    band.setVisible(false);
    chart.getCanvasForeground().getChildren().add(band);
    Canvas canvas = chart.getCanvas();
    canvas.setOnMouseMoved(
        mouse -> tell(Pointer.Action.MOVED, chart.subplotAt(mouse.getY()), mouse));
    canvas.setOnMouseExited(mouse -> tell(Pointer.Action.EXITED, 0, mouse));
    canvas.setOnMousePressed(primary(this::press));
    canvas.setOnMouseDragged(primary(this::drag));
    canvas.setOnMouseReleased(primary(this::release));
    canvas.setOnScroll(this::scroll);
  }

  private static EventHandler<MouseEvent> primary(Consumer<MouseEvent> handler) {
    return mouse -> {
      if (mouse.getButton() == MouseButton.PRIMARY) {
        handler.accept(mouse);
      }
    };
  }

  private void press(MouseEvent mouse) {
    pressedAt = new Point2D(mouse.getX(), mouse.getY());
    pressedSubplot = chart.subplotAt(mouse.getY());
    tell(Pointer.Action.PRESSED, pressedSubplot, mouse);
  }

  private void drag(MouseEvent mouse) {
    if (pane.zoomsByDrag()) {
      Canvas canvas = chart.getCanvas();
      double x = Math.max(0, Math.min(canvas.getWidth(), mouse.getX()));
      double y = Math.max(0, Math.min(canvas.getHeight(), mouse.getY()));
      band.setX(Math.min(x, pressedAt.getX()));
      band.setY(Math.min(y, pressedAt.getY()));
      band.setWidth(Math.abs(x - pressedAt.getX()));
      band.setHeight(Math.abs(y - pressedAt.getY()));
      band.setVisible(Math.min(band.getWidth(), band.getHeight()) >= LEAST_DRAG);
    }
    tell(Pointer.Action.DRAGGED, pressedSubplot, mouse);
  }

  private void release(MouseEvent mouse) {
    tell(Pointer.Action.RELEASED, pressedSubplot, mouse);
    if (band.isVisible()) {
      band.setVisible(false);
      zoomTo(band.getX(), band.getY(), band.getWidth(), band.getHeight());
    } else if (mouse.getClickCount() == 2 && pane.zoomProperty().get().isPresent()) {
      pane.zoomProperty().set(Optional.empty());
    } else if (pressedAt.distance(mouse.getX(), mouse.getY()) < LEAST_DRAG) {
      tell(Pointer.Action.CLICKED, pressedSubplot, mouse);
    }
  }

  private void scroll(ScrollEvent wheel) {
    if (pane.zoomsByWheel() && wheel.getDeltaY() != 0) {
      double factor = wheel.getDeltaY() > 0 ? 1 / WHEEL_FACTOR : WHEEL_FACTOR;
      zoomTo(
          wheel.getX() * (1 - factor),
          wheel.getY() * (1 - factor),
          factor * chart.getCanvas().getWidth(),
          factor * chart.getCanvas().getHeight());
      wheel.consume();
    }
  }

  private void zoomTo(double left, double top, double width, double height) {
    pane.zoomTo(
        new Zoom(
            chart.valueX(left),
            chart.valueX(left + width),
            chart.valueY(0, top + height),
            chart.valueY(0, top)));
  }

  private void tell(Pointer.Action action, int subplot, MouseEvent mouse) {
    int known = Math.min(subplot, chart.subplots() - 1);
    double x = chart.valueX(mouse.getX());
    double y = chart.valueY(known, mouse.getY());
    pane.tell(new Pointer(action, plot, known, x, y, mouse.isShiftDown()));
  }
}
