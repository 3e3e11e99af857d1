package org.pulsewright.figures.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pulsewright.analysis.map.FidelityMap;
import org.pulsewright.analysis.map.LevelSet;
import org.pulsewright.analysis.map.MapAxis;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.files.io.Csv;
import org.pulsewright.model.Unit;
import org.pulsewright.text.Numbers;

/** The units in which a map's axes and areas are shown, one per axis. */
public record MapUnits(List<Unit> units) {
  private static final int AREA_DIGITS = 3;

  /** Fewer than a double's, which hides the round-off of converting a grid step. */
  private static final int STEP_DIGITS = 13;

  public MapUnits {
    units = List.copyOf(units);
  }

  /** The units that suit the map's uncertainties. */
  public static MapUnits of(FidelityMap map) {
    return new MapUnits(
        map.region().axes().stream().map(axis -> MapPlots.unit(map, axis)).toList());
  }

  /** A level set's area in {@link #areaUnit}. */
  public double area(LevelSet set) {
    double area = set.area();
    for (Unit unit : units) {
      area = unit.fromInternal(area);
    }
    return area;
  }

  /** The product of the units; empty where all axes are plain numbers. */
  public String areaUnit() {
    List<String> symbols =
        units.stream().filter(unit -> unit != Unit.ONE).map(Unit::symbol).toList();
    return symbols.size() == 2 && units.get(0) == units.get(1)
        ? symbols.get(0) + "²"
        : String.join("·", symbols);
  }

  /** An area with its unit, as in "41.2 MHz²", or "≥ 41.2 MHz²" if the set runs off the grid. */
  public String areaText(LevelSet set) {
    String bound = set.clipped() ? "≥ " : "";
    return (bound + Numbers.rounded(area(set), AREA_DIGITS) + " " + areaUnit()).strip();
  }

  /** A row x,y,fidelity per point, or x,fidelity for a curve. */
  public String csv(FidelityMap map) {
    List<MapAxis> axes = map.region().axes();
    List<String> header = new ArrayList<>();
    List<List<Double>> steps = new ArrayList<>();
    for (int k = 0; k < axes.size(); k++) {
      Unit unit = units.get(k);
      header.add(Axis.linear(map.uncertainty(axes.get(k)).name(), unit.asciiSymbol()).label());
      steps.add(
          Arrays.stream(axes.get(k).values())
              .mapToObj(
                  step -> Double.valueOf(Numbers.rounded(unit.fromInternal(step), STEP_DIGITS)))
              .toList());
    }
    header.add("fidelity");
    Csv csv = new Csv(header);
    for (int i = 0; i < map.values().length; i++) {
      for (int j = 0; j < map.values()[i].length; j++) {
        if (axes.size() == 1) {
          csv.row(steps.get(0).get(i), map.values()[i][j]);
        } else {
          csv.row(steps.get(0).get(i), steps.get(1).get(j), map.values()[i][j]);
        }
      }
    }
    return csv.text();
  }
}
