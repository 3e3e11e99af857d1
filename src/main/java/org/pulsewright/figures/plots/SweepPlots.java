package org.pulsewright.figures.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.pulsewright.figures.render.Scale;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.ColourMap;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;

/** The error of many designs, against one or two quantities that set them apart. */
public final class SweepPlots {
  /** The narrowest colour scale, as a ratio of its ends, which keeps a flat map flat. */
  private static final double LEAST_RATIO = 2;

  private SweepPlots() {}

  /** One design, in the units of the axes. A curve ignores y. */
  public record Design(double x, double y, double error) {}

  /** Every design as a point, in the order given, and a line through the best at each x. */
  public static Plot curves(Axis x, Axis error, List<Named<List<Design>>> groups) {
    List<Series> series = new ArrayList<>();
    for (Named<List<Design>> group : groups) {
      List<Design> all = group.value();
      Map<Double, Design> byX = new TreeMap<>();
      all.forEach(
          design ->
              byX.merge(
                  design.x(),
                  design,
                  BinaryOperator.minBy(Comparator.comparingDouble(Design::error))));
      List<Design> best = List.copyOf(byX.values());
      series.add(
          Series.points(
              group.name(),
              group.colour(),
              RunPlots.column(all, Design::x),
              RunPlots.column(all, Design::error)));
      series.add(
          Series.line(
              group.name(),
              group.colour(),
              RunPlots.column(best, Design::x),
              RunPlots.column(best, Design::error)));
    }
    return Plot.of("", x, error, series);
  }

  /**
   * The least error in each cell of a grid. A cell with no design stays empty.
   *
   * @param xs at least two, rising, among which is each design's x; and so for {@code ys}
   */
  public static Plot heatMap(
      Axis x, double[] xs, Axis y, double[] ys, Axis error, List<Design> designs) {
    double[][] least = new double[xs.length][ys.length];
    Arrays.stream(least).forEach(column -> Arrays.fill(column, Double.NaN));
    for (Design design : designs) {
      double[] column = least[Arrays.binarySearch(xs, design.x())];
      int j = Arrays.binarySearch(ys, design.y());
      column[j] = Double.isNaN(column[j]) ? design.error() : Math.min(column[j], design.error());
    }
    DoubleSummaryStatistics range =
        Arrays.stream(least)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    double low = range.getCount() == 0 ? 1 / LEAST_RATIO : range.getMin();
    Axis scale = error.between(low, Math.max(range.getMax(), LEAST_RATIO * low));
    Mark map = new Mark.HeatMap(xs, ys, least, scale, ColourMap.FALLING, Mark.HeatMap.Layout.CELLS);
    return Plot.of("", aroundCells(x, xs), aroundCells(y, ys), List.of(map));
  }

  private static Axis aroundCells(Axis axis, double[] centres) {
    int last = centres.length - 1;
    return axis.withTicks(centres)
        .between(
            new Scale(axis, centres[0], centres[1]).value(-0.5),
            new Scale(axis, centres[last - 1], centres[last]).value(1.5));
  }
}
