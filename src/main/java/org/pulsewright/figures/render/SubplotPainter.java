package org.pulsewright.figures.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pulsewright.analysis.map.Polyline;
import org.pulsewright.figures.render.Surface.Anchor;
import org.pulsewright.figures.render.Surface.Pen;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Series;

/**
 * Draws the marks of one subplot inside its frame, but for a smooth heat map, which lies under
 * them.
 */
public final class SubplotPainter {
  public static final double LINE_WIDTH = 1.5;
  public static final double POINT_RADIUS = 2.8;

  private static final double LABEL_GAP = 4;

  /** In pixels. In a smaller cell a dot would hide the colour. */
  private static final double LEAST_DOTTED_CELL = 12;

  /** A line smaller than this many widths of its label gets none, since it would be hidden. */
  private static final double LEAST_LABELLED_SIZE = 2;

  /** In a narrower frame only contours get labels. */
  private static final double ROOMY_WIDTH = 150;

  /** The height of a note in font sizes, for keeping notes apart. */
  private static final double LABEL_PITCH = 0.9;

  private static final Pen RULE =
      new Pen(Palette.colour(Palette.NEUTRAL), 1, Series.Dash.DASHED, 1);

  /** Lies under dark lines, so that they show on both ends of the colour scale. */
  private static final Pen HALO = new Pen(Surface.PAPER, 2.4, Series.Dash.SOLID, 0.55);

  private final Surface surface;
  private final Box frame;
  private final Scale x;
  private final Scale y;
  private final Map<Box, String> lineLabels = new LinkedHashMap<>();
  private final List<Box> notes = new ArrayList<>();

  public SubplotPainter(Surface surface, Box frame, Scale x, Scale y) {
    this.surface = surface;
    this.frame = frame;
    this.x = x;
    this.y = y;
  }

  /** Draws a sample of a series for the legend. */
  public static void swatch(Surface surface, Series series, Box box) {
    int colour = Palette.colour(series.colour());
    switch (series.kind()) {
      case LINE, STEP, PALE_STEP ->
          surface.line(box.left(), box.centreY(), box.right(), box.centreY(), pen(series));
      case POINTS -> surface.disc(box.centreX(), box.centreY(), POINT_RADIUS, colour);
      case BARS, AREA -> surface.fill(box.outline(), colour, series.kind().opacity());
    }
  }

  public double pixelX(double value) {
    return frame.left() + x.fraction(value) * frame.width();
  }

  public double pixelY(double value) {
    return frame.bottom() - y.fraction(value) * frame.height();
  }

  public void paint(List<Mark> marks) {
    surface.clipped(frame, () -> marks.forEach(this::paint));
    lineLabels.forEach(
        (box, label) -> {
          surface.fill(box.outline(), Surface.PAPER, 0.85);
          surface.text(label, box.centreX(), box.centreY(), Surface.Type.SMALL, Anchor.MIDDLE);
        });
  }

  private void paint(Mark mark) {
    if (mark instanceof Series series) {
      series(series);
    } else if (mark instanceof Mark.Rule rule) {
      rule(rule);
    } else if (mark instanceof Mark.SteppedRule rule) {
      steppedRule(rule);
    } else if (mark instanceof Mark.Bar bar) {
      bar(bar);

    } else if (mark instanceof Mark.HeatMap map && !map.smooth()) {
      cells(map);
    } else if (mark instanceof Mark.Contour contour) {
      overHeat(contour.lines(), contour.label(), Series.Dash.SOLID);
    } else if (mark instanceof Mark.Ellipse ellipse) {
      String label = frame.width() < ROOMY_WIDTH ? "" : ellipse.label();
      overHeat(List.of(ellipse.outline()), label, Series.Dash.DOTTED);
    }
  }

  /** A point that is not a number breaks the line. */
  private void series(Series series) {
    int from = 0;
    for (int corner = 0; corner <= series.corners(); corner++) {
      if (corner == series.corners()
          || !Double.isFinite(series.cornerX(corner) + series.cornerY(corner))) {
        if (corner > from) {
          stretch(series, IntStream.range(from, corner).toArray());
        }
        from = corner + 1;
      }
    }
  }

  private void stretch(Series series, int[] known) {
    double[] xs = Arrays.stream(known).mapToDouble(i -> pixelX(series.cornerX(i))).toArray();
    double[] ys = Arrays.stream(known).mapToDouble(i -> pixelY(series.cornerY(i))).toArray();
    int colour = Palette.colour(series.colour());
    switch (series.kind()) {
      case LINE, STEP, PALE_STEP -> surface.stroke(new Polyline(xs, ys), pen(series));
      case POINTS -> {
        for (int i = 0; i < xs.length; i++) {
          surface.disc(xs[i], ys[i], POINT_RADIUS, colour);
        }
      }
      case BARS, AREA -> surface.fill(downToAxis(xs, ys), colour, series.kind().opacity());
    }
  }

  private Polyline downToAxis(double[] xs, double[] ys) {
    return new Polyline(
        DoubleStream.concat(Arrays.stream(xs), DoubleStream.of(xs[xs.length - 1], xs[0])).toArray(),
        DoubleStream.concat(Arrays.stream(ys), DoubleStream.of(frame.bottom(), frame.bottom()))
            .toArray());
  }

  private static Pen pen(Series series) {
    return new Pen(
        Palette.colour(series.colour()), LINE_WIDTH, series.dash(), series.kind().opacity());
  }

