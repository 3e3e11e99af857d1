package org.pulsewright.figures.render;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.pulsewright.figures.render.Surface.Anchor;
import org.pulsewright.figures.render.Surface.Pen;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Plot;

/**
 * Lays out one plot: its title, legend, axes and colour bar, around the subplots that hold marks.
 */
final class PlotPainter {
  private static final double PADDING = 14;
  private static final double GAP = 6;
  private static final double TICK = 4;
  private static final double SUBPLOT_GAP = 10;

  private static final double BAR_WIDTH = 13;
  private static final double WIDEST_TICK_LABEL = 150;
  private static final double PIXELS_PER_X_TICK = 55;
  private static final double PIXELS_PER_Y_TICK = 32;
  private static final int BAR_TICKS = 7;
  private static final int BAR_SHADES = 256;
  private static final Pen FRAME = Pen.solid(Surface.FAINT_INK, 0.8);
  private static final Pen GRID = Pen.solid(0xe6e8eb, 0.8);

  private final Picture surface;
  private final Plot plot;
  private final Scale x;
  private final List<Scale> ys;

  private final Box cell;
  private final int yTicks;
  private final double left;
  private final PlotHeader header;

  PlotPainter(Picture surface, Plot plot, Box cell) {
    this.cell = cell;
    this.surface = surface;
    this.plot = plot;
    x = Scale.xOf(plot);
    ys = plot.subplots().stream().map(Scale::yOf).toList();
    yTicks = (int) Math.max(3, 0.7 * cell.height() / ys.size() / PIXELS_PER_Y_TICK);
    double tickRoom = ys.stream().mapToDouble(y -> widest(y.ticks(yTicks))).max().orElse(0);
    left = cell.left() + PADDING + Surface.Type.LABEL.lineHeight() + tickRoom + GAP + TICK;
    header = new PlotHeader(surface, plot, cell.right() - PADDING - left);
  }

  double headerHeight() {
    return header.height();
  }

  /** Leaves this much room for the header, so that the frames in a row can line up. */
  void paint(double headerRoom) {
    int subplots = ys.size();
    header.paint(left, cell.top() + PADDING);
    Optional<Mark.HeatMap> heat = plot.marks(Mark.HeatMap.class).stream().findFirst();
    double right = cell.right() - PADDING - heat.map(this::colourBarRoom).orElse(GAP);
    double top = cell.top() + PADDING + headerRoom + GAP;
    double bottom = cell.bottom() - PADDING - TICK - 2 * Surface.Type.LABEL.lineHeight();
    if (heat.filter(Mark.HeatMap::square).isPresent()) {
      right = Math.min(right, left + bottom - top);
      bottom = top + right - left;
    }
    Box all = new Box(left, top, right, bottom);
    List<Scale.Tick> xTicks = x.ticks((int) (all.width() / PIXELS_PER_X_TICK));
    double pitch = (all.height() + SUBPLOT_GAP) / subplots;
    for (int subplot = 0; subplot < subplots; subplot++) {
      Box frame =
          new Box(left, top + subplot * pitch, right, top + (subplot + 1) * pitch - SUBPLOT_GAP);
      Scale y = ys.get(subplot);
      SubplotPainter painter = new SubplotPainter(surface, frame, x, y);
      horizontalAxis(frame, xTicks, painter, subplot == subplots - 1);
      verticalAxis(frame, y, y.ticks(yTicks), painter);
      name(y.axis(), cell.left() + PADDING + GAP, frame);
      heat.filter(Mark.HeatMap::smooth)
          .ifPresent(map -> surface.clipped(frame, () -> heatMap(map, painter)));
      painter.paint(plot.subplots().get(subplot).marks());
      surface.stroke(frame.outline(), FRAME);
    }
    double nameY = bottom + TICK + 2 * Surface.Type.LABEL.lineHeight() - GAP;
    String name = surface.fitted(x.axis().label(), Surface.Type.LABEL, all.width());
    surface.text(name, all.centreX(), nameY, Surface.Type.LABEL, Anchor.MIDDLE);
    heat.ifPresent(map -> colourBar(map, all));
  }

