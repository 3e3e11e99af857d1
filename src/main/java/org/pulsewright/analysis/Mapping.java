package org.pulsewright.analysis;

import java.util.function.Consumer;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.numerics.Work;

/** Computes fidelity maps. */
public final class Mapping {
  private Mapping() {}

  /** A map within 1e-5 of the exact fidelity. */
  public static FidelityMap exact(Problem problem, Pulse pulse, MapRegion region, Work work) {
    throw new UnsupportedOperationException();
  }

  /** A quick look, for a pulse that is still changing. */
  public static FidelityMap estimate(Problem problem, Pulse pulse, MapRegion region, Work work) {
    throw new UnsupportedOperationException();
  }

  /** As {@link #exact}, but hands over an estimate first. */
  public static FidelityMap progressive(
      Problem problem, Pulse pulse, MapRegion region, Work work, Consumer<FidelityMap> early) {
    throw new UnsupportedOperationException();
  }
}
