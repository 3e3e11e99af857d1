package org.pulsewright.ui.plot;

import java.util.List;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.ColourMap;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;

/**
 * A small plot with every kind of mark, which panes draw off screen to load and compile the drawing
 * code.
 */
final class SamplePlot {
  private SamplePlot() {}

  static Plot create() {
    double[] steps = {0, 0.5, 1};
    double[][] values = {steps, steps, steps};
    Axis unit = Axis.linear("Fidelity", "").between(0, 1);
    List<Mark> marks =
        List.of(
            new Mark.HeatMap(
                steps, steps, values, unit, ColourMap.RISING, Mark.HeatMap.Layout.SMOOTH),
            new Mark.Ellipse("1σ", 0.5, 0.5),
            Series.line("estimate", 0, steps, steps),
            Series.points("exact check", 0, steps, steps),
            Series.steps("x", 1, steps, new double[] {0, 1}),
            Series.bars("histogram", 1, steps, new double[] {0, 1}),
            Mark.Rule.atY(1, ""));
    Plot.Subplot subplot = new Plot.Subplot(Axis.log("Error", "").between(1e-3, 1), marks);
    return new Plot("", "Estimate.", Axis.linear("Time", "ns"), List.of(subplot, subplot));
  }
}
