package org.pulsewright.analysis;

import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.numerics.Work;

/** The exact values of a pulse. */
public final class Evaluation {
  private Evaluation() {}

  /** The state fidelity or average gate fidelity with every uncertainty at zero. */
  public static double fidelity(Problem problem, Pulse pulse, Work work) {
    throw new UnsupportedOperationException();
  }

  /**
   * The fidelity at each point, a point being one ε per uncertainty. Without decoherence, as for
   * {@link Problem#closed}, this runs on kets and is far cheaper.
   */
  public static double[] fidelities(Problem problem, Pulse pulse, double[][] points, Work work) {
    throw new UnsupportedOperationException();
  }

  /** The objective that the problem's settings choose. */
  public static double objective(Problem problem, Pulse pulse, Work work) {
    throw new UnsupportedOperationException();
  }
}
