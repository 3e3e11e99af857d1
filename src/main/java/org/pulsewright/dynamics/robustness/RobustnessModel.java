package org.pulsewright.dynamics.robustness;

import java.util.List;
import org.pulsewright.model.Problem;

/** How an objective takes the errors into account. */
public sealed interface RobustnessModel {
  /** By Taylor terms about zero error, with weights on them. */
  record Expansion(TaylorWeights weights) implements RobustnessModel {}

  /**
   * By the mean fidelity over points. A point holds an ε per uncertainty. It may go on with a trace
   * of each noise: the mean of β in each of some equal cells of each slice. Without traces the
   * noises are zero.
   */
  record Samples(List<double[]> points) implements RobustnessModel {
    public Samples {
      points = List.copyOf(points);
    }

    /** The one point at which every error is zero. */
    public static Samples nominal(Problem problem) {
      return new Samples(List.of(new double[problem.uncertainties().size()]));
    }

    /** The cells of a trace over the whole pulse; 0 without traces. */
    public int cells(Problem problem) {
      return (points.get(0).length - problem.uncertainties().size())
          / Math.max(1, problem.noises().size());
    }
  }
}
