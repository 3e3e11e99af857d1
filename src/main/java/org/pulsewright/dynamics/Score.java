package org.pulsewright.dynamics;

import org.pulsewright.model.Problem;
import org.pulsewright.model.Settings;

/**
 * An objective as a function of one tracked state's final Taylor blocks: Σ linear_p · tr(W ρ_p) − ½
 * Σ quadratic_p · ‖ρ_p‖², where W is what the state should become. Blocks carry their powers of σ.
 */
public final class Score {
  private final Terms terms;
  private final double[] linear;
  private final double[] quadratic;
  private final int[][] splits;

  private Score(Problem problem, int order) {
    terms = new Terms(problem.uncertainties().size(), order);
    linear = new double[terms.count()];
    quadratic = new double[terms.count()];
    linear[0] = 1;
    splits = terms.splits();
  }

  /** J̃ where the settings ask for it, and else J. */
  public static Score of(Problem problem) {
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
  public static Score sensitivity(Problem problem, int order) {
    Score score = new Score(problem, order);
    for (int term = 1; term < score.terms.count(); term++) {
      score.quadratic[term] = problem.settings().weights().of(score.terms.powers(term));
    }
    return score;
  }

  /** The paper's J̃ = tr(W ρ_0) + Σ σ_j² tr(W ρ_jj): the mean overlap to second order. */
  public static Score average(Problem problem) {
    Score score = new Score(problem, 2);
    for (int j = 0; j < problem.uncertainties().size(); j++) {
      score.linear[score.terms.raised(score.terms.raised(0, j), j)] = 1;
    }
    return score;
  }

  public Terms terms() {
    return terms;
  }

  /** The pairs of terms whose powers add up to this one's, one pair after another. */
  int[] splits(int term) {
    return splits[term];
  }

  public double linear(int term) {
    return linear[term];
  }

  public double quadratic(int term) {
    return quadratic[term];
  }
}
