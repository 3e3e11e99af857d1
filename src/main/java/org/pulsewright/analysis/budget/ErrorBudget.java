package org.pulsewright.analysis.budget;

import java.util.List;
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
    /** The population that ends outside levels 0 and 1, with every ε at zero. */
    LEAKAGE,
    /** What one uncertainty alone adds to the mean error. */
    UNCERTAINTY,
    /** What uncertainties do together beyond the sum of each alone; may be negative. */
    JOINT
  }

  /** One share of the error, under a name for users. */
  public record Part(Cause cause, String name, double error) {}

  public ErrorBudget {
    parts = List.copyOf(parts);
  }

  public static ErrorBudget of(Problem problem, Pulse pulse, ExecutionContext execution) {
    return new BudgetCalculation(problem, pulse).run(execution);
  }

  /** The mean error over the uncertainties. */
  public double total() {
    return parts.stream().mapToDouble(Part::error).sum();
  }
}
