package org.pulsewright.design.search;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pulsewright.model.Pulse;

/** Watches a search on J̃, which can go on rising while the fidelity that it stands for falls. */
final class TruncationGuard {
  /** Looks in a row without a better sampled fidelity, before the search is ended. */
  private static final int PATIENCE = 5;

  private final ExactVerifier judge;
  private @Nullable Pulse best;
  private double bestMean = Double.NEGATIVE_INFINITY;
  private int looksSinceBest;

  TruncationGuard(ExactVerifier judge) {
    this.judge = judge;
  }

  /** Looks at a pulse. Before it ends the search, it hands the best that it saw to the judge. */
  boolean ranAway(Pulse pulse, double average) {
    double mean = judge.guard(pulse, average);
    looksSinceBest++;
    if (mean > bestMean) {
      best = pulse;
      bestMean = mean;
      looksSinceBest = 0;
    }
    if (looksSinceBest < PATIENCE || !judge.parted()) {
      return false;
    }
    judge.check(Objects.requireNonNull(best));
    return true;
  }
}
