package org.pulsewright.analysis;

import java.util.Optional;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.numerics.Work;

/** Samples the error of a pulse over its uncertainties. */
public final class Sampling {
  private Sampling() {}

  /**
   * Which errors are drawn. Equal draws give equal points for every pulse.
   *
   * @param distribution replaces that of every uncertainty, if present
   */
  public record Draw(int samples, long seed, Optional<Uncertainty.Distribution> distribution) {
    public static final Draw DEFAULT = of(2000);

    public static Draw of(int samples) {
      return new Draw(samples, 1, Optional.empty());
    }
  }

  /** Random points, each one ε per uncertainty. */
  public static double[][] points(Problem problem, Draw draw) {
    throw new UnsupportedOperationException();
  }

  public static ErrorDistribution run(Problem problem, Pulse pulse, Draw draw, Work work) {
    throw new UnsupportedOperationException();
  }
}
