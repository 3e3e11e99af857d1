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

  /** This part, shifted and cut to lie within a plot; empty if that is the whole plot. */
  Optional<Zoom> within(Plot plot) {
    Scale wholeX = Scale.xOf(plot);
    Scale wholeY = Scale.yOf(plot.subplots().get(0));
    Scale x = within(wholeX, xMin, xMax);
    Scale y = within(wholeY, yMin, yMax);
    return Optional.of(new Zoom(x.min(), x.max(), y.min(), y.max()))
        .filter(part -> !x.equals(wholeX) || !y.equals(wholeY));
  }

  private static Scale within(Scale whole, double min, double max) {
    double span = whole.fraction(max) - whole.fraction(min);
    if (span > 1 - FINEST) {
      return whole;
    }
    double from = Math.max(0, Math.min(1 - span, whole.fraction(min)));
    return new Scale(whole.axis(), whole.value(from), whole.value(from + span));
  }

  /** The plot cut down to this part. Stacked subplots keep their heights. */
  Plot applyTo(Plot plot, boolean vertically) {
    List<Plot.Subplot> subplots = plot.subplots();
    if (vertically && subplots.size() == 1) {
      Plot.Subplot only = subplots.get(0);
      subplots = List.of(new Plot.Subplot(only.y().between(yMin, yMax), only.marks()));
    }
    return new Plot(plot.title(), plot.note(), plot.x().between(xMin, xMax), subplots);
  }

  private static boolean apart(double low, double high) {
    return high - low > FINEST * Math.max(Math.abs(low), Math.abs(high));
  }
}
