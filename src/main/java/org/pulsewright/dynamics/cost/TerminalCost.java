package org.pulsewright.dynamics.cost;

import org.jspecify.annotations.Nullable;
import org.pulsewright.dynamics.generator.HermitianBasis;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.dynamics.robustness.TaylorWeights;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Sites;
import org.pulsewright.model.Target;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * A target as a function of the final states, to be maximised, with its cotangent. States are plain
 * arrays: kets as {@link Matrix#toColumns} gives them, and density matrices as coordinates in the
 * {@link HermitianBasis}. Threads may share it.
 */
public interface TerminalCost {
  /** The number of states that it follows. */
  int states();

  double[] initial(int state);

  /**
   * The part of the value that is due to some of the states. A cost on kets takes all of them at
   * once, and one on density matrices is a sum over them.
   *
   * @param blocks for each Taylor term, or for the one sample, the final states from {@code first}
   *     on, one after another. Any past the last state are ignored
   * @param cotangent of the same shape, to which the derivative is added; null for the value alone
   */
  double evaluate(int first, double[][] blocks, double @Nullable [][] cotangent);

  /** The problem's fidelity for samples, and else its objective on Taylor terms. */
  static TerminalCost of(Problem problem, StateSpace space, RobustnessModel robustness) {
    boolean sampled = robustness instanceof RobustnessModel.Samples;
    TaylorWeights weights =
        robustness instanceof RobustnessModel.Expansion expansion
            ? expansion.weights()
            : TaylorWeights.nominal(problem);
    Sites sites = problem.sites();
    if (space == StateSpace.DENSITY) {
      return new DensityCost(
          sampled ? TrackedStates.forFidelity(problem) : TrackedStates.of(problem), weights, sites);
    }
    return problem
        .target()
        .match(
            new Target.Cases<TerminalCost>() {
              @Override
              public TerminalCost isometry(Target.Isometry target) {
                return sampled
                    ? new KetFidelity(target.inputs(sites), target.outputs(sites))
                    : new KetExpansion(
                        target.inputs(sites), target.outputs(sites), problem.settings(), weights);
              }

              @Override
              public TerminalCost expectation(Target.Expectation target) {
                return new KetExpectation(target, weights);
              }
            });
  }
}
