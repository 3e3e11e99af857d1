package org.pulsewright.analysis.budget;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pulsewright.analysis.budget.ErrorBudget.Cause;

/** The causes of a budget, grouped by what would lower them. */
public enum ErrorSource {
  DECOHERENCE("decoherence"),
  PULSE("the pulse itself"),
  UNCERTAINTIES("uncertainties"),
  NOISE("noise");

  /** A source's fraction of the mean error. */
  public record Share(ErrorSource source, double fraction) {}

  private final String title;

  ErrorSource(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** Empty for what no design can lower: the bound of a mixed start, and the sampling error. */
  public static Optional<ErrorSource> of(Cause cause) {
    return switch (cause) {
      case DECOHERENCE -> Optional.of(DECOHERENCE);
      case NOMINAL, LEAKAGE -> Optional.of(PULSE);
      case UNCERTAINTY, JOINT -> Optional.of(UNCERTAINTIES);
      case NOISE -> Optional.of(NOISE);
      case BOUND, SAMPLING -> Optional.empty();
    };
  }

  /** A share for each source, in order. A source that lowers the error has the fraction 0. */
  public static List<Share> shares(ErrorBudget budget) {
    double[] sums = new double[values().length];
    for (ErrorBudget.Part part : budget.parts()) {
      of(part.cause()).ifPresent(source -> sums[List.of(values()).indexOf(source)] += part.error());
    }
    double total = Arrays.stream(sums).filter(sum -> sum > 0).sum();
    return IntStream.range(0, sums.length)
        .mapToObj(i -> new Share(values()[i], sums[i] > 0 ? sums[i] / total : 0))
        .toList();
  }
}
