package org.pulsewright.analysis.budget;

import java.util.ArrayList;
import java.util.List;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.analysis.sampling.MeanError;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;

/** The mean error of a pulse, split by cause. The parts add up to {@link #total}. */
public record ErrorBudget(List<Part> parts) {
  /** What a part is due to. */
  public enum Cause {
    /** How much lower the mean error would be without it. The other parts leave it out. */
    DECOHERENCE,
    /** The error with every ε at zero, less the leakage. */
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
    return new ErrorBudget(parts);
  }

  /** The mean error. */
  public double total() {
    return parts.stream().mapToDouble(Part::error).sum();
  }
}
