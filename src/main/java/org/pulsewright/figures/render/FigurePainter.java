package org.pulsewright.figures.render;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.pulsewright.figures.spec.Figure;
import org.pulsewright.figures.spec.Plot;

/** Sizes a figure and gives each of its plots a cell. */
final class FigurePainter {
  private static final int CELL_WIDTH = 520;
  private static final int LONE_WIDTH = 640;
  private static final int CELL_HEIGHT = 430;
  private static final int SUBPLOT_HEIGHT = 90;

  /** What a cell needs above and below its subplots. */
  private static final int CELL_TRIM = 110;

  private static final int HEADING_HEIGHT = 36;

  private FigurePainter() {}

  /** Draws a figure on a new surface of the width and height that it needs. */
  static <S extends Picture> S paint(Figure figure, BiFunction<Integer, Integer, S> surfaces) {
    int cellWidth = figure.columns() == 1 ? LONE_WIDTH : CELL_WIDTH;
    int width = cellWidth * figure.columns();
    int[] rowTops = new int[figure.rows() + 1];
    rowTops[0] = figure.title().isEmpty() ? 0 : HEADING_HEIGHT;
    for (int row = 0; row < figure.rows(); row++) {
      rowTops[row + 1] = rowTops[row] + rowHeight(figure, row);
    }
    S surface = surfaces.apply(width, rowTops[figure.rows()]);
    String heading = surface.fitted(figure.title(), Surface.Type.HEADING, width - HEADING_HEIGHT);
    if (!heading.isEmpty()) {
      surface.text(
          heading, width / 2.0, 0.6 * HEADING_HEIGHT, Surface.Type.HEADING, Surface.Anchor.MIDDLE);
    }
    for (int row = 0; row < figure.rows(); row++) {
      List<PlotPainter> painters = new ArrayList<>();
      for (Plot plot : plotsIn(figure, row)) {
        int left = painters.size() * cellWidth;
        Box cell = new Box(left, rowTops[row], left + cellWidth, rowTops[row + 1]);
        painters.add(new PlotPainter(surface, plot, cell));
      }
      double headerRoom = painters.stream().mapToDouble(PlotPainter::headerHeight).max().orElse(0);
      painters.forEach(painter -> painter.paint(headerRoom));
    }
    return surface;
  }

  private static List<Plot> plotsIn(Figure figure, int row) {
    return figure.plots().stream()
        .skip((long) row * figure.columns())
        .limit(figure.columns())
        .toList();
  }

  private static int rowHeight(Figure figure, int row) {
    return plotsIn(figure, row).stream()
        .mapToInt(plot -> CELL_TRIM + SUBPLOT_HEIGHT * plot.subplots().size())
        .reduce(CELL_HEIGHT, Math::max);
  }
}
