package org.pulsewright.figures.spec;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Data over the horizontal axis. Both arrays have one length.
 *
 * @param name in the legend, once for all series that share it; empty to stay out of it
 * @param colour an index into the palette
 */
@SuppressWarnings("ArrayRecordComponent")
public record Series(String name, Kind kind, int colour, Dash dash, double[] x, double[] y)
    implements Mark {

  /** How the points are drawn. */
  public enum Kind {
    LINE,
    /** y[i] holds from x[i] to x[i + 1]; the last point only ends the stair. */
    STEP,
    /** The same in a paler colour. */
    PALE_STEP,
    POINTS,
    /** A histogram: as {@link #STEP}, but filled faintly down to the axis. */
    BARS,
    /** As {@link #LINE}, but filled faintly down to the axis. */
    AREA;

    /** From 0 to 1. */
    public double opacity() {
      return isFilled() ? 0.28 : this == PALE_STEP ? 0.45 : 1;
    }

    public boolean isFilled() {
      return this == BARS || this == AREA;
    }
  }

  /** The pattern of a line. */
  public enum Dash {
    SOLID(),
    DASHED(6, 3),
    DOTTED(1.5, 2.5),
    DASH_DOT(7, 2.5, 1.5, 2.5);

    @SuppressWarnings("ImmutableEnumChecker")
    private final double[] pattern;

    Dash(double... pattern) {
      this.pattern = pattern;
    }

    /** The patterns in turn, over and over. */
    public static Dash number(int index) {
      return values()[index % values().length];
    }

    /** Lengths in pixels, on and off by turns; empty for a solid line. */
    public double[] pattern() {
      return pattern.clone();
    }
  }

  public Series {
    if (x.length != y.length) {
      throw new IllegalArgumentException(x.length + " x values for " + y.length + " y values");
    }
  }

  public static Series line(String name, int colour, double[] x, double[] y) {
    return new Series(name, Kind.LINE, colour, Dash.SOLID, x, y);
  }

  public static Series points(String name, int colour, double[] x, double[] y) {
    return new Series(name, Kind.POINTS, colour, Dash.SOLID, x, y);
  }

  /** A stair with one more edge than heights. */
  public static Series steps(String name, int colour, double[] edges, double[] heights) {
    return new Series(name, Kind.STEP, colour, Dash.SOLID, edges, lastRepeated(heights));
  }

  /** A histogram with one more edge than heights. */
  public static Series bars(String name, int colour, double[] edges, double[] heights) {
    return new Series(name, Kind.BARS, colour, Dash.SOLID, edges, lastRepeated(heights));
  }

  /** The number of corners of the line that is drawn: a stair has two to a step. */
  public int corners() {
    return isStair() ? Math.max(0, 2 * x.length - 1) : x.length;
  }

  public double cornerX(int corner) {
    return x[isStair() ? (corner + 1) / 2 : corner];
  }

  public double cornerY(int corner) {
    return y[isStair() ? corner / 2 : corner];
  }

  private boolean isStair() {
    return kind == Kind.STEP || kind == Kind.PALE_STEP || kind == Kind.BARS;
  }

  public Series drawnAs(Kind other) {
    return new Series(name, other, colour, dash, x, y);
  }

  public Series dashed(Dash pattern) {
    return new Series(name, kind, colour, pattern, x, y);
  }

  @Override
  public DoubleStream extentX() {
    return Arrays.stream(x);
  }

  @Override
  public DoubleStream extentY() {
    return kind == Kind.BARS
        ? DoubleStream.concat(DoubleStream.of(0), Arrays.stream(y))
        : Arrays.stream(y);
  }

  private static double[] lastRepeated(double[] heights) {
    double[] longer = Arrays.copyOf(heights, heights.length + 1);
    longer[heights.length] = heights[heights.length - 1];
    return longer;
  }
}
