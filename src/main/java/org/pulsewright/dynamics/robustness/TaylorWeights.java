package org.pulsewright.dynamics.robustness;

import org.pulsewright.model.Problem;
import org.pulsewright.model.Settings;

/**
 * The weights of an objective on the final Taylor terms: Σ linear_p · tr(W ρ_p) − ½ Σ quadratic_p ·
 * ‖ρ_p‖², where W is the wanted state. Each ρ_p carries its powers of σ.
 */
public final class TaylorWeights {
  private final TaylorIndices terms;
  private final double[] linear;
  private final double[] quadratic;
  private final int[][] splits;

  private TaylorWeights(Problem problem, int order) {
    terms = new TaylorIndices(problem.uncertainties().size(), order);
    linear = new double[terms.count()];
    quadratic = new double[terms.count()];
    linear[0] = 1;
    splits = terms.splits();
  }

  /** J̃ where the settings ask for it, and else J. */
  public static TaylorWeights of(Problem problem) {
    return problem.settings().objective() == Settings.Objective.AVERAGE
        ? average(problem)
        : sensitivity(problem, problem.settings().order());
  }

  /** The Taylor order that {@link #of} needs. */
  public static int orderOf(Problem problem) {
    return problem.settings().objective() == Settings.Objective.AVERAGE
        ? 2
        : problem.settings().order();
  }

  /** The paper's J, up to an order no higher than that of the settings. */
  public static TaylorWeights sensitivity(Problem problem, int order) {
    TaylorWeights weights = new TaylorWeights(problem, order);
    for (int term = 1; term < weights.terms.count(); term++) {
      weights.quadratic[term] = problem.settings().weights().of(weights.terms.powers(term));
    }
    return weights;
  }

  /** The paper's J̃ = tr(W ρ_0) + Σ σ_j² tr(W ρ_jj): the mean overlap to second order. */
  public static TaylorWeights average(Problem problem) {
    TaylorWeights weights = new TaylorWeights(problem, 2);
    for (int j = 0; j < problem.uncertainties().size(); j++) {
      weights.linear[weights.terms.raised(weights.terms.raised(0, j), j)] = 1;
    }
    return weights;
  }

  /** The overlap tr(W ρ) alone. */
  public static TaylorWeights nominal(Problem problem) {
    return new TaylorWeights(problem, 0);
  }

  public TaylorIndices terms() {
    return terms;
  }

  /** The pairs of terms whose powers add up to this one's, one pair after another. */
  public int[] splits(int term) {
    return splits[term];
  }

  public double linear(int term) {
    return linear[term];
  }

  public double quadratic(int term) {
    return quadratic[term];
  }
}
