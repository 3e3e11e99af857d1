package org.pulsewright.study.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.pulsewright.analysis.map.FidelityMap;
import org.pulsewright.analysis.map.LevelSet;
import org.pulsewright.figures.plots.MapPlots;
import org.pulsewright.figures.spec.Figure;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.model.Settings.Method;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.study.reproduce.Comparison.Row;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/**
 * Shows how the area ratios of the Hadamard example depend on where the two searches stop. A
 * non-robust search that goes on against decoherence learns to excite the qubits late, which also
 * shields the pulse from the errors.
 */
final class AreaExperiment {
  /** The non-robust search has found the target here, and has not yet worked on decoherence. */
  private static final double EARLY_FIDELITY = 0.998;

  private final ExperimentContext context;
  private final DesignLimits limits;
  private final int qubits;
  private final int seeds;

  private AreaExperiment(ExperimentContext context) {
    this.context = context;
    limits = DesignLimits.iterations(context.size().pick(30, 500, 1000));
    qubits =
        context.size().pick(2, HadamardExperiments.PAPER_QUBITS, HadamardExperiments.PAPER_QUBITS);
    seeds = context.size().pick(1, 3, 9);
  }

  static Outcome run(ExperimentContext context) {
    return new AreaExperiment(context).run();
  }

  private Outcome run() {
    List<List<Named<FidelityMap>>> plain =
        List.of(
            maps("non-robust, stopped early", 0, Numbers.exact(EARLY_FIDELITY)),
            maps("non-robust, run on", 0, ""));
    List<List<Named<FidelityMap>>> robust =
        List.of(
            maps("robust, stopped early", 1, Numbers.exact(HadamardExperiments.PAPER_GOAL)),
            maps("robust, run on", 1, ""));
    List<Row> rows = new ArrayList<>();
    List<Plot> plots = new ArrayList<>();
    for (int stop = 0; stop < robust.size(); stop++) {
      for (List<Named<FidelityMap>> reference : plain) {
        for (double level : LevelSet.DEFAULT_LEVELS) {
          rows.add(ratio(robust.get(stop), reference, level));
        }
      }
      plots.addAll(
          MapPlots.compare(
              List.of(plain.get(stop).get(0), robust.get(stop).get(0)), MapPlots.Style.DEFAULT));
    }
    String setup =
        "%d qubits, medians over %s, method auto. Stopped early means at a fidelity of %s, or at the paper's J of %s. %s"
            .formatted(
                qubits,
                Spelling.count(seeds, "seed"),
                EARLY_FIDELITY,
                HadamardExperiments.PAPER_GOAL,
                limits.sentence());
    return new Outcome(
        new Figure("Areas against where the searches stop", plots, 2), new Comparison(setup, rows));
  }

  /** A map for each seed. */
  private List<Named<FidelityMap>> maps(String name, int order, String goal) {
    List<Named<FidelityMap>> maps = new ArrayList<>();
    for (int seed = 1; seed <= seeds; seed++) {
      ProblemSpec spec =
          limits
              .appliedTo(HadamardExperiments.chain(qubits), Method.AUTO)
              .withOrder(order)
              .with(Keys.GOAL, goal)
              .with(Keys.SEED, String.valueOf(seed));
      String folder = name.replaceAll(",? ", "-") + "-" + seed;
      maps.add(
          HadamardExperiments.map(
              context, spec.resolve(), name, context.designFromWhiteNoise(folder, spec)));
    }
    return maps;
  }

  private Row ratio(List<Named<FidelityMap>> robust, List<Named<FidelityMap>> plain, double level) {
    DescriptiveStatistics ratios =
        new DescriptiveStatistics(
            IntStream.range(0, seeds)
                .mapToDouble(
                    i ->
                        robust.get(i).value().levelSet(level).area()
                            / plain.get(i).value().levelSet(level).area())
                .filter(Double::isFinite)
                .toArray());
    return new Row(
        "area ratio at %s: %s / %s".formatted(level, robust.get(0).name(), plain.get(0).name()),
        HadamardExperiments.PAPER_AREA_RATIO.getOrDefault(level, Comparison.NONE),
        ratios.getPercentile(50),
        ratios.getN() == 0
            ? ""
            : Numbers.rounded(ratios.getMin(), 3) + " to " + Numbers.rounded(ratios.getMax(), 3));
  }
}
