package org.pulsewright.figures.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.pulsewright.analysis.map.FidelityMap;
import org.pulsewright.analysis.map.LevelSet;
import org.pulsewright.analysis.map.MapAxis;
import org.pulsewright.analysis.map.MapRegion;
import org.pulsewright.analysis.map.Polyline;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.ColourMap;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.model.DisplayUnits;
import org.pulsewright.model.Unit;
import org.pulsewright.text.Numbers;

/** The plots of fidelity maps. */
public final class MapPlots {
  /** A map's infidelity below this is interpolation noise. */
  private static final double LEAST_ERROR = 1e-8;

  /** The narrowest colour scale of a fidelity, which keeps a flat map flat. */
  private static final double LEAST_SPAN = 1e-4;

  private static final int ELLIPSES = 2;
  private static final int DIGITS = 3;

  private MapPlots() {}

  /**
   * How a map is shown.
   *
   * @param logError whether as infidelity on a log scale, in place of fidelity
   * @param levels the fidelities that get a contour
   */
  public record Style(boolean logError, List<Double> levels) {
    public static final Style DEFAULT = new Style(false, LevelSet.DEFAULT_LEVELS);
    public static final Style LOG = new Style(true, LevelSet.DEFAULT_LEVELS);

    public Style {
      levels = List.copyOf(levels);
    }

    private double shown(double fidelity) {
      return logError ? Math.max(LEAST_ERROR, 1 - fidelity) : fidelity;
    }

    private Axis axis() {
      return logError ? Axis.log("Infidelity", "") : Axis.linear("Fidelity", "");
    }
  }

  /** A heat map with contours and the 1σ and 2σ ellipses, or a curve where the map has one axis. */
  public static Plot map(FidelityMap map, Style style) {
    return compare(Named.only(map), style).get(0);
  }

  /** Heat maps on one colour scale, with area ratios to the first; or one plot of all curves. */
  public static List<Plot> compare(List<Named<FidelityMap>> maps, Style style) {
    List<Named<FidelityMap>> planes =
        maps.stream().filter(map -> map.value().region().y().isPresent()).toList();
    List<Named<FidelityMap>> curves =
        maps.stream().filter(map -> map.value().region().y().isEmpty()).toList();
    List<Plot> plots = new ArrayList<>();
    for (Named<FidelityMap> plane : planes) {
      plots.add(
          heatMap(plane.value(), colourScale(planes, style), style)
              .withTitle(plane.name().isEmpty() ? "Robustness map" : plane.name())
              .withNote(note(plane.value(), planes.get(0).value(), style)));
    }
    if (!curves.isEmpty()) {
      FidelityMap first = curves.get(0).value();
      Plot plot = curves("Robustness", curves, MapRegion::x, (map, x) -> map.at(x, 0), style);
      plots.add(curves.size() == 1 ? plot.withNote(note(first, first, style)) : plot);
    }
    return plots;
  }

  /**
   * The two curves through a point of a map, along x and along y. The point is in internal units.
   */
  public static List<Plot> cuts(List<Named<FidelityMap>> maps, double x, double y, Style style) {
    FidelityMap first = maps.get(0).value();
    Optional<MapAxis> vertical = first.region().y();
    if (vertical.isEmpty()) {
      return compare(maps, style);
    }
    return List.of(
        curves(
            cutTitle(first, vertical.get(), y),
            maps,
            MapRegion::x,
            (map, along) -> map.at(along, y),
            style),
        curves(
            cutTitle(first, first.region().x(), x),
            maps,
            region -> region.y().orElseThrow(),
            (map, along) -> map.at(x, along),
            style));
  }

  /** A level set's area with its unit, as in "41.2 MHz²", or "≥ 41.2 MHz²" if it runs off. */
  public static String area(FidelityMap map, LevelSet set) {
    return MapUnits.of(map).areaText(set);
  }

  /** How many times larger a set is than another, as in "4.17×"; empty if that cannot be told. */
  public static String ratio(LevelSet set, LevelSet reference) {
    if (reference.area() == 0 || (set.clipped() && reference.clipped())) {
      return "";
    }
    String bound = set.clipped() ? "≥ " : reference.clipped() ? "≤ " : "";
    return bound + Numbers.rounded(set.area() / reference.area(), DIGITS) + "×";
  }

  /** The unit in which an axis of a map is shown. */
  public static Unit unit(FidelityMap map, MapAxis axis) {
    return DisplayUnits.of(map.uncertainty(axis));
  }

  private static Axis axis(FidelityMap map, MapAxis axis) {
    Unit unit = unit(map, axis);
    return Axis.linear(map.uncertainty(axis).name(), unit.symbol())
        .between(unit.fromInternal(axis.min()), unit.fromInternal(axis.max()));
  }

