package org.pulsewright.design.search;

import org.pulsewright.design.constraints.PulseParameterization;
import org.pulsewright.design.run.Stop;
import org.pulsewright.dynamics.paper.PaperCost;
import org.pulsewright.dynamics.robustness.TaylorWeights;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Settings;
import org.pulsewright.numerics.optim.Differentiable;
import org.pulsewright.numerics.optim.Lbfgsb;

/**
 * The paper's search, by {@code st-grape} or {@code grape}: L-BFGS-B on the whole objective, with
 * an exact check every 50 iterations.
 */
final class PaperSearch implements Search {
  private static final int CHECK_INTERVAL = 50;
  private static final int MEMORY = 20;

  /** J̃ diverges from a random guess, so up to this many iterations first ignore the errors. */
  private static final int NON_ROBUST_ITERATIONS = 100;

  /** A run has converged when the error falls by less than this fraction between two checks. */
  private static final double LEAST_GAIN = 1e-3;

  /** Differences of the objective below this are not told from round-off. */
  private static final double NEGLIGIBLE = 1e-11;

  private final Problem problem;
  private final PulseParameterization parameterization;
  private final RunState state;
  private final boolean splits;

  PaperSearch(RunState state) {
    problem = state.problem();
    PaperCost.requireFits(problem, TaylorWeights.of(problem));
    parameterization = state.parameterization();
    this.state = state;
    splits = problem.settings().method() != Settings.Method.GRAPE;
  }

  @Override
  public Stop run(int start, double[] guess, boolean fresh) {
    String stage = splits ? "st-grape" : "grape";
    boolean warmUp = fresh && problem.settings().objective() == Settings.Objective.AVERAGE;
    String firstStage = warmUp ? stage + ", non-robust" : stage;
    Lbfgsb search =
        begin(warmUp ? TaylorWeights.sensitivity(problem, 0) : TaylorWeights.of(problem), guess);
    state.moveTo(start, firstStage, parameterization.pulse(guess), estimate(search));
    state.timeCheck();
    if (warmUp) {
      int iterations = NON_ROBUST_ITERATIONS;
      iterations =
          Math.min(iterations, problem.settings().maxIterations().orElse(Integer.MAX_VALUE) / 2);
      while (state.limit().isEmpty() && state.budget().iterations() < iterations && search.step()) {
        state.iterated(start, firstStage, parameterization.pulse(search.point()), estimate(search));
      }
      search = begin(TaylorWeights.of(problem), search.point());
    }
    return minimise(start, stage, search);
  }

  private Stop minimise(int start, String stage, Lbfgsb search) {
    double before = exactCost(search);
    for (int iteration = 1; state.limit().isEmpty(); iteration++) {
      if (!search.step()) {
        return withNoStepLeft(search);
      }
      double estimate = estimate(search);
      state.iterated(start, stage, parameterization.pulse(search.point()), estimate);
      if (iteration % CHECK_INTERVAL == 0) {
        double now = exactCost(search);
        if (state.limit().isPresent()) {
          break;
        }
        if (splits && now > before + NEGLIGIBLE) {
          return Stop.SPLITTING_ERROR;
        }
        if (state.verifier().ranAway()) {
          return Stop.CONVERGED;
        }
        if (before - now <= LEAST_GAIN * Math.abs(now)) {
          return settled(search);
        }
        before = now;
      } else if (state.promisesGoal(estimate)) {
        state.check();
      }
    }
    return state.limit().orElseThrow();
  }

  private Stop withNoStepLeft(Lbfgsb search) {
    if (!splits && search.value() > NEGLIGIBLE && search.projectedGradientNorm() > NEGLIGIBLE) {
      state.warn(
          "The first-order gradient of grape no longer leads uphill. Shorter slices or method"
              + " \"auto\" may go further.");
    }
    return settled(search);
  }

  /** A search has not converged where most of its exact error is the splitting's own. */
  private Stop settled(Lbfgsb search) {
    double exact = exactCost(search);
    boolean misled =
        splits
            && problem.settings().objective() != Settings.Objective.SAMPLED
            && exact - search.value() > Math.max(NEGLIGIBLE, Math.abs(search.value()));
    return state.limit().orElse(misled ? Stop.SPLITTING_ERROR : Stop.CONVERGED);
  }

  private Lbfgsb begin(TaylorWeights weights, double[] from) {
    Differentiable cost =
        parameterization.chain(new PaperCost(problem, weights, state.execution()));
    return new Lbfgsb(cost, from, parameterization.lower(), parameterization.upper(), MEMORY);
  }

  private double estimate(Lbfgsb search) {
    return 1 - (search.value() - parameterization.surcharge(search.point()));
  }

  /** What the search minimises, by the exact dynamics. */
  private double exactCost(Lbfgsb search) {
    return 1 - state.check() + parameterization.surcharge(search.point());
  }
}