  private void horizontalAxis(
      Box frame, List<Scale.Tick> ticks, SubplotPainter subplot, boolean labelled) {
    for (Scale.Tick tick : ticks) {
      double at = subplot.pixelX(tick.value());
      boolean major = !tick.label().isEmpty();
      if (major) {
        surface.line(at, frame.top(), at, frame.bottom(), GRID);
      }
      surface.line(at, frame.bottom(), at, frame.bottom() + (major ? TICK : TICK / 2), FRAME);
      if (major && labelled) {
        double y = frame.bottom() + TICK + Surface.Type.SMALL.lineHeight() / 2 + 1;
        surface.text(tick.label(), at, y, Surface.Type.SMALL, Anchor.MIDDLE);
      }
    }
  }

  private void verticalAxis(Box frame, Scale y, List<Scale.Tick> ticks, SubplotPainter subplot) {
    for (Scale.Tick tick : ticks) {
      double at = subplot.pixelY(tick.value());
      if (!tick.label().isEmpty() && y.axis().categories().isEmpty()) {
        surface.line(frame.left(), at, frame.right(), at, GRID);
      }
      sideTick(tick, frame.left(), at, Anchor.END);
    }
  }

  /** A tick that points away from a vertical edge, with its label beyond it. */
  private void sideTick(Scale.Tick tick, double edge, double y, Anchor anchor) {
    double length = anchor == Anchor.END ? -TICK : TICK;
    if (tick.label().isEmpty()) {
      surface.line(edge, y, edge + length / 2, y, FRAME);
    } else {
      surface.line(edge, y, edge + length, y, FRAME);
      String label = surface.fitted(tick.label(), Surface.Type.SMALL, WIDEST_TICK_LABEL);
      surface.text(label, edge + 1.75 * length, y, Surface.Type.SMALL, anchor);
    }
  }

  private void name(Axis axis, double at, Box beside) {
    Surface.Type type = ys.size() > 1 ? Surface.Type.SMALL : Surface.Type.LABEL;
    String label = surface.fitted(axis.label(), type, beside.height() + SUBPLOT_GAP);
    surface.text(label, at, beside.centreY(), type, Anchor.UPRIGHT);
  }

  private void heatMap(Mark.HeatMap map, SubplotPainter subplot) {
    int columns = map.x().length;
    int rows = map.y().length;
    int[] pixels = new int[columns * rows];
    for (int i = 0; i < columns; i++) {
      for (int j = 0; j < rows; j++) {
        pixels[(rows - 1 - j) * columns + i] = Palette.heat(map, i, j);
      }
    }
    BufferedImage image = PngSurface.blank(columns, rows);
    image.getRaster().setDataElements(0, 0, columns, rows, pixels);
    // A value belongs at the centre of its pixel, so the image reaches half a step further.
    double halfX = (map.x()[1] - map.x()[0]) / 2;
    double halfY = (map.y()[1] - map.y()[0]) / 2;
    surface.image(
        image,
        Box.spanning(
            subplot.pixelX(map.x()[0] - halfX),
            subplot.pixelY(map.y()[0] - halfY),
            subplot.pixelX(map.x()[columns - 1] + halfX),
            subplot.pixelY(map.y()[rows - 1] + halfY)));
  }

  private double colourBarRoom(Mark.HeatMap map) {
    double labels = widest(Scale.of(map).ticks(BAR_TICKS));
    return 3 * GAP + BAR_WIDTH + TICK + labels + Surface.Type.LABEL.lineHeight();
  }

  private void colourBar(Mark.HeatMap map, Box subplots) {
    Scale scale = Scale.of(map);
    double left = subplots.right() + 2 * GAP;
    Box bar = new Box(left, subplots.top(), left + BAR_WIDTH, subplots.bottom());
    BufferedImage shades = PngSurface.blank(1, BAR_SHADES);
    for (int row = 0; row < BAR_SHADES; row++) {
      shades.setRGB(0, row, Palette.heat(map.colours(), 1 - (row + 0.5) / BAR_SHADES));
    }
    surface.image(shades, bar);
    surface.stroke(bar.outline(), FRAME);
    for (Scale.Tick tick : scale.ticks(BAR_TICKS)) {
      double at = bar.bottom() - scale.fraction(tick.value()) * bar.height();
      sideTick(tick, bar.right(), at, Anchor.START);
    }
    name(map.scale(), subplots.right() + colourBarRoom(map) - GAP, bar);
  }

  private double widest(List<Scale.Tick> ticks) {
    DoubleStream widths =
        ticks.stream().mapToDouble(tick -> surface.width(tick.label(), Surface.Type.SMALL));
    return Math.min(WIDEST_TICK_LABEL, widths.max().orElse(0));
  }
}
