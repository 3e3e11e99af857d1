package org.pulsewright.study.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pulsewright.figures.plots.RunPlots;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;

/** The plot of a sweep's finished runs. */
public final class SweepPlot {
  private SweepPlot() {}

  /** The nominal error against the duration, in a colour per order. */
  public static Plot of(SweepResult sweep) {
    Map<Integer, List<RunPlots.SweepPoint>> byOrder = new TreeMap<>();
    for (SweepRun run : sweep.finished()) {
      double error = 1 - run.result().orElseThrow().fidelity();
      byOrder
          .computeIfAbsent(run.point().order(), order -> new ArrayList<>())
          .add(new RunPlots.SweepPoint(run.point().duration(), error));
    }
    List<Named<List<RunPlots.SweepPoint>>> groups = new ArrayList<>();
    byOrder.forEach((order, points) -> groups.add(new Named<>("order " + order, order, points)));
    return RunPlots.sweep(sweep.plan().spec().resolve(), groups)
        .withTitle("Nominal error against duration");
  }
}
