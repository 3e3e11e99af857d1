package org.pulsewright.design;

import java.util.function.Consumer;
import org.pulsewright.model.Problem;
import org.pulsewright.numerics.Work;

/** Designs a pulse: the use case behind Run and {@code optimize}. */
public final class Designer {
  private Designer() {}

  /**
   * Runs to the end. Cancellation does not throw: the design holds the best verified pulse.
   *
   * @param listener hears of every iteration, on a working thread, so it must be quick
   * @throws InputException where the job would not fit in memory
   */
  public static Design run(Problem problem, Origin origin, Work work, Consumer<Snapshot> listener) {
    throw new UnsupportedOperationException();
  }
}
