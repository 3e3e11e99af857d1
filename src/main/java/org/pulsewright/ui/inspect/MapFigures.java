package org.pulsewright.ui.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import org.pulsewright.analysis.map.FidelityMap;
import org.pulsewright.analysis.map.LevelSet;
import org.pulsewright.analysis.map.MapAxis;
import org.pulsewright.analysis.map.MapRegion;
import org.pulsewright.figures.plots.MapPlots;
import org.pulsewright.figures.spec.Figure;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.model.Unit;
import org.pulsewright.text.Numbers;

/**
 * The figures of some maps. It holds nothing that changes, so any thread may make them.
 *
 * @param point the marked point in internal units
 * @param leftOut the names of runs that have no such map
 * @param stale whether the maps are those of an earlier pulse or choice, with no newer on the way
 */
record MapFigures(
    List<Named<FidelityMap>> maps,
    MapPlots.Style style,
    Optional<Point2D> point,
    List<String> leftOut,
    boolean stale) {
  private static final int MOST_COLUMNS = 4;

  /** The orange of the palette, which no heat map holds. */
  private static final int POINT_COLOUR = 1;

  static MapFigures of(MapModel model, List<RunResults.Result<FidelityMap>> known) {
    List<Named<FidelityMap>> maps =
        known.size() == 1
            ? List.of(new Named<>("", known.get(0).shown().colour(), known.get(0).value()))
            : known.stream().map(RunResults.Result::named).toList();
    boolean stale =
        model.results().pausedProperty().get()
            && known.stream().anyMatch(RunResults.Result::provisional);
    return new MapFigures(maps, model.styleProperty().get(), model.point(), model.leftOut(), stale);
  }

  /** The maps side by side, with a cross at the marked point. */
  Figure map() {
    List<Plot> plots = new ArrayList<>(MapPlots.compare(maps, style));
    for (int i = 0; i < plots.size(); i++) {
      plots.set(i, plots.get(i).with(cross(maps.get(i).value())));
    }
    if (maps.get(0).value().region().y().isEmpty()) {
      plots.set(0, withLevels(plots.get(0)));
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
    List<Plot> plots = new ArrayList<>(MapPlots.cuts(maps, x, y, style));
    for (int i = 0; i < plots.size() && point.isPresent(); i++) {
      Unit unit = MapPlots.unit(maps.get(0).value(), region.axes().get(i));
      plots.set(
          i, plots.get(i).with(List.of(Mark.Rule.atX(unit.fromInternal(i == 0 ? x : y), "point"))));
    }
    return Figure.sideBySide("", plots);
  }

  private static double within(MapAxis axis, double value) {
    return Math.max(axis.min(), Math.min(axis.max(), value));
  }

  private List<Mark> cross(FidelityMap map) {
    List<Mark> marks = new ArrayList<>();
    MapRegion region = map.region();
    if (point.isPresent()) {
      double x = MapPlots.unit(map, region.x()).fromInternal(point.get().getX());
      marks.add(Mark.Rule.atX(x, ""));
      if (region.y().isPresent()) {
        double y = MapPlots.unit(map, region.y().get()).fromInternal(point.get().getY());
        marks.add(Mark.Rule.atY(y, ""));
        marks.add(Series.points("", POINT_COLOUR, new double[] {x}, new double[] {y}));
      }
    }
    return marks;
  }

  /** Curves get a line at each level that they reach, and several get their widths compared. */
  private Plot withLevels(Plot curves) {
    List<Mark> rules = new ArrayList<>();
    for (double level : style.levels()) {
      if (maps.stream().anyMatch(map -> map.value().min() < level && level < map.value().max())) {
        rules.add(Mark.Rule.atY(style.logError() ? 1 - level : level, Numbers.exact(level)));
      }
    }
    boolean compares = maps.size() > 1 && !style.levels().isEmpty();
    return curves
        .with(rules)
        .withNote((curves.note() + (compares ? " " + widths(style.levels().get(0)) : "")).strip());
  }

  private String widths(double level) {
    LevelSet reference = maps.get(0).value().levelSet(level);
    List<String> widths = new ArrayList<>();
    for (Named<FidelityMap> map : maps) {
      LevelSet set = map.value().levelSet(level);
      String ratio = widths.isEmpty() ? "" : MapPlots.ratio(set, reference);
      widths.add(
          "%s (%s)"
              .formatted(
                  MapPlots.area(map.value(), set),
                  ratio.isEmpty() ? map.name() : map.name() + ", " + ratio));
    }
    return "Width at " + Numbers.exact(level) + ": " + String.join(", ", widths);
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
    return plot.withNote(
        ((stale ? "Paused before the latest map. " : "") + before + plot.note()).strip());
  }
}
