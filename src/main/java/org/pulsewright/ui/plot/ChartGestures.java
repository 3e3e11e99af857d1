package org.pulsewright.ui.plot;

import io.fair_acc.chartfx.axes.AxisMode;
import io.fair_acc.chartfx.plugins.Zoomer;
import java.util.Optional;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;

/**
 * The mouse over a chart. chartfx's {@link Zoomer} moves the axes, and the pane is told of the new
 * view and of the pointer, in the plot's own units.
 */
final class ChartGestures extends Zoomer {
  /** A press and a release that are further apart, in pixels, are no click. */
  private static final double CLICK_SLOP = 6;

  private final PlotChart chart;
  private final int plot;
  private final PlotPane pane;
  private Point2D pressedAt = Point2D.ZERO;
  private int pressedSubplot;

  ChartGestures(PlotChart chart, int plot, PlotPane pane) {
    this.chart = chart;
    this.plot = plot;
    this.pane = pane;
  }

  void install() {
    setSliderVisible(false);
    setAddButtonsToToolBar(false);
    setZoomInMouseFilter(defaultZoomInMouseFilter.and(mouse -> mayZoom(mouse, pane.zoomsByDrag())));
    setZoomScrollFilter(wheel -> mayZoom(wheel, pane.zoomsByWheel()));
    setPanMouseFilter(
        defaultPanMouseFilter.and(mouse -> mayZoom(mouse, pane.zoomProperty().get().isPresent())));
    setZoomOutMouseFilter(mouse -> false);
    setZoomOriginMouseFilter(mouse -> false);
    chart
        .getPlugins()
        .addAll(this, new DataTips(mouse -> pane.tip(pointer(Pointer.Action.MOVED, mouse))));
    // The unused slider would clamp the axis to its own range.
    getRangeSlider().lowValueProperty().unbindBidirectional(chart.getXAxis().minProperty());
    getRangeSlider().highValueProperty().unbindBidirectional(chart.getXAxis().maxProperty());

    Node area = chart.getPlotArea();
    area.addEventHandler(MouseEvent.ANY, this::handle);
    area.addEventHandler(ScrollEvent.SCROLL, wheel -> report());
  }

  /** The buttons are not used, and their icons need a font that is not shipped. */
  @Override
  public HBox getZoomInteractorBar() {
    return new HBox();
  }

  /** Plugins also listen to the whole scene, whose events have other coordinates. */
  private boolean mayZoom(Event event, boolean allowed) {
    setAxisMode(pane.zoomsByDrag() && chart.subplots() == 1 ? AxisMode.XY : AxisMode.X);
    return allowed && chart.getPlotArea().equals(event.getSource());
  }

  private void handle(MouseEvent mouse) {
    EventType<? extends MouseEvent> type = mouse.getEventType();
    boolean primary = mouse.getButton() == MouseButton.PRIMARY;
    if (type == MouseEvent.MOUSE_MOVED) {
      pane.tell(pointer(Pointer.Action.MOVED, mouse));
    } else if (type == MouseEvent.MOUSE_EXITED) {
      pane.tell(pointer(Pointer.Action.EXITED, mouse));
    } else if (type == MouseEvent.MOUSE_PRESSED && primary) {
      pressedAt = pixel(mouse);
      pressedSubplot = chart.subplotAt(pressedAt.getY());
      pane.tell(pointer(Pointer.Action.PRESSED, mouse));
    } else if (type == MouseEvent.MOUSE_DRAGGED && primary) {
      pane.tell(pointer(Pointer.Action.DRAGGED, mouse));
    } else if (type == MouseEvent.MOUSE_RELEASED && primary) {
      release(mouse);
    } else if (type == MouseEvent.MOUSE_DRAGGED) {
      report();
    }
  }

  private void release(MouseEvent mouse) {
    pane.tell(pointer(Pointer.Action.RELEASED, mouse));
    if (pressedAt.distance(pixel(mouse)) >= CLICK_SLOP) {
      report();
    } else if (mouse.getClickCount() == 2 && pane.zoomProperty().get().isPresent()) {
      pane.zoomProperty().set(Optional.empty());
    } else {
      pane.tell(pointer(Pointer.Action.CLICKED, mouse));
    }
  }

  /** The pane holds the zoom, so that it outlasts new data and applies to every plot. */
  private void report() {
    clear();
    chart.movedView().ifPresent(pane::zoomTo);
  }

  private Point2D pixel(MouseEvent mouse) {
    return chart.getCanvas().sceneToLocal(mouse.getSceneX(), mouse.getSceneY());
  }

  private Pointer pointer(Pointer.Action action, MouseEvent mouse) {
    int subplot =
        action == Pointer.Action.MOVED
            ? chart.subplotAt(pixel(mouse).getY())
            : Math.min(pressedSubplot, chart.subplots() - 1);
    Point2D at = chart.value(subplot, pixel(mouse));
    return new Pointer(action, plot, subplot, at.getX(), at.getY(), mouse.isShiftDown());
  }
}
