package org.pulsewright.figures;

import java.util.List;
import org.pulsewright.analysis.FidelityMap;
import org.pulsewright.analysis.LevelSet;

/** The plots of fidelity maps. */
public final class MapPlots {
  private MapPlots() {}

  /**
   * How a map is shown.
   *
   * @param logError whether as infidelity on a log scale, in place of fidelity
   * @param levels the fidelities that get a contour
   */
  public record Style(boolean logError, List<Double> levels) {
    public static final Style DEFAULT = new Style(false, LevelSet.DEFAULT_LEVELS);

    public Style {
      levels = List.copyOf(levels);
    }
  }

  /** A heat map with contours and the 1σ and 2σ ellipses, or a curve where the map has one axis. */
  public static Plot map(FidelityMap map, Style style) {
    throw new UnsupportedOperationException();
  }

  /** Heat maps on one colour scale, with area ratios to the first; or one plot of all curves. */
  public static List<Plot> compare(List<Named<FidelityMap>> maps, Style style) {
    throw new UnsupportedOperationException();
  }

  /** The two curves through a point of a map, along x and along y. The point is in inner units. */
  public static List<Plot> cuts(List<Named<FidelityMap>> maps, double x, double y, Style style) {
    throw new UnsupportedOperationException();
  }

  /** A level set's area with its unit, as in "41.2 MHz²", or "≥ 41.2 MHz²" if it runs off. */
  public static String area(FidelityMap map, LevelSet set) {
    throw new UnsupportedOperationException();
  }
}
