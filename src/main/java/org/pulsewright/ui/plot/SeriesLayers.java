package org.pulsewright.ui.plot;

import io.fair_acc.chartfx.marker.DefaultMarker;
import io.fair_acc.chartfx.renderer.ErrorStyle;
import io.fair_acc.chartfx.renderer.LineStyle;
import io.fair_acc.chartfx.renderer.Renderer;
import io.fair_acc.chartfx.renderer.spi.AbstractRendererXY;
import io.fair_acc.chartfx.renderer.spi.BasicDataSetRenderer;
import io.fair_acc.chartfx.renderer.spi.ErrorDataSetRenderer;
import io.fair_acc.chartfx.ui.css.DataSetNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import org.pulsewright.analysis.map.Polyline;
import org.pulsewright.figures.render.SubplotPainter;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.ui.shell.Appearance;

/**
 * The chartfx renderers of a chart's series: areas, lines and points. Their data sets are used
 * again from one plot to the next, since adding one costs a pass of styles and layout.
 */
final class SeriesLayers {
  private record Entry(Series series, int subplot) {}

  private final ScaleAxis xAxis;
  private final ScaleAxis yAxis;
  private final ErrorDataSetRenderer areas = new ErrorDataSetRenderer();
  private final BasicDataSetRenderer lines = new ThinnedLines();
  private final BasicDataSetRenderer points = new BasicDataSetRenderer();

  SeriesLayers(ScaleAxis xAxis, ScaleAxis yAxis) {
    this.xAxis = xAxis;
    this.yAxis = yAxis;
    areas.setPolyLineStyle(LineStyle.AREA);
    areas.setErrorStyle(ErrorStyle.NONE);
    areas.setDrawMarker(false);
    areas.setAssumeSortedData(false);
    areas.setParallelImplementation(false);
    lines.setDrawMarker(false);
    lines.setAssumeSortedData(false);
    points.setPolyLineStyle(LineStyle.NONE);
    points.setAssumeSortedData(false);
    renderers().forEach(renderer -> renderer.getAxes().setAll(xAxis, yAxis));
  }

  /** From the bottom up. */
  List<Renderer> renderers() {
    return List.of(areas, lines, points);
  }

  /** {@code scale} multiplies the width of lines and points. */
  void show(Plot plot, double scale) {
    List<Entry> entries = new ArrayList<>();
    for (int subplot = 0; subplot < plot.subplots().size(); subplot++) {
      for (Series series : plot.subplots().get(subplot).marks(Series.class)) {
        entries.add(new Entry(series, subplot));
      }
    }
    // A renderer draws its first data set last.
    Collections.reverse(entries);
    for (AbstractRendererXY<?> renderer : List.of(areas, lines, points)) {
      fill(
          renderer,
          entries.stream().filter(entry -> renderer.equals(rendererOf(entry.series()))).toList(),
          scale);
    }
  }

  private Renderer rendererOf(Series series) {
    return switch (series.kind()) {
      case BARS, AREA -> areas;
      case LINE, STEP, PALE_STEP -> lines;
      case POINTS -> points;
    };
  }

  private void fill(AbstractRendererXY<?> renderer, List<Entry> entries, double scale) {
    int present = renderer.getDatasets().size();
    if (present < entries.size()) {
      renderer
          .getDatasets()
          .addAll(
              Stream.generate(() -> new SeriesData(xAxis, yAxis))
                  .limit(entries.size() - present)
                  .toList());
    } else if (present > entries.size()) {
      renderer.getDatasets().remove(entries.size(), present);
    }
    for (int i = 0; i < entries.size(); i++) {
      DataSetNode node = renderer.getDatasetNodes().get(i);
      Entry entry = entries.get(i);
      ((SeriesData) node.getDataSet()).show(entry.series(), entry.subplot());
      style(node, entry.series(), scale);
    }
  }

  private static void style(DataSetNode node, Series series, double scale) {
    double opacity = series.kind().opacity();
    Color colour = Appearance.series(series.colour()).deriveColor(0, 1, 1, opacity);
    node.setLineColor(colour);
    node.setMarkerColor(colour);
    node.setLineWidth(SubplotPainter.LINE_WIDTH * scale);
    node.setMarkerType(DefaultMarker.CIRCLE);
    node.setMarkerSize(SubplotPainter.POINT_RADIUS * scale);
    node.setLineDashArray(
        Arrays.stream(series.dash().pattern())
            .mapToObj(length -> length * scale)
            .toArray(Number[]::new));
    // chartfx does not notice that the array has changed.
    node.lineDashesProperty().invalidate();
  }

  /** chartfx's own reducers average neighbouring points, which would hide a spike in a pulse. */
  private static final class ThinnedLines extends BasicDataSetRenderer {
    @Override
    protected void drawPolyLine(
        GraphicsContext canvas, DataSetNode style, double[] x, double[] y, int length) {
      Polyline line =
          Thinning.toPixels(new Polyline(Arrays.copyOf(x, length), Arrays.copyOf(y, length)));
      super.drawPolyLine(canvas, style, line.x(), line.y(), line.size());
    }
  }
}
