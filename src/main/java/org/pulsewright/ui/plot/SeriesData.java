package org.pulsewright.ui.plot;

import io.fair_acc.dataset.DataSet;
import io.fair_acc.dataset.events.ChartBits;
import io.fair_acc.dataset.spi.AbstractDataSet;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.text.Numbers;

/**
 * A chartfx data set that reads the corners of a series without copying them. A series is immutable
 * and is swapped on the JavaFX thread, so no write lock is taken: a hidden chart keeps its read
 * lock, and would block a writer for good.
 */
@SuppressWarnings({"serial", "unchecked"}) // Both come from chartfx's base class.
final class SeriesData extends AbstractDataSet<SeriesData> {
  private static final int DIGITS = 4;

  private final ScaleAxis xAxis;
  private final ScaleAxis yAxis;
  private Series series = Series.line("", 0, new double[0], new double[0]);
  private int subplot;

  SeriesData(ScaleAxis xAxis, ScaleAxis yAxis) {
    super("", 2);
    this.xAxis = xAxis;
    this.yAxis = yAxis;
  }

  void show(Series shown, int inSubplot) {
    series = shown;
    subplot = inSubplot;
    getAxisDescriptions().forEach(limits -> limits.clear());
    fireInvalidated(ChartBits.DataSetData);
  }

  /** The data tip of a corner: the name of the series and both values. */
  String describe(int index) {
    int corner = corner(index);
    return String.join(
            "\n",
            series.name(),
            describe(xAxis.scale(0).axis(), series.cornerX(corner)),
            describe(yAxis.scale(subplot).axis(), series.cornerY(corner)))
        .strip();
  }

  private static String describe(Axis axis, double value) {
    String name = axis.name().isEmpty() ? "" : axis.name() + ": ";
    return (name + Numbers.rounded(value, DIGITS) + " " + axis.unit()).strip();
  }

  @Override
  public double get(int dimension, int index) {
    if (dimension == DIM_X) {
      return xAxis.position(0, series.cornerX(corner(index)));
    }
    return yAxis.position(
        subplot, index < series.corners() ? series.cornerY(index) : yAxis.scale(subplot).min());
  }

  /** The closing corners of an area lie below its last and its first. */
  private int corner(int index) {
    return index > series.corners() ? 0 : Math.min(index, series.corners() - 1);
  }

  /** An area has two more corners, which close it along the bottom of its own subplot. */
  @Override
  public int getDataCount() {
    return series.corners() + (series.kind().isFilled() && series.corners() > 0 ? 2 : 0);
  }

  @Override
  public DataSet set(DataSet other, boolean copy) {
    throw new UnsupportedOperationException("A series is immutable");
  }
}
