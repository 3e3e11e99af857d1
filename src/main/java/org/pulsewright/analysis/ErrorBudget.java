package org.pulsewright.analysis;

import java.util.List;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.numerics.Work;

/** The mean error of a pulse, split by cause. The parts add up to {@link #total}. */
public record ErrorBudget(List<Part> parts) {
  /** What a part is due to. */
  public enum Cause {
    DECOHERENCE,
    NOMINAL,
    LEAKAGE,
    UNCERTAINTY,
    /** What uncertainties do together beyond the sum of each alone; may be negative. */
    JOINT
  }

  /** One share of the error, under a name for users. */
  public record Part(Cause cause, String name, double error) {}

  public ErrorBudget {
    parts = List.copyOf(parts);
  }

  public static ErrorBudget of(Problem problem, Pulse pulse, Work work) {
    throw new UnsupportedOperationException();
  }

  /** The mean error over the uncertainties. */
  public double total() {
    return parts.stream().mapToDouble(Part::error).sum();
  }
}