  private void rule(Mark.Rule rule) {
    double clearance = Surface.Type.NOTE.lineHeight() / 2;
    if (rule.horizontal()) {
      double at = pixelY(rule.at());
      surface.line(frame.left(), at, frame.right(), at, RULE);
      double labelY = at - 2 * clearance < frame.top() ? at + clearance : at - clearance;
      note(rule.label(), frame.right(), labelY);
    } else {
      double at = pixelX(rule.at());
      surface.line(at, frame.top(), at, frame.bottom(), RULE);
      if (!note(rule.label(), at, frame.top() + clearance)) {
        note(rule.label(), at, frame.top() + 3 * clearance);
      }
    }
  }

  private void steppedRule(Mark.SteppedRule rule) {
    double[] xs = new double[2 * rule.heights().length];
    double[] ys = new double[xs.length];
    Arrays.setAll(xs, corner -> pixelX(rule.edges()[(corner + 1) / 2]));
    Arrays.setAll(ys, corner -> pixelY(rule.heights()[corner / 2]));
    surface.stroke(new Polyline(xs, ys), RULE);
  }

  /** Sets text to the right of a place, or else to its left, unless it would cover another note. */
  private boolean note(String text, double atX, double atY) {
    double width = surface.width(text, Surface.Type.NOTE);
    double side = atX + LABEL_GAP + width < frame.right() ? 1 : -1;
    Box box =
        Box.around(
            atX + side * (LABEL_GAP + width / 2),
            atY,
            width,
            LABEL_PITCH * Surface.Type.NOTE.size());
    boolean fits = !text.isEmpty() && notes.stream().noneMatch(box::overlaps);
    if (fits) {
      notes.add(box);
      // Hides the lines of earlier rules.
      surface.fill(box.outline(), Surface.PAPER, 0.85);
      surface.text(
          text,
          atX + side * LABEL_GAP,
          atY,
          Surface.Type.NOTE,
          side > 0 ? Anchor.START : Anchor.END);
    }
    return fits;
  }

  private void bar(Mark.Bar bar) {
    double half = bar.thickness() / 2;
    Box box =
        Box.spanning(
            pixelX(0), pixelY(bar.y() - half), pixelX(bar.value()), pixelY(bar.y() + half));
    surface.fill(box.outline(), Palette.colour(bar.colour()), 1);
    note(bar.label(), box.right(), box.centreY());
  }

  private void cells(Mark.HeatMap map) {
    double[] xs = edges(Arrays.stream(map.x()).map(this::pixelX).toArray());
    double[] ys = edges(Arrays.stream(map.y()).map(this::pixelY).toArray());
    for (int i = 0; i < map.x().length; i++) {
      for (int j = 0; j < map.y().length; j++) {
        if (!Double.isNaN(map.values()[i][j])) {
          Box cell = Box.spanning(xs[i], ys[j], xs[i + 1], ys[j + 1]);
          surface.fill(cell.outline(), Palette.heat(map, i, j), 1);
          // On an uneven grid, the middle of a cell is not where its value was found.
          if (Math.min(cell.width(), cell.height()) > LEAST_DOTTED_CELL) {
            surface.disc(
                pixelX(map.x()[i]),
                pixelY(map.y()[j]),
                POINT_RADIUS / 2,
                Palette.colour(Palette.NEUTRAL));
          }
        }
      }
    }
  }

  /** Midway between centres, and as far beyond the outermost. Whole pixels leave no seams. */
  private static double[] edges(double[] centres) {
    int last = centres.length - 1;
    double[] edges = new double[last + 2];
    edges[0] = Math.rint(1.5 * centres[0] - 0.5 * centres[1]);
    for (int i = 0; i < last; i++) {
      edges[i + 1] = Math.rint((centres[i] + centres[i + 1]) / 2);
    }
    edges[last + 1] = Math.rint(1.5 * centres[last] - 0.5 * centres[last - 1]);
    return edges;
  }

  private void overHeat(List<Polyline> lines, String label, Series.Dash dash) {
    List<Polyline> inPixels =
        lines.stream().map(line -> line.converted(this::pixelX, this::pixelY)).toList();
    for (Polyline line : inPixels) {
      surface.stroke(line, HALO);
      surface.stroke(line, new Pen(Surface.INK, 1, dash, 1));
    }
    if (!label.isEmpty()) {
      placeLabel(label, inPixels);
    }
  }

  /**
   * Puts a label at the free point of the lines that lies furthest along a direction. The direction
   * turns with each label.
   */
  private void placeLabel(String label, List<Polyline> lines) {
    double angle = -Math.PI / 2 + 2.4 * lineLabels.size();
    double width = surface.width(label, Surface.Type.SMALL) + LABEL_GAP;
    double height = Surface.Type.SMALL.size() + 2;
    lines.stream()
        .filter(line -> Math.hypot(span(line.x()), span(line.y())) > LEAST_LABELLED_SIZE * width)
        .flatMap(
            line ->
                IntStream.range(0, line.size())
                    .mapToObj(i -> Box.around(line.x()[i], line.y()[i], width, height)))
        .filter(box -> frame.holds(box) && lineLabels.keySet().stream().noneMatch(box::overlaps))
        .max(
            Comparator.comparingDouble(
                box -> box.centreX() * Math.cos(angle) + box.centreY() * Math.sin(angle)))
        .ifPresent(box -> lineLabels.put(box, label));
  }

  private static double span(double[] values) {
    var range = Arrays.stream(values).summaryStatistics();
    return range.getMax() - range.getMin();
  }
}
