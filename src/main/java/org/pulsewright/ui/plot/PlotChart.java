package org.pulsewright.ui.plot;

import io.fair_acc.chartfx.XYChart;
import io.fair_acc.chartfx.renderer.spi.AbstractRendererXY;
import io.fair_acc.chartfx.ui.css.DataSetNode;
import io.fair_acc.chartfx.ui.geometry.Side;
import io.fair_acc.dataset.DataSet;
import io.fair_acc.dataset.events.ChartBits;
import java.util.List;
import java.util.function.Supplier;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.pulsewright.figures.render.Box;
import org.pulsewright.figures.render.Scale;
import org.pulsewright.figures.render.SubplotPainter;
import org.pulsewright.figures.render.Surface;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.ui.shell.Appearance;

/**
 * One plot as a chartfx chart. chartfx lays out and draws axes and grid; the marks are drawn by the
 * painter of exported figures. All subplots share one chart, which keeps a dozen of them quick.
 */
final class PlotChart extends XYChart {
  /** Set on a map that shares its vertical axis and colour bar with its neighbours. */
  static final PseudoClass SHARING = PseudoClass.getPseudoClass("sharing");

  private static final double BAND_OPACITY = 0.08;
  private static final Color GRID = Color.gray(0.5, 0.14);

  /**
   * In lower subplots the dashed limits would drown the curves, and the subplot's band shows them.
   */
  private static final double LEAST_HEIGHT_FOR_RULES = 24;

  private static final Plot BLANK =
      Plot.of("", Axis.linear("", ""), Axis.linear("", ""), List.of());

