package org.pulsewright.ui.plot;

import java.util.List;
import java.util.Optional;
import org.pulsewright.figures.render.Scale;
import org.pulsewright.figures.spec.Plot;

/** The part of a plot to look at, in the units that its axes name. */
public record Zoom(double xMin, double xMax, double yMin, double yMax) {
  /** Ends that are relatively closer than this would get ticks that all read alike. */
  private static final double FINEST = 1e-7;

  boolean isResolvable() {
    return apart(xMin, xMax) && apart(yMin, yMax);
  }

  /**
   * What lies within a plot of this part; empty if that is the whole plot.
   *
   * @param vertically whether the height is cut too, which a stack of subplots never is
   */
  Optional<Zoom> within(Plot plot, boolean vertically) {
    Scale x = PlotChart.fitX(plot);
    Scale y = PlotChart.fitY(plot.subplots().get(0));
    Zoom whole = new Zoom(x.min(), x.max(), y.min(), y.max());
    boolean cutsHeight = vertically && plot.subplots().size() == 1;
    Zoom cut =
        new Zoom(
            Math.max(xMin, x.min()),
            Math.min(xMax, x.max()),
            cutsHeight ? Math.max(yMin, y.min()) : y.min(),
            cutsHeight ? Math.min(yMax, y.max()) : y.max());
    return Optional.of(cut).filter(part -> part.isResolvable() && !part.equals(whole));
  }

  /** The plot cut down to this part. */
  Plot applyTo(Plot plot) {
    List<Plot.Subplot> subplots = plot.subplots();
    if (subplots.size() == 1) {
      Plot.Subplot only = subplots.get(0);
      subplots = List.of(new Plot.Subplot(only.y().between(yMin, yMax), only.marks()));
    }
    return new Plot(plot.title(), plot.note(), plot.x().between(xMin, xMax), subplots);
  }

  private static boolean apart(double low, double high) {
    return high - low > FINEST * Math.max(Math.abs(low), Math.abs(high));
  }
}
