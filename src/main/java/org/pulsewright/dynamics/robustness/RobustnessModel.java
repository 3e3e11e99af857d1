package org.pulsewright.dynamics.robustness;

import java.util.List;
import org.pulsewright.dynamics.generator.ErrorTreatment;
import org.pulsewright.dynamics.generator.GeneratorTerm;
import org.pulsewright.dynamics.generator.Strengths;
import org.pulsewright.model.Problem;

/** How an objective takes the errors into account. */
public sealed interface RobustnessModel {
  /** How the errors that act through strengths and lines must be held. */
  ErrorTreatment treatment(Problem problem);

  default List<GeneratorTerm> terms(Problem problem) {
    return GeneratorTerm.of(problem, treatment(problem));
  }

  /** By Taylor terms about zero error, with weights on them. */
  record Expansion(TaylorWeights weights) implements RobustnessModel {
    @Override
    public ErrorTreatment treatment(Problem problem) {
      return weights.terms().count() > 1 ? ErrorTreatment.SLOPES : ErrorTreatment.FIXED;
    }
  }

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

    @Override
    public ErrorTreatment treatment(Problem problem) {
      return Strengths.treatment(
          problem,
          error ->
              error < problem.uncertainties().size()
                  ? points.stream().anyMatch(point -> point[error] != 0)
                  : cells(problem) > 0);
    }

    /** The cells of a trace over {@link Problem#span}; 0 without traces. */
    public int cells(Problem problem) {
      return (points.get(0).length - problem.uncertainties().size())
          / Math.max(1, problem.noises().size());
    }
  }
}
