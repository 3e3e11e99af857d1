package org.pulsewright.figures.render;

import org.pulsewright.analysis.map.Polyline;
import org.pulsewright.figures.spec.Series;

/** What a figure is drawn on. Lengths are in pixels and colours are 0xRRGGBB. */
public interface Surface {
  int INK = 0x22262b;
  int FAINT_INK = 0x5c636b;
  int PAPER = 0xffffff;

  /** From the middle of a line of text down to its baseline, in font sizes. */
  double BASELINE = 0.35;

  /** How a line is drawn. */
  record Pen(int colour, double width, Series.Dash dash, double opacity) {
    public static Pen solid(int colour, double width) {
      return new Pen(colour, width, Series.Dash.SOLID, 1);
    }
  }

  /** How text is set. */
  record Type(double size, int colour, boolean bold) {
    public static final Type HEADING = new Type(15, INK, true);
    public static final Type TITLE = new Type(13, INK, true);
    public static final Type LABEL = new Type(12, INK, false);
    public static final Type SMALL = new Type(10.5, INK, false);
    public static final Type NOTE = new Type(10.5, FAINT_INK, false);

    public double lineHeight() {
      return 1.45 * size;
    }
  }

  /** Which part of a text stands at its position. */
  enum Anchor {
    START,
    MIDDLE,
    END,
    /** The middle of a text that reads from the bottom up. */
    UPRIGHT
  }

  void stroke(Polyline line, Pen pen);

  void fill(Polyline outline, int colour, double opacity);

  void disc(double x, double y, double radius, int colour);

  /** Sets one line of text, whose middle is at the height y. */
  void text(String text, double x, double y, Type type, Anchor anchor);

  double width(String text, Type type);

  /** Runs drawing that leaves no trace outside a box. */
  void clipped(Box box, Runnable drawing);

  default void line(double x1, double y1, double x2, double y2, Pen pen) {
    stroke(new Polyline(new double[] {x1, x2}, new double[] {y1, y2}), pen);
  }

  /** The text, cut short with an ellipsis if it is wider than the room. */
  default String fitted(String text, Type type, double room) {
    double width = width(text, type);
    if (width <= room) {
      return text;
    }
    int kept = (int) Math.max(0, text.codePointCount(0, text.length()) * room / width - 2);
    return text.substring(0, text.offsetByCodePoints(0, kept)) + "…";
  }
}
