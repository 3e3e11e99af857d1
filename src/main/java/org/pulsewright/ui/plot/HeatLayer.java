package org.pulsewright.ui.plot;

import io.fair_acc.chartfx.plugins.Zoomer;
import io.fair_acc.chartfx.renderer.ContourType;
import io.fair_acc.chartfx.renderer.spi.ContourDataSetRenderer;
import io.fair_acc.chartfx.renderer.spi.utils.ColorGradient;
import io.fair_acc.chartfx.ui.css.DataSetNode;
import io.fair_acc.chartfx.ui.geometry.Side;
import io.fair_acc.dataset.DataSet;
import io.fair_acc.dataset.events.ChartBits;
import io.fair_acc.dataset.spi.AbstractGridDataSet;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Stop;
import org.pulsewright.figures.render.Palette;
import org.pulsewright.figures.render.Scale;
import org.pulsewright.figures.spec.ColourMap;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.ui.shell.Appearance;

/** chartfx's heat map, with a colour bar, for a {@link Mark.HeatMap}. */
final class HeatLayer extends ContourDataSetRenderer {
  private static final int SHADES = 256;
  private static final int GRADIENT_STOPS = 20;

  private final ScaleAxis colourAxis = new ColourBar();
  private final GridData data;

  HeatLayer(Mark.HeatMap first) {
    data = new GridData(first);
    zAxis = colourAxis;
    setContourType(ContourType.HEATMAP);
    setNumberQuantisationLevels(SHADES);
    setSmooth(true);
    setPointReduction(false);
    setParallelImplementation(false);
    setColorGradient(gradient(first.colours()));
    getDatasets().add(data);
  }

  /** The colour bar, which shows while the chart holds it. */
  ScaleAxis colourAxis() {
    return colourAxis;
  }

  void show(Mark.HeatMap map) {
    if (map.colours() != data.map.colours()) {
      setColorGradient(gradient(map.colours()));
      colourAxis.forceRedraw();
    }
    colourAxis.show(List.of(Scale.of(map)));
    data.show(map);
  }

  /** chartfx puts the outermost values half a cell inside the frame; they belong on it. */
  @Override
  protected void render(GraphicsContext canvas, DataSet grid, DataSetNode style) {
    double cellX = xAxis.getLength() / (data.map.x().length - 1);
    double cellY = yAxis.getLength() / (data.map.y().length - 1);
    canvas.save();
    canvas.translate(-cellX / 2, -cellY / 2);
    canvas.scale(1 + cellX / xAxis.getLength(), 1 + cellY / yAxis.getLength());
    super.render(canvas, grid, style);
    canvas.restore();
  }

  /** chartfx's own colour bar throws when its axis leaves the chart. */
  @Override
  public void runPreLayout() {}

  private static ColorGradient gradient(ColourMap colours) {
    return new Shades(
        IntStream.rangeClosed(0, GRADIENT_STOPS)
            .mapToDouble(stop -> (double) stop / GRADIENT_STOPS)
            .mapToObj(at -> new Stop(at, Appearance.colour(Palette.heat(colours, at))))
            .toList());
  }

  /** chartfx looks each cell's colour up in a weak map, which takes most of a map's painting. */
  private static final class Shades extends ColorGradient {
    private final int[][] bytes = new int[SHADES + 1][];

    Shades(List<Stop> stops) {
      super(stops);
      for (int shade = 0; shade <= SHADES; shade++) {
        bytes[shade] = super.getColorBytes((double) shade / SHADES);
      }
    }

    @Override
    public int[] getColorBytes(double offset) {
      return offset >= 0 && offset <= 1
          ? bytes[(int) Math.round(offset * SHADES)]
          : super.getColorBytes(offset);
    }
  }

  private final class ColourBar extends ScaleAxis {
    private static final double GAP = 6;
    private static final double WIDTH = 10;

    ColourBar() {
      super(Side.RIGHT);
      setTickMarkGap(GAP + WIDTH);
      Zoomer.setOmitZoom(this, true);
    }

    @Override
    protected void drawAxisPre() {
      GraphicsContext canvas = getGraphicsContext();
      canvas.setFill(
          new LinearGradient(
              0, 1, 0, 0, true, CycleMethod.NO_CYCLE, getColorGradient().getStops()));
      canvas.fillRect(GAP, 0, WIDTH, getLength());
    }
  }

  /** Reads a heat map without copying or locking it, as {@link SeriesData} reads a series. */
  @SuppressWarnings({"serial", "unchecked"}) // Both come from chartfx's base class.
  private static final class GridData extends AbstractGridDataSet<GridData> {
    private Mark.HeatMap map;

    GridData(Mark.HeatMap map) {
      super("", 3);
      this.map = map;
    }

    void show(Mark.HeatMap shown) {
      map = shown;
      recomputeLimits(DIM_X);
      recomputeLimits(DIM_Y);
      fireInvalidated(ChartBits.DataSetData);
    }

    /** Values are clamped, since chartfx leaves those beyond the scale transparent. */
    @Override
    public double get(int dimension, int... cell) {
      return dimension == DIM_Z
          ? map.clamped(cell[DIM_X], cell[DIM_Y])
          : getGrid(dimension, cell[dimension]);
    }

    @Override
    public double get(int dimension, int index) {
      return get(dimension, index % map.x().length, index / map.x().length);
    }

    @Override
    public double getGrid(int dimension, int index) {
      return (dimension == DIM_X ? map.x() : map.y())[index];
    }

    @Override
    public int[] getShape() {
      return new int[] {map.x().length, map.y().length};
    }

    @Override
    public int getDataCount() {
      return map.x().length * map.y().length;
    }

    @Override
    public DataSet set(DataSet other, boolean copy) {
      throw new UnsupportedOperationException("A heat map is immutable");
    }
  }
}
