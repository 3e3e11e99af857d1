package org.pulsewright.ui.plot;

import io.fair_acc.chartfx.axes.Axis;
import io.fair_acc.chartfx.plugins.DataPointTooltip;
import io.fair_acc.chartfx.renderer.Renderer;
import io.fair_acc.dataset.DataSet;
import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;

/** chartfx's data tips, with the plot's names and units, or with a pane's own text. */
final class DataTips extends DataPointTooltip {
  private static final double PICKING_DISTANCE = 12;

  private final Function<MouseEvent, String> ownText;
  private Optional<DataPoint> shown = Optional.empty();

  /** Where {@code ownText} is empty, the tip describes the nearest point of a series. */
  DataTips(Function<MouseEvent, String> ownText) {
    super(PICKING_DISTANCE);
    this.ownText = ownText;
    registerInputEventHandler(MouseEvent.MOUSE_MOVED, this::restyle);
    registerInputEventHandler(MouseEvent.MOUSE_EXITED, mouse -> getChartChildren().clear());
    registerInputEventHandler(MouseEvent.MOUSE_PRESSED, mouse -> getChartChildren().clear());
  }

  @Override
  protected Optional<DataPoint> findDataPoint(MouseEvent mouse, Bounds area) {
    // Plugins also listen to the whole scene, whose events have other coordinates.
    if (!getChart().getPlotArea().equals(mouse.getSource())) {
      shown = Optional.empty();
      return shown;
    }
    mouse.consume();
    String text = ownText.apply(mouse);
    shown =
        text.isEmpty()
            ? super.findDataPoint(mouse, area)
            : Optional.of(new DataPoint(null, 0, 0, text, 0, text));
    return shown;
  }

  @Override
  protected DataPoint getDataPointFromDataSet(
      Renderer renderer, DataSet data, Axis x, Axis y, Point2D mouse, int index) {
    DataPoint point = super.getDataPointFromDataSet(renderer, data, x, y, mouse, index);
    return point.distanceFromMouse <= PICKING_DISTANCE && data instanceof SeriesData series
        ? new DataPoint(renderer, point.x, point.y, series.describe(index), point.distanceFromMouse)
        : point;
  }

  /** chartfx would format a label for every point, near or not. */
  @Override
  protected String getDataLabelSafe(DataSet data, int index) {
    return "";
  }

  @Override
  protected String formatLabel(DataPoint point) {
    return point.label;
  }

  /** chartfx sizes the label before it is in the scene, when it has no font yet. */
  private void restyle(MouseEvent mouse) {
    for (Node label : getChartChildren()) {
      label.setMouseTransparent(true);
      label.applyCss();
    }
    shown.ifPresent(
        point -> updateLabel(mouse, getChart().getPlotArea().getBoundsInLocal(), point));
  }
}
