package org.pulsewright.ui.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import org.pulsewright.analysis.FidelityMap;
import org.pulsewright.analysis.MapAxis;
import org.pulsewright.analysis.MapRegion;
import org.pulsewright.figures.Figure;
import org.pulsewright.figures.MapPlots;
import org.pulsewright.figures.Mark;
import org.pulsewright.figures.Named;
import org.pulsewright.figures.Plot;

/**
 * The figures of some maps. It holds nothing that changes, so any thread may make them.
 *
 * @param point the marked point in inner units
 * @param leftOut the names of runs that have no such map
 */
record MapFigures(
    List<Named<FidelityMap>> maps,
    MapPlots.Style style,
    Optional<Point2D> point,
    List<String> leftOut) {
  private static final int MOST_COLUMNS = 3;

  static MapFigures of(MapModel model, List<RunResults.Result<FidelityMap>> known) {
    List<Named<FidelityMap>> maps =
        known.size() == 1
            ? List.of(new Named<>("", known.get(0).shown().colour(), known.get(0).value()))
            : known.stream().map(RunResults.Result::named).toList();
    return new MapFigures(maps, model.styleProperty().get(), model.point(), model.leftOut());
  }

  /** The maps side by side, with a cross at the marked point. */
  Figure map() {
    List<Plot> plots = new ArrayList<>(MapPlots.compare(maps, style));
    for (int i = 0; i < plots.size(); i++) {
      plots.set(i, plots.get(i).with(cross(maps.get(i).value())));
    }
    plots.set(0, annotated(plots.get(0)));
    int rows = (plots.size() + MOST_COLUMNS - 1) / MOST_COLUMNS;
    return new Figure("", plots, (plots.size() + rows - 1) / rows);
  }

  /** The cuts through the marked point, or through the nearest to it, or to zero, on the map. */
  Figure cuts() {
    MapRegion region = maps.get(0).value().region();
    Point2D at = point.orElse(Point2D.ZERO);
    double x = within(region.x(), at.getX());
    double y = region.y().map(axis -> within(axis, at.getY())).orElse(0.0);
    return Figure.sideBySide("", MapPlots.cuts(maps, x, y, style));
  }

  private static double within(MapAxis axis, double value) {
    return Math.max(axis.min(), Math.min(axis.max(), value));
  }

  private List<Mark> cross(FidelityMap map) {
    List<Mark> marks = new ArrayList<>();
    MapRegion region = map.region();
    point.ifPresent(
        at -> {
          marks.add(Mark.Rule.atX(MapPlots.unit(map, region.x()).fromInternal(at.getX()), ""));
          region
              .y()
              .map(axis -> Mark.Rule.atY(MapPlots.unit(map, axis).fromInternal(at.getY()), ""))
              .ifPresent(marks::add);
        });
    return marks;
  }

  /** Adds to a note the uncertainties that are held off zero, and the runs that are left out. */
  private Plot annotated(Plot plot) {
    FidelityMap map = maps.get(0).value();
    List<Double> rest = map.region().rest();
    List<String> held =
        IntStream.range(0, rest.size())
            .filter(j -> rest.get(j) != 0)
            .mapToObj(j -> MapModel.setting(map.problem().uncertainties().get(j), rest.get(j)))
            .toList();
    String before = held.isEmpty() ? "" : "At " + String.join(", ", held) + ". ";
    if (!leftOut.isEmpty()) {
      before += "No such axes in " + String.join(", ", leftOut) + ". ";
    }
    return plot.withNote((before + plot.note()).strip());
  }
}
