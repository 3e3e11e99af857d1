package org.pulsewright.ui.drawing;

import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.shape.Rectangle;
import org.pulsewright.design.constraints.PulseEdits.Span;
import org.pulsewright.model.Control;
import org.pulsewright.model.DisplayUnits;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Unit;
import org.pulsewright.ui.plot.Zoom;
import org.pulsewright.ui.runs.PulsePane;

/** Shades the selected slices on their lane. */
final class SelectionBand {
  private final PulsePane pane;
  private final DrawingModel model;
  private final Rectangle band = new Rectangle();

  SelectionBand(PulsePane pane, DrawingModel model) {
    this.pane = pane;
    this.model = model;
    band.setId("selection-band");
    band.setManaged(false);
    band.setMouseTransparent(true);
    pane.getChildren().add(band);
  }

  /** Call this after each layout, which may have moved the lanes. */
  void place() {
    Optional<Span> span = model.selectionProperty().get();
    boolean drawn = pane.showingProperty().get() && pane.figureProperty().get().isPresent();
    band.setVisible(drawn && span.isPresent());
    if (band.isVisible()) {
      model.problem().ifPresent(problem -> place(problem, span.orElseThrow()));
    }
  }

  private void place(Problem problem, Span span) {
    Control control = problem.controls().get(span.control());
    Unit unit = DisplayUnits.of(problem).time();
    Optional<Zoom> zoom = pane.zoomProperty().get();
    double from =
        Math.max(
            problem.grid().start(span.first()),
            zoom.map(part -> unit.toInternal(part.xMin())).orElse(0.0));
    double to =
        Math.min(
            problem.grid().start(span.last() + 1),
            zoom.map(part -> unit.toInternal(part.xMax())).orElse(problem.grid().duration()));
    Point2D topLeft =
        pane.screenToLocal(pane.toScreen(span.control(), from, control.shown(control.max())));
    Point2D bottomRight =
        pane.screenToLocal(pane.toScreen(span.control(), to, control.shown(control.min())));
    band.setX(topLeft.getX());
    band.setY(topLeft.getY());
    band.setWidth(to > from ? Math.max(1, bottomRight.getX() - topLeft.getX()) : 0);
    band.setHeight(bottomRight.getY() - topLeft.getY());
  }
}
