package org.pulsewright.figures.render;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pulsewright.figures.render.Surface.Anchor;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;

/** The title, note and legend above a plot, broken into lines that fit a width. */
final class PlotHeader {
  private static final double SWATCH_WIDTH = 20;
  private static final double SWATCH_HEIGHT = 9;
  private static final double GAP = 6;

  private final Surface surface;
  private final double width;
  private final String title;
  private final List<List<String>> noteLines;
  private final List<List<Series>> legendLines;

  PlotHeader(Surface surface, Plot plot, double width) {
    this.surface = surface;
    this.width = width;
    title = plot.title();
    List<String> words = plot.note().isEmpty() ? List.of() : List.of(plot.note().split(" ", -1));
    noteLines = wrapped(words, word -> surface.width(word + " ", Surface.Type.NOTE));
    legendLines = wrapped(plot.legend(), this::entryWidth);
  }

  double height() {
    return (title.isEmpty() ? 0 : Surface.Type.TITLE.lineHeight())
        + noteLines.size() * Surface.Type.NOTE.lineHeight()
        + legendLines.size() * Surface.Type.SMALL.lineHeight();
  }

  void paint(double left, double top) {
    double y = title.isEmpty() ? top : line(title, Surface.Type.TITLE, left, top);
    for (List<String> words : noteLines) {
      y = line(String.join(" ", words), Surface.Type.NOTE, left, y);
    }
    for (List<Series> entries : legendLines) {
      double x = left;
      double middle = y + Surface.Type.SMALL.lineHeight() / 2;
      for (Series series : entries) {
        Box swatch = Box.around(x + SWATCH_WIDTH / 2, middle, SWATCH_WIDTH, SWATCH_HEIGHT);
        SubplotPainter.swatch(surface, series, swatch);
        surface.text(name(series), swatch.right() + GAP, middle, Surface.Type.SMALL, Anchor.START);
        x += entryWidth(series);
      }
      y += Surface.Type.SMALL.lineHeight();
    }
  }

  /** Sets a line of text, and returns the height below it. */
  private double line(String text, Surface.Type type, double left, double top) {
    String shown = surface.fitted(text, type, width);
    surface.text(shown, left, top + type.lineHeight() / 2, type, Anchor.START);
    return top + type.lineHeight();
  }

  private String name(Series series) {
    return surface.fitted(series.name(), Surface.Type.SMALL, width - SWATCH_WIDTH - GAP);
  }

  private double entryWidth(Series series) {
    return SWATCH_WIDTH + 3 * GAP + surface.width(name(series), Surface.Type.SMALL);
  }

  private <T> List<List<T>> wrapped(List<T> items, ToDoubleFunction<T> size) {
    List<List<T>> lines = new ArrayList<>();
    double used = Double.POSITIVE_INFINITY;
    for (T item : items) {
      if (used + size.applyAsDouble(item) > width) {
        lines.add(new ArrayList<>());
        used = 0;
      }
      lines.get(lines.size() - 1).add(item);
      used += size.applyAsDouble(item);
    }
    return lines;
  }
}
