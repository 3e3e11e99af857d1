package org.pulsewright.ui.plot;

import io.fair_acc.chartfx.XYChart;
import io.fair_acc.chartfx.axes.spi.TickMark;
import io.fair_acc.chartfx.renderer.Renderer;
import io.fair_acc.chartfx.ui.geometry.Side;
import io.fair_acc.dataset.events.ChartBits;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.Line;
import org.jspecify.annotations.Nullable;
import org.pulsewright.figures.render.Box;
import org.pulsewright.figures.render.Scale;
import org.pulsewright.figures.render.SubplotPainter;
import org.pulsewright.figures.render.Surface;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.ui.shell.Appearance;

/**
 * One plot as a chartfx chart, with its series and heat map in data sets. All subplots share the
 * chart, since a dozen charts would take too long to build and lay out.
 */
final class PlotChart extends XYChart {
  /** Set on a map that shares its vertical axis and colour bar with its neighbours. */
  static final PseudoClass SHARING = PseudoClass.getPseudoClass("sharing");

  private static final Color BAND = Color.gray(0.5, 0.09);
  private static final Color GRID = Color.gray(0.5, 0.14);

  /** In lower subplots, in pixels, dashed limits would hide the curves; the band shows them. */
  private static final double LEAST_HEIGHT_FOR_RULES = 24;

  private final Appearance look;
  private final ScaleAxis xAxis;
  private final ScaleAxis yAxis;
  private final SeriesLayers series;
  private final Line cursor = new Line();
  private @Nullable HeatLayer heat;
  private @Nullable SubplotNames names;
  private Plot plot = Plot.of("", Axis.linear("", ""), Axis.linear("", ""), List.of());
  private Runnable onMarginsChanged = () -> {};
  private Insets margins = Insets.EMPTY;
  private double cursorX = Double.NaN;

  PlotChart(Appearance look, String sharedName) {
    this(look, new ScaleAxis(Side.BOTTOM), new ScaleAxis(Side.LEFT));
    yAxis.setSharedName(sharedName);
  }

  private PlotChart(Appearance look, ScaleAxis xAxis, ScaleAxis yAxis) {
    super(xAxis, yAxis);
    this.look = look;
    this.xAxis = xAxis;
    this.yAxis = yAxis;
    series = new SeriesLayers(xAxis, yAxis);
    getRenderers().setAll(series.renderers());
    setLegendVisible(false);
    setAnimated(false);
    getMenuPane().setTriggerDistance(0);
    getMenuPane().setTop(null);
    getCanvas().setCache(false);
    cursor.getStyleClass().add("time-cursor");
    cursor.setManaged(false);
    getCanvasForeground().getChildren().add(cursor);
    show(plot, true, true);
  }

  void show(Plot shown, boolean withNumbers, boolean withColourBar) {
    plot = shown;
    List<Scale> ys = shown.subplots().stream().map(Scale::yOf).toList();
    xAxis.setCrowded(!withNumbers || !withColourBar);
    xAxis.show(List.of(Scale.xOf(shown)));
    yAxis.setBare(!withNumbers);
    yAxis.show(ys);
    series.show(shown, look.scale());
    showHeat(shown.marks(Mark.HeatMap.class).stream().findFirst(), withColourBar);
    if (names == null && ys.size() > 1) {
      names = new SubplotNames();
    }
    if (names != null) {
      names.show(ys);
      include(names, ys.size() > 1);
    }
    fireInvalidated(ChartBits.ChartCanvas);
  }

  private void showHeat(Optional<Mark.HeatMap> map, boolean withColourBar) {
    if (heat == null && map.isPresent()) {
      heat = new HeatLayer(map.get());
      getRenderers().add(heat);
    }
    if (heat != null) {
      map.ifPresent(heat::show);
      include(heat.colourAxis(), map.isPresent() && withColourBar);
    }
  }

  private void include(ScaleAxis axis, boolean wanted) {
    if (!wanted) {
      getAxes().remove(axis);
    } else if (!getAxes().contains(axis)) {
      getAxes().add(axis);
    }
  }

  /** Whether the two axes must have one length. */
  boolean isSquare() {
    return plot.marks(Mark.HeatMap.class).stream().anyMatch(Mark.HeatMap::square);
  }

  /** The part of the first subplot that is in view, if chartfx's zoom has changed it. */
  Optional<Zoom> movedView() {
    Scale y = yAxis.scale(0);
    return Optional.of(new Zoom(xAxis.getMin(), xAxis.getMax(), y.min(), y.max()))
        .filter(view -> xAxis.isMoved() || yAxis.isMoved());
  }

  /** Does at once what chartfx does around the layout of the next frame. */
  void paintNow() {
    runPreLayout();
    layout();
    runPostLayout();
  }

