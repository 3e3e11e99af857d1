package org.pulsewright.figures;

import java.util.List;
import org.pulsewright.analysis.ErrorBudget;
import org.pulsewright.analysis.ErrorDistribution;

/** The plots of where a pulse's error comes from and how it is distributed. */
public final class ErrorPlots {
  private ErrorPlots() {}

  /** A horizontal bar for each part of each budget. */
  public static Plot budget(List<Named<ErrorBudget>> budgets) {
    throw new UnsupportedOperationException();
  }

  /** The CDF of each distribution over its histogram. */
  public static Plot cdf(List<Named<ErrorDistribution>> distributions) {
    throw new UnsupportedOperationException();
  }
}
