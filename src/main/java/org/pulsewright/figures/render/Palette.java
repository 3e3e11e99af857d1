package org.pulsewright.figures.render;

import org.pulsewright.figures.spec.ColourMap;
import org.pulsewright.figures.spec.Mark;

/** The colours of all plots, as 0xRRGGBB. */
public final class Palette {
  /** The index of the grey for things that belong to no run. */
  public static final int NEUTRAL = -1;

  private static final int GREY = 0x8a8f98;

  /**
   * The hues of Okabe and Ito, which stay apart under colour blindness, brought to a lightness that
   * stands out on both white and near-black.
   */
  private static final int[] SERIES = {
    0x1f7fc4, 0xd9600a, 0x009e73, 0xc86fa1, 0xc29100, 0x45a9d6, 0x8a6fdf, 0x9a7b5c
  };

  /** Viridis (van der Walt and Smith, CC0) at eleven even steps. */
  private static final int[] VIRIDIS = {
    0x440154, 0x482475, 0x414487, 0x355f8d, 0x2a788e, 0x21918c, 0x22a884, 0x44bf70, 0x7ad151,
    0xbddf26, 0xfde725
  };

  /**
   * Red to blue through a light grey, which both themes and colour-blind readers can tell apart.
   */
  private static final int[] RED_TO_BLUE = {0xa3122a, 0xe58368, 0xf5f5f5, 0x6bacd1, 0x1c5a9c};

  private Palette() {}

  /** The colour of a series or run; indices wrap around. */
  public static int colour(int index) {
    return index == NEUTRAL ? GREY : SERIES[Math.floorMod(index, SERIES.length)];
  }

  /** The colour of a cell of a heat map. */
  public static int heat(Mark.HeatMap map, int i, int j) {
    return heat(map.colours(), Scale.of(map).fraction(map.clamped(i, j)));
  }

  /** The colour of a heat map at a fraction of its scale. */
  public static int heat(ColourMap colours, double fraction) {
    int[] stops = colours == ColourMap.DIVERGING ? RED_TO_BLUE : VIRIDIS;
    double shade = colours == ColourMap.FALLING ? 1 - fraction : fraction;
    double position = Math.max(0, Math.min(1, shade)) * (stops.length - 1);
    int below = Math.min((int) position, stops.length - 2);
    double weight = position - below;
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (stops[below] >> shift) & 0xff;
      int to = (stops[below + 1] >> shift) & 0xff;
      rgb |= (int) Math.round(from + weight * (to - from)) << shift;
    }
    return rgb;
  }

  /** A colour as CSS and SVG write it: "#1f7fc4". */
  public static String hex(int rgb) {
    return "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
  }
}
