package org.pulsewright.figures.spec;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.pulsewright.analysis.map.Polyline;

/** Something drawn in a subplot. Its arrays are never modified. */
@SuppressWarnings("ArrayRecordComponent")
public sealed interface Mark
    permits Series,
        Mark.Key,
        Mark.Rule,
        Mark.SteppedRule,
        Mark.Bar,
        Mark.HeatMap,
        Mark.Contour,
        Mark.Ellipse {

  /** The x values that a fitted axis must hold. */
  default DoubleStream extentX() {
    return DoubleStream.empty();
  }

  /** The y values that a fitted axis must hold. */
  default DoubleStream extentY() {
    return DoubleStream.empty();
  }

  /**
   * An entry of the legend that draws nothing. A plot with any lists these in place of its series.
   */
  record Key(Series sample) implements Mark {
    public static Key of(String name, Series.Kind kind, int colour, Series.Dash dash) {
      return new Key(new Series(name, kind, colour, dash, new double[0], new double[0]));
    }

    /** A plain line in the colour of a run. */
    public static Key of(Named<?> run) {
      return of(run.name(), Series.Kind.LINE, run.colour(), Series.Dash.SOLID);
    }
  }

  /** A thin dashed line across the subplot, such as a limit. The label may be empty. */
  record Rule(boolean horizontal, double at, String label) implements Mark {
    public static Rule atY(double y, String label) {
      return new Rule(true, y, label);
    }

    public static Rule atX(double x, String label) {
      return new Rule(false, x, label);
    }

    @Override
    public DoubleStream extentX() {
      return horizontal ? DoubleStream.empty() : DoubleStream.of(at);
    }

    @Override
    public DoubleStream extentY() {
      return horizontal ? DoubleStream.of(at) : DoubleStream.empty();
    }
  }

  /** A horizontal {@link Rule} whose height changes, with one more edge than heights. */
  record SteppedRule(double[] edges, double[] heights) implements Mark {
    @Override
    public DoubleStream extentY() {
      return Arrays.stream(heights);
    }
  }

  /** A horizontal bar from x = 0 to a value, centred on y, with a label at its end. */
  record Bar(double y, double thickness, double value, int colour, String label) implements Mark {
    @Override
    public DoubleStream extentX() {
      return DoubleStream.of(0, value);
    }

    @Override
    public DoubleStream extentY() {
      return DoubleStream.of(y - thickness / 2, y + thickness / 2);
    }
  }

  /**
   * Values on a grid, with a colour bar.
   *
   * @param values {@code values[i][j]} is at {@code (x[i], y[j])}
   * @param scale has both of its ends set
   */
  record HeatMap(
      double[] x, double[] y, double[][] values, Axis scale, ColourMap colours, Layout layout)
      implements Mark {
    /** How the values are drawn. */
    public enum Layout {
      /** Interpolated, on an even grid. */
      SMOOTH,
      /** The same, with two axes of one length, as for a phase space. */
      SQUARE,
      /** A cell of one colour around each value, on any rising grid. NaN leaves its cell empty. */
      CELLS
    }

    public boolean square() {
      return layout == Layout.SQUARE;
    }

    public boolean smooth() {
      return layout != Layout.CELLS;
    }

    /** A value, brought within the ends of the scale. */
    public double clamped(int i, int j) {
      return Math.max(scale.min(), Math.min(scale.max(), values[i][j]));
    }

    @Override
    public DoubleStream extentX() {
      return Arrays.stream(x);
    }

    @Override
    public DoubleStream extentY() {
      return Arrays.stream(y);
    }
  }

  /** The lines of one level over a heat map. */
  record Contour(String label, List<Polyline> lines) implements Mark {}

  /** A dashed ellipse about the origin. */
  record Ellipse(String label, double radiusX, double radiusY) implements Mark {
    private static final int SEGMENTS = 96;

    public Polyline outline() {
      double[] x = new double[SEGMENTS + 1];
      double[] y = new double[SEGMENTS + 1];
      for (int i = 0; i <= SEGMENTS; i++) {
        x[i] = radiusX * Math.cos(2 * Math.PI * i / SEGMENTS);
        y[i] = radiusY * Math.sin(2 * Math.PI * i / SEGMENTS);
      }
      return new Polyline(x, y);
    }
  }
}
