package org.pulsewright.study.reproduce;

import java.util.ArrayList;
import java.util.List;
import org.pulsewright.analysis.sampling.ErrorDistribution;
import org.pulsewright.analysis.sampling.Sampling;
import org.pulsewright.design.run.Design;
import org.pulsewright.figures.plots.ErrorPlots;
import org.pulsewright.figures.spec.Figure;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.Settings.Method;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.study.reproduce.Comparison.Row;
import org.pulsewright.text.Numbers;

/**
 * The two tasks of the authors' later paper (Phys. Rev. A, DOI 10.1103/959l-ms9v), each against
 * seven constant errors and 1/f noise.
 */
final class NoiseExperiment {
  private static final String CAVEATS =
      "A bandwidth and a ramp stand in for the paper's 10-tap filter and Blackman edges, and sharp"
          + " cut-offs of the 1/f spectrum for its smooth ones. Its times are from another"
          + " machine.";

  /** An example, with the later paper's mean fidelity and time, and our time limit. */
  private record Task(String example, double paperFidelity, double paperSeconds, int seconds) {}

  private static final List<Task> TASKS =
      List.of(
          new Task("ghz-eight-errors", 0.9960, 3312, 120),
          new Task("qft-eight-errors", 0.9545, 21_381, 300));

  private NoiseExperiment() {}

  static Outcome run(ExperimentContext context) {
    boolean quick = context.size() == Size.QUICK;
    Sampling.Draw draw = quick ? Sampling.Draw.of(20) : Sampling.Draw.DEFAULT;
    List<Row> rows = new ArrayList<>();
    List<Plot> plots = new ArrayList<>();
    for (Task task : TASKS) {
      DesignLimits limits =
          context
              .size()
              .pick(
                  DesignLimits.iterations(3),
                  DesignLimits.seconds(task.seconds / 4),
                  DesignLimits.seconds(task.seconds));
      ProblemSpec spec = limits.appliedTo(Examples.spec(task.example), Method.AUTO);
      if (quick) {
        spec = spec.with(Keys.STEP, "2 ns").with(Keys.SAMPLES, "16").with(Keys.STARTS, "1");
      }
      Design design = context.design(task.example, spec);
      ErrorDistribution errors =
          Sampling.run(
              spec.resolve(),
              design.best().pulse(),
              draw,
              context.withProgress("sampling " + task.example));
      rows.add(
          new Row(
              "mean fidelity, " + task.example,
              task.paperFidelity,
              1 - errors.mean(),
              "± "
                  + Numbers.rounded(errors.standardError(), 1)
                  + "; "
                  + DesignLimits.ending(design)));
      rows.add(
          new Row(
              "seconds, " + task.example, task.paperSeconds, design.seconds(), limits.sentence()));
      plots.add(ErrorPlots.cdf(Named.only(errors)).withTitle(spec.name()));
    }
    String setup =
        "%d samples with traces of the noise%s. %s"
            .formatted(draw.samples(), quick ? ", in slices of 2 ns" : "", CAVEATS);
    return new Outcome(
        Figure.sideBySide("The later paper's two tasks", plots), new Comparison(setup, rows));
  }
}
