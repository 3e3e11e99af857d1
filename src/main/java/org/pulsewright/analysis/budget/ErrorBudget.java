package org.pulsewright.analysis.budget;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.analysis.sampling.MeanError;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.dynamics.objective.Objective;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.text.Numbers;

/**
 * The mean error of a pulse, split by cause. The parts add up to {@link #total}.
 *
 * @param mean the sampled mean error, which is that total; empty for an estimate
 */
public record ErrorBudget(List<Part> parts, Optional<MeanError> mean) {
  private static final int ESTIMATE_DIGITS = 2;

  /** What a part is due to. */
  public enum Cause {
    /** How much lower the mean error would be without it. The other parts leave it out. */
    DECOHERENCE,
    /** What no pulse can remove: 1 less the bound on the fidelity of a mixed start. */
    BOUND,
    /** The error with every ε at zero, less that and the leakage. */
    NOMINAL,
    /**
     * The population that ends outside levels 0 and 1, or outside the subspace of a gate, with
     * every ε at zero.
     */
    LEAKAGE,
    /** What one uncertainty alone adds to the mean error. */
    UNCERTAINTY,
    /** What one noise alone adds to it. */
    NOISE,
    /** What uncertainties and noises do together beyond the sum of each alone; may be negative. */
    JOINT,
    /** How far the sampled mean error lies from the sum of the other parts, by chance. */
    SAMPLING
  }

  /** One share of the error, under a name for users. */
  public record Part(Cause cause, String name, double error) {}

  public ErrorBudget {
    parts = List.copyOf(parts);
  }

  /** The budget of {@link MeanError#of}. */
  public static ErrorBudget of(Problem problem, Pulse pulse, ExecutionContext execution) {
    MeanError mean = MeanError.of(problem, pulse, execution.part(0, 0.5));
    return of(problem, pulse, mean, execution.part(0.5, 1));
  }

  /** The budget of a mean error that is at hand, which becomes its total. */
  public static ErrorBudget of(
      Problem problem, Pulse pulse, MeanError mean, ExecutionContext execution) {
    ErrorBudget causes =
        new BudgetCalculation(Evaluation.calibrated(problem, pulse, execution.quiet()), pulse)
            .run(execution);
    List<Part> parts = new ArrayList<>(causes.parts);
    if (!problem.errorCouplings().isEmpty()) {
      parts.add(new Part(Cause.SAMPLING, "sampling", mean.mean() - causes.total()));
    }
    return new ErrorBudget(parts, Optional.of(mean));
  }

  /**
   * A quick estimate, from a few dozen runs on kets. It takes decoherence with every error at zero,
   * and noise to leading order.
   */
  public static ErrorBudget estimate(Problem problem, Pulse pulse, ExecutionContext execution) {
    ExecutionContext quiet = execution.quiet();
    return new BudgetCalculation(Evaluation.calibrated(problem, pulse, quiet), pulse)
        .estimate(quiet);
  }

  /** The modelled cost of {@link #estimate}, in the seconds of {@link JobSize}. */
  public static double estimateCost(Problem problem) {
    Problem cheapest = Objective.ketsSuffice(problem) ? problem.closed() : problem;
    int runs = problem.errorCouplings().isEmpty() ? 2 : BudgetCalculation.QUICK_SAMPLES;
    return (runs + 2 * problem.errorCouplings().size()) * JobSize.of(cheapest).fidelitySeconds();
  }

  /** The sum of the parts that have any of some causes. */
  public double sum(Cause... causes) {
    return parts.stream()
        .filter(part -> List.of(causes).contains(part.cause()))
        .mapToDouble(Part::error)
        .sum();
  }

  /**
   * The mean error as it is shown everywhere: "0.00532 ± 0.00022", or "≈ 0.0053" for an estimate.
   */
  public String text() {
    return mean.map(MeanError::text)
        .orElseGet(() -> "≈ " + Numbers.rounded(Math.max(0, total()), ESTIMATE_DIGITS));
  }

  /** The error with every ε at zero. In a sampled budget, decoherence is a mean over ε. */
  public double nominal() {
    return sum(Cause.DECOHERENCE, Cause.BOUND, Cause.NOMINAL, Cause.LEAKAGE);
  }

  /** The mean error. */
  public double total() {
    return parts.stream().mapToDouble(Part::error).sum();
  }
}
