package org.pulsewright.figures.spec;

import java.util.List;

/** Plots in a grid, filled row by row: what one exported picture holds. */
public record Figure(String title, List<Plot> plots, int columns) {
  public Figure {
    plots = List.copyOf(plots);
  }

  public static Figure of(Plot plot) {
    return new Figure("", List.of(plot), 1);
  }

  public static Figure sideBySide(String title, List<Plot> plots) {
    return new Figure(title, plots, Math.max(1, plots.size()));
  }

  public int rows() {
    return Math.max(1, (plots.size() + columns - 1) / columns);
  }
}
