package org.pulsewright.design.search;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pulsewright.model.Pulse;

/** Watches a search on J̃, which can go on rising while the fidelity that it stands for falls. */
final class TruncationGuard {
  /** Comparisons in a row without a better sampled fidelity, before the search is ended. */
  private static final int PATIENCE = 5;

  private final ExactVerifier verifier;
  private @Nullable Pulse best;
  private double bestMean = Double.NEGATIVE_INFINITY;
  private int looksSinceBest;

  TruncationGuard(ExactVerifier verifier) {
    this.verifier = verifier;
  }

  /** Whether to end the search. If so, the best pulse that it saw has been checked. */
  boolean ranAway(Pulse pulse, double average) {
    double mean = verifier.guard(pulse, average);
    looksSinceBest++;
    if (mean > bestMean) {
      best = pulse;
      bestMean = mean;
      looksSinceBest = 0;
    }
    if (looksSinceBest < PATIENCE || !verifier.parted()) {
      return false;
    }
    verifier.check(Objects.requireNonNull(best));
    return true;
  }
}