  private final Appearance look;
  private final ScaleAxis xAxis;
  private final ScaleAxis yAxis;
  private @Nullable ColourBar colourBar;
  private @Nullable SubplotNames subplotNames;
  private final javafx.scene.shape.Line cursor = new javafx.scene.shape.Line();
  private Plot plot = BLANK;
  private Scale x = fitX(BLANK);
  private Runnable onMarginsChanged = () -> {};
  private double margins;
  private double leftMargin;
  private List<Scale> ys = List.of();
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
    getRenderers().setAll(List.of(new MarkRenderer()));
    setLegendVisible(false);
    setAnimated(false);
    getMenuPane().setTriggerDistance(0);
    getMenuPane().setTop(null);
    getCanvas().setCache(false);
    cursor.getStyleClass().add("time-cursor");
    cursor.setManaged(false);
    getCanvasForeground().getChildren().add(cursor);
  }

  void show(Plot shown, boolean withNumbers, boolean withColourBar) {
    plot = shown;
    x = fitX(shown);
    ys = shown.subplots().stream().map(PlotChart::fitY).toList();
    xAxis.setCrowded(!withNumbers || !withColourBar);
    xAxis.show(List.of(x));
    yAxis.setBare(!withNumbers);
    yAxis.show(ys);
    List<Mark.HeatMap> heat = shown.marks(Mark.HeatMap.class);
    colourBar = sideAxis(colourBar, withColourBar && !heat.isEmpty(), ColourBar::new);
    if (colourBar != null) {
      colourBar.show(heat.get(0));
    }
    subplotNames = sideAxis(subplotNames, ys.size() > 1, SubplotNames::new);
    if (subplotNames != null) {
      subplotNames.show(ys);
    }
    fireInvalidated(ChartBits.ChartCanvas);
  }

  /** Adds or removes an axis that only some plots have. */
  private <A extends ScaleAxis> @Nullable A sideAxis(
      @Nullable A present, boolean wanted, Supplier<A> maker) {
    if (!wanted) {
      getAxes().remove(present);
      return null;
    }
    if (present != null) {
      return present;
    }
    A made = maker.get();
    getAxes().add(made);
    return made;
  }

  /** Does at once what chartfx does around the layout of the next frame. */
  void paintNow() {
    runPreLayout();
    layout();
    runPostLayout();
  }

  /** The width that axes and padding took at the last painting. */
  double margins() {
    return margins;
  }

  double leftMargin() {
    return leftMargin;
  }

  void setOnMarginsChanged(Runnable listener) {
    onMarginsChanged = listener;
  }

  private void measureMargins() {
    double all = getWidth() - width();
    double left = sceneToLocal(getCanvas().localToScene(0, 0)).getX();
    // A chart that is narrower than its axes says nothing about the room that they need.
    if (width() > 0 && (Math.abs(all - margins) > 1 || Math.abs(left - leftMargin) > 1)) {
      margins = all;
      leftMargin = left;
      onMarginsChanged.run();
    }
  }

  /** Marks an x, or none for NaN, without repainting the plot. */
  void setCursorX(double at) {
    cursorX = at;
    double fraction = x.fraction(at);
    boolean inside = fraction >= 0 && fraction <= 1;
    cursor.setVisible(inside);
    cursor.setLayoutX(inside ? Math.min(fraction * width(), width() - 1) : 0);
    cursor.setEndY(height());
  }

  int subplotAt(double pixelY) {
    return (int) Math.max(0, Math.min(ys.size() - 1, pixelY / height() * ys.size()));
  }

  double valueX(double pixelX) {
    return x.value(pixelX / width());
  }

  double valueY(int subplot, double pixelY) {
    Box frame = frame(subplot, 1);
    return ys.get(subplot).value((frame.bottom() - pixelY) / frame.height());
  }

  /** Where a point of a subplot lies on the canvas. */
  Point2D pixel(int subplot, double atX, double atY) {
    Box frame = frame(subplot, 1);
    return new Point2D(
        x.fraction(atX) * width(), frame.bottom() - ys.get(subplot).fraction(atY) * frame.height());
  }

  int subplots() {
    return ys.size();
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

  static Scale fitX(Plot plot) {
    return Scale.fitting(plot.x(), plot.marks(Mark.class).stream().flatMapToDouble(Mark::extentX));
  }

  static Scale fitY(Plot.Subplot subplot) {
    return Scale.fitting(subplot.y(), subplot.marks().stream().flatMapToDouble(Mark::extentY));
  }

  /** The grid of chartfx takes a snapshot for its pen after every garbage collection. */
  private void paintGrid(GraphicsContext canvas) {
    canvas.setFill(GRID);
    xAxis.majorTicks().forEach(at -> canvas.fillRect(Math.floor(at * width()), 0, 1, height()));
    yAxis
        .majorTicks()
        .forEach(at -> canvas.fillRect(0, Math.floor((1 - at) * height()), width(), 1));
  }

  private void paintSubplot(GraphicsContext canvas, int index) {
    Plot.Subplot subplot = plot.subplots().get(index);
    Box frame = frame(index, look.scale());
    Surface surface =
        new CanvasSurface(canvas, look.colours(), subplot.marks(Mark.HeatMap.class).isEmpty());
    if (subplots() > 1) {
      surface.fill(frame.outline(), Surface.FAINT_INK, BAND_OPACITY);
    }
    boolean low = subplots() > 1 && frame.height() < LEAST_HEIGHT_FOR_RULES;
    new SubplotPainter(surface, frame, x, ys.get(index))
        .paint(
            subplot.marks().stream().filter(mark -> !(low && mark instanceof Mark.Rule)).toList());
  }

  /** Draws the plot's immutable marks, so there are no data sets to lock. */
  private final class MarkRenderer extends AbstractRendererXY<MarkRenderer> {
    @Override
    public void render() {
      GraphicsContext canvas = getCanvas().getGraphicsContext2D();
      canvas.save();
      paintGrid(canvas);
      canvas.scale(look.scale(), look.scale());
      for (int subplot = 0; subplot < subplots(); subplot++) {
        paintSubplot(canvas, subplot);
      }
      canvas.restore();
      setCursorX(cursorX);
      measureMargins();
    }

    @Override
    protected void render(GraphicsContext canvas, DataSet data, DataSetNode style) {}

    @Override
    protected MarkRenderer getThis() {
      return this;
    }
  }
}
