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

  /** J̃ runs away from a random guess, so up to this many iterations first ignore the errors. */
  private static final int NON_ROBUST_ITERATIONS = 100;

  /** A run has converged when the error falls by less than this fraction between two checks. */
  private static final double LEAST_GAIN = 1e-3;

  /** Differences of the objective below this are not told from round-off. */
  private static final double NEGLIGIBLE = 1e-11;

  private final Problem problem;
  private final PulseParameterization waveform;
  private final RunState ledger;
  private final boolean splits;

  PaperSearch(Problem problem, PulseParameterization waveform, RunState ledger) {
    PaperCost.requireFits(problem, TaylorWeights.of(problem));
    this.problem = problem;
    this.waveform = waveform;
    this.ledger = ledger;
    splits = problem.settings().method() != Settings.Method.GRAPE;
  }

  @Override
  public Stop run(double[] guess, boolean fresh) {
    String stage = splits ? "st-grape" : "grape";
    boolean warmUp = fresh && problem.settings().objective() == Settings.Objective.AVERAGE;
    String firstStage = warmUp ? stage + ", non-robust" : stage;
    Lbfgsb search =
        begin(warmUp ? TaylorWeights.sensitivity(problem, 0) : TaylorWeights.of(problem), guess);
    ledger.guess(firstStage, waveform.pulse(guess), estimate(search));
    if (warmUp) {
      int iterations = NON_ROBUST_ITERATIONS;
      iterations =
          Math.min(iterations, problem.settings().maxIterations().orElse(Integer.MAX_VALUE) / 2);
      while (ledger.limit().isEmpty() && ledger.iterations() < iterations && search.step()) {
        ledger.iterated(firstStage, waveform.pulse(search.point()), estimate(search));
      }
      search = begin(TaylorWeights.of(problem), search.point());
    }
    return climb(stage, search);
  }

  private Stop climb(String stage, Lbfgsb search) {
    double before = exactCost(search);
    for (int iteration = 1; ledger.limit().isEmpty(); iteration++) {
      if (!search.step()) {
        return withNoStepLeft(search);
      }
      double estimate = estimate(search);
      ledger.iterated(stage, waveform.pulse(search.point()), estimate);
      if (iteration % CHECK_INTERVAL == 0) {
        double now = exactCost(search);
        if (ledger.limit().isPresent()) {
          break;
        }
        if (splits && now > before + NEGLIGIBLE) {
          return Stop.SPLITTING_ERROR;
        }
        if (ledger.ranAway()) {
          return Stop.CONVERGED;
        }
        if (before - now <= LEAST_GAIN * Math.abs(now)) {
          return settled(search);
        }
        before = now;
      } else if (ledger.promisesGoal(estimate)) {
        ledger.check();
      }
    }
    return ledger.limit().orElseThrow();
  }

  private Stop withNoStepLeft(Lbfgsb search) {
    if (!splits && search.value() > NEGLIGIBLE && search.projectedGradientNorm() > NEGLIGIBLE) {
      ledger.warn(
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
    return ledger.limit().orElse(misled ? Stop.SPLITTING_ERROR : Stop.CONVERGED);
  }

  private Lbfgsb begin(TaylorWeights score, double[] start) {
    Differentiable cost = waveform.chain(new PaperCost(problem, score, ledger.execution()));
    return new Lbfgsb(cost, start, waveform.lower(), waveform.upper(), MEMORY);
  }

  private double estimate(Lbfgsb search) {
    return 1 - (search.value() - waveform.surcharge(search.point()));
  }

  /** What the search minimises, by the exact dynamics. */
  private double exactCost(Lbfgsb search) {
    return 1 - ledger.check() + waveform.surcharge(search.point());
  }
}
