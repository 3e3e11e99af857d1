package org.pulsewright.analysis.budget;

import java.util.Optional;
import org.pulsewright.analysis.budget.ErrorBudget.Cause;
import org.pulsewright.analysis.budget.ErrorBudget.Part;

/** The part of a budget that a better pulse might remove. */
public final class AvoidableErrors {
  private AvoidableErrors() {}

  /**
   * The budget with the nominal error measured from a bound on the fidelity, rather than from 1.
   */
  public static ErrorBudget of(ErrorBudget budget, double bound) {
    return new ErrorBudget(
        budget.parts().stream()
            .map(
                part ->
                    part.cause() == Cause.NOMINAL
                        ? new Part(part.cause(), part.name(), part.error() - (1 - bound))
                        : part)
            .toList(),
        Optional.empty());
  }
}