  private static Plot heatMap(FidelityMap map, Axis scale, Style style) {
    MapAxis x = map.region().x();
    MapAxis y = map.region().y().orElseThrow();
    DoubleUnaryOperator showX = unit(map, x)::fromInternal;
    DoubleUnaryOperator showY = unit(map, y)::fromInternal;
    double[][] shown =
        Arrays.stream(map.values())
            .map(column -> Arrays.stream(column).map(style::shown).toArray())
            .toArray(double[][]::new);
    List<Mark> marks = new ArrayList<>();
    ColourMap colours = style.logError() ? ColourMap.FALLING : ColourMap.RISING;
    marks.add(
        new Mark.HeatMap(
            steps(map, x), steps(map, y), shown, scale, colours, Mark.HeatMap.Layout.SMOOTH));
    for (double level : style.levels()) {
      List<Polyline> lines = map.levelSet(level).lines();
      marks.add(
          new Mark.Contour(
              Numbers.exact(level),
              lines.stream().map(line -> line.converted(showX, showY)).toList()));
    }
    for (int sigmas = 1; sigmas <= ELLIPSES; sigmas++) {
      marks.add(
          new Mark.Ellipse(
              sigmas + "σ",
              showX.applyAsDouble(sigmas * map.uncertainty(x).sigma()),
              showY.applyAsDouble(sigmas * map.uncertainty(y).sigma())));
    }
    return Plot.of("", axis(map, x), axis(map, y), marks);
  }

  private static Axis colourScale(List<Named<FidelityMap>> maps, Style style) {
    double worst = maps.stream().mapToDouble(map -> map.value().min()).min().orElseThrow();
    double best = maps.stream().mapToDouble(map -> map.value().max()).max().orElseThrow();
    if (style.logError()) {
      double low = Math.pow(10, Math.floor(Math.log10(style.shown(best))));
      return style.axis().between(low, Math.max(style.shown(worst), 10 * low));
    }
    double top = 1 - best < best - worst ? 1 : best;
    return style.axis().between(Math.min(worst, top - LEAST_SPAN), top);
  }

  private static Plot curves(
      String title,
      List<Named<FidelityMap>> maps,
      Function<MapRegion, MapAxis> direction,
      ToDoubleBiFunction<FidelityMap, Double> fidelity,
      Style style) {
    List<Mark> marks = new ArrayList<>();
    FidelityMap first = maps.get(0).value();
    MapAxis along = direction.apply(first.region());
    Unit unit = unit(first, along);
    for (Named<FidelityMap> map : maps) {
      double[] steps = direction.apply(map.value().region()).values();
      DoubleStream values = Arrays.stream(steps).map(at -> fidelity.applyAsDouble(map.value(), at));
      marks.add(
          Series.line(
              map.name(),
              map.colour(),
              Arrays.stream(steps).map(unit::fromInternal).toArray(),
              values.map(style::shown).toArray()));
    }
    double sigma = unit.fromInternal(first.uncertainty(along).sigma());
    marks.add(Mark.Rule.atX(-sigma, "−σ"));
    marks.add(Mark.Rule.atX(sigma, "+σ"));
    return Plot.of(title, axis(first, along), style.axis(), marks)
        .withNote(caveats(maps.stream().map(Named::value).toList()).strip());
  }

  private static String cutTitle(FidelityMap map, MapAxis held, double value) {
    return "Cut at " + map.uncertainty(held).name() + " = " + unit(map, held).format(value, DIGITS);
  }

  private static String note(FidelityMap map, FidelityMap reference, Style style) {
    List<String> sizes = new ArrayList<>();
    for (double level : style.levels()) {
      LevelSet set = map.levelSet(level);
      String ratio = map.equals(reference) ? "" : ratio(set, reference.levelSet(level));
      String size = area(map, set) + (ratio.isEmpty() ? "" : " (" + ratio + ")");
      sizes.add(Plot.unbreakable(size + " at " + Numbers.exact(level)));
    }
    String measure = map.region().y().isPresent() ? "Area: " : "Width: ";
    String listed = sizes.isEmpty() ? "" : measure + String.join(", ", sizes);
    return (caveats(List.of(map)) + listed).strip();
  }

  private static String caveats(List<FidelityMap> maps) {
    return (maps.stream().anyMatch(FidelityMap::estimate) ? "Estimate. " : "")
        + (maps.stream().anyMatch(map -> !map.problem().noises().isEmpty())
            ? "Without noise. "
            : "");
  }

  private static double[] steps(FidelityMap map, MapAxis axis) {
    return Arrays.stream(axis.values()).map(unit(map, axis)::fromInternal).toArray();
  }
}
