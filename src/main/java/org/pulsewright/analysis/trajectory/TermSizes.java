package org.pulsewright.analysis.trajectory;

import java.util.Optional;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.objective.Evolution;
import org.pulsewright.dynamics.robustness.TaylorIndices;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * The Frobenius norm of each Taylor term σ^p ρ_p through a pulse. A robust pulse brings the terms
 * back to zero at its end.
 */
public final class TermSizes {
  /** The most entries, over all terms, for which an order that is not needed is shown too. */
  private static final double CHEAP_ENTRIES = 2e4;

  private static final double MOST_ENTRIES = 1e6;
  private static final int MOST_TERMS = 200;
  private static final int USUAL_ORDER = 2;

  private final TaylorIndices terms;
  private final double[] times;
  private final double[][] sizes;

  private TermSizes(TaylorIndices terms, double[] times) {
    this.terms = terms;
    this.times = times;
    this.sizes = new double[terms.count()][times.length];
  }

  /**
   * Follows the terms of ρ = K K† about a point, to the problem's order, and to the second where
   * that is cheap. Empty where there is no uncertainty, or the system is too large.
   */
  public static Optional<TermSizes> of(
      Problem problem, Pulse pulse, Matrix ket, double[] point, ExecutionContext execution) {
    int order = order(problem);
    if (order == 0) {
      return Optional.empty();
    }
    FrameTimes frames = FrameTimes.of(problem, pulse);
    TermSizes result = new TermSizes(new TaylorIndices(point.length, order), frames.times());
    Evolution.Observer recorder =
        (boundary, blocks) -> {
          for (int term = 0; frames.isFrame(boundary) && term < blocks.size(); term++) {
            result.sizes[term][frames.at(boundary)] = blocks.get(term).norm();
          }
        };
    Matrix rho = ket.times(ket.dagger());
    Evolution.observe(frames.problem(), frames.pulse(), rho, point, order, execution, recorder);
    return Optional.of(result);
  }

  public TaylorIndices terms() {
    return terms;
  }

  /** The time of each frame, in ns. */
  public double[] times() {
    return times.clone();
  }

  /** The size of a term at each frame. */
  public double[] size(int term) {
    return sizes[term].clone();
  }

  /** The size of a term when the target is judged. */
  public double finalSize(int term) {
    return sizes[term][times.length - 1];
  }

  private static int order(Problem problem) {
    int uncertainties = problem.uncertainties().size();
    int dimension = problem.sites().dimension();
    if (uncertainties == 0 || dimension > Trajectory.LARGEST_DENSITY) {
      return 0;
    }
    int needed = Math.max(1, problem.settings().order());
    for (int order = Math.max(needed, USUAL_ORDER); order > 0; order--) {
      double count = TaylorIndices.count(uncertainties, order);
      double most = order > needed ? CHEAP_ENTRIES : MOST_ENTRIES;
      if (count <= MOST_TERMS && count * dimension * dimension <= most) {
        return order;
      }
    }
    return 0;
  }
}
