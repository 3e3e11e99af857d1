package org.pulsewright.ui.advice;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.analysis.NeededBandwidth;
import org.pulsewright.analysis.budget.ErrorBudget;
import org.pulsewright.analysis.budget.ErrorBudget.Cause;
import org.pulsewright.analysis.levels.LevelCheck;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.Stop;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.files.run.RunResult;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.ui.workspace.Run;

/**
 * What the advice on a run rests on.
 *
 * @param order of the pulse's sensitivity to the uncertainty that costs most: n where the error
 *     grows as ε²ⁿ near σ, and 0 where it follows no such power
 * @param cut a site with too few levels for the pulse
 */
record Findings(
    ProblemSpec spec,
    Problem problem,
    ErrorBudget budget,
    Search search,
    int order,
    Optional<LevelCheck.Finding> cut) {
  /** How the search for the pulse ended. */
  enum Search {
    /** The pulse was drawn, imported or taken from the library. */
    NONE,
    /** By Stop or a limit, so that it can go on. */
    INTERRUPTED,
    GOAL_MET,
    CONVERGED;

    /** A run that comes with an example has no result, but did end. */
    static Search of(Run run) {
      if (!run.isDesigned()) {
        return NONE;
      }
      return switch (run.result()
          .map(RunResult::stop)
          .orElse(run.isExample() ? Stop.CONVERGED : Stop.CANCELLED)) {
        case CANCELLED, TIME, ITERATIONS -> INTERRUPTED;
        case GOAL -> GOAL_MET;
        case BOUND, CONVERGED, STALLED, SPLITTING_ERROR -> CONVERGED;
      };
    }
  }

  /** The modelled cost, in seconds, above which the levels are not checked unasked. */
  private static final double MOST_COST = 5;

  /** This computes, so call it off the JavaFX thread. */
  static Findings of(
      ProblemSpec spec,
      Problem problem,
      Pulse pulse,
      ErrorBudget budget,
      Search search,
      ExecutionContext execution) {
    LevelCheck check = new LevelCheck(spec, problem);
    Optional<LevelCheck.Finding> cut =
        check.cost() == 0 || check.cost() > MOST_COST
            ? Optional.empty()
            : check.run(pulse, Evaluation.fidelity(problem, pulse, execution), execution).stream()
                .findFirst();
    List<String> names = problem.uncertainties().stream().map(Uncertainty::name).toList();
    int order =
        largest(budget, Cause.UNCERTAINTY)
            .map(
                part ->
                    order(
                        problem.closed().withoutNoise(),
                        pulse,
                        names.indexOf(part.name()),
                        execution))
            .orElse(0);
    return new Findings(spec, problem, budget, search, order, cut);
  }

  /**
   * That of a run's result. For a run without one, such as an example's, this computes it, unless
   * that is slow.
   */
  static OptionalDouble neededBandwidth(
      Problem problem,
      Pulse pulse,
      Optional<RunResult> result,
      double meanError,
      ExecutionContext execution) {
    OptionalDouble known = result.map(RunResult::neededBandwidth).orElse(OptionalDouble.empty());
    double cost = NeededBandwidth.cost(problem);
    return known.isPresent()
            || cost == 0
            || cost + JobSize.of(problem).fidelitySeconds() > MOST_COST
        ? known
        : NeededBandwidth.of(
            problem, pulse, Evaluation.fidelity(problem, pulse, execution), meanError, execution);
  }

  /** The largest part of a budget that has one of some causes. */
  static Optional<ErrorBudget.Part> largest(ErrorBudget budget, Cause... causes) {
    return budget.parts().stream()
        .filter(part -> List.of(causes).contains(part.cause()))
        .max(Comparator.comparingDouble(ErrorBudget.Part::error));
  }

  /** Compares the errors added at ±σ and ±2σ, where most of a mean over ε² or ε⁴ comes from. */
  private static int order(
      Problem problem, Pulse pulse, int uncertainty, ExecutionContext execution) {
    double[] sigmas = {0, 1, -1, 2, -2};
    double[][] points = new double[sigmas.length][problem.uncertainties().size()];
    for (int k = 0; k < sigmas.length; k++) {
      points[k][uncertainty] = sigmas[k] * problem.uncertainties().get(uncertainty).sigma();
    }
    double[] f = Evaluation.fidelities(problem, pulse, points, execution);
    double growth = (2 * f[0] - f[3] - f[4]) / (2 * f[0] - f[1] - f[2]);
    return growth > 2
        ? (int) Math.min(Limits.ORDER, Math.round(Math.log(growth) / Math.log(4)))
        : 0;
  }
}