  /** The room that axes and padding took around the canvas at the last painting. */
  Insets margins() {
    return margins;
  }

  void setOnMarginsChanged(Runnable listener) {
    onMarginsChanged = listener;
  }

  /** Marks an x, or none for NaN, without repainting the plot. */
  void setCursorX(double at) {
    cursorX = at;
    double fraction = xAxis.scale(0).fraction(at);
    boolean inside = fraction >= 0 && fraction <= 1;
    cursor.setVisible(inside);
    cursor.setLayoutX(inside ? Math.min(fraction * width(), width() - 1) : 0);
    cursor.setEndY(height());
  }

  int subplots() {
    return plot.subplots().size();
  }

  int subplotAt(double pixelY) {
    return (int) Math.max(0, Math.min(subplots() - 1, pixelY / height() * subplots()));
  }

  /** The values of a subplot at a point of the canvas. */
  Point2D value(int subplot, Point2D pixel) {
    Box frame = frame(subplot, 1);
    return new Point2D(
        xAxis.scale(0).value(pixel.getX() / width()),
        yAxis.scale(subplot).value((frame.bottom() - pixel.getY()) / frame.height()));
  }

  /** Where a point of a subplot lies on the canvas. */
  Point2D pixel(int subplot, double x, double y) {
    Box frame = frame(subplot, 1);
    return new Point2D(
        xAxis.scale(0).fraction(x) * width(),
        frame.bottom() - yAxis.scale(subplot).fraction(y) * frame.height());
  }

  /** The scales are fitted already. chartfx would scan all data again, on the common pool. */
  @Override
  public void updateAxisRange() {}

  /** The legend is the {@link Caption}'s. */
  @Override
  protected void updateLegend(List<Renderer> renderers) {}

  @Override
  protected void redrawCanvas() {
    GraphicsContext canvas = getCanvas().getGraphicsContext2D();
    canvas.clearRect(0, 0, width(), height());
    if (width() < 1 || height() < 1) {
      return;
    }
    boolean heated = plot.marks(Mark.HeatMap.class).stream().anyMatch(Mark.HeatMap::smooth);
    if (heat != null && heated) {
      heat.render();
    } else {
      paintGrid(canvas);
    }
    canvas.save();
    canvas.scale(look.scale(), look.scale());
    for (int subplot = 0; subplot < subplots(); subplot++) {
      annotate(new CanvasSurface(canvas, look.colours(), !heated), subplot);
    }
    canvas.restore();
    series.renderers().forEach(Renderer::render);
    setCursorX(cursorX);
    measureMargins();
  }

  /** chartfx's grid takes a snapshot for its pen after every garbage collection, which stalls. */
  private void paintGrid(GraphicsContext canvas) {
    canvas.setFill(BAND);
    for (int subplot = 0; subplot < subplots() && subplots() > 1; subplot++) {
      canvas.fillRect(0, frame(subplot, 1).top(), width(), frame(subplot, 1).height());
    }
    canvas.setFill(GRID);
    for (TickMark tick : xAxis.getTickMarks()) {
      canvas.fillRect(Math.floor(tick.getPosition()), 0, 1, height());
    }
    for (TickMark tick : yAxis.getTickMarks()) {
      canvas.fillRect(0, Math.floor(tick.getPosition()), width(), 1);
    }
  }

  private void annotate(Surface surface, int subplot) {
    Box frame = frame(subplot, look.scale());
    boolean low = subplots() > 1 && frame.height() < LEAST_HEIGHT_FOR_RULES;
    new SubplotPainter(surface, frame, xAxis.scale(0), yAxis.scale(subplot))
        .paint(
            plot.subplots().get(subplot).marks().stream()
                .filter(mark -> !(mark instanceof Series))
                .filter(
                    mark ->
                        !(low
                            && ((mark instanceof Mark.Rule rule && rule.horizontal())
                                || mark instanceof Mark.SteppedRule)))
                .toList());
  }

  private void measureMargins() {
    Point2D corner = sceneToLocal(getCanvas().localToScene(0, 0));
    Insets now =
        new Insets(
            Math.rint(corner.getY()),
            Math.rint(getWidth() - width() - corner.getX()),
            Math.rint(getHeight() - height() - corner.getY()),
            Math.rint(corner.getX()));
    if (!now.equals(margins)) {
      margins = now;
      onMarginsChanged.run();
    }
  }

  private double width() {
    return getCanvas().getWidth();
  }

  private double height() {
    return getCanvas().getHeight();
  }

  private Box frame(int subplot, double scale) {
    double height = height() / scale;
    return new Box(
        0, (1 - yAxis.to(subplot)) * height, width() / scale, (1 - yAxis.from(subplot)) * height);
  }
}
