package org.pulsewright.dynamics;

import java.util.List;
import org.pulsewright.model.Matrix;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.numerics.Work;

/** Exact states at every slice boundary, for looking at the dynamics. */
public final class Evolution {
  private Evolution() {}

  /** Hears of the state at each boundary from 0 to the number of slices, in order. */
  @FunctionalInterface
  public interface Observer {
    /** The blocks are density matrices, one for each of the {@link Terms}. */
    void at(int boundary, List<Matrix> blocks);
  }

  /**
   * Follows a Hermitian matrix and its Taylor terms up to an order.
   *
   * @param point the ε of each uncertainty, about which the terms are taken
   */
  public static void observe(
      Problem problem,
      Pulse pulse,
      Matrix initial,
      double[] point,
      int order,
      Work work,
      Observer observer) {
    throw new UnsupportedOperationException();
  }

  /**
   * What the columns of {@code kets} become at a point, leaving decoherence out; up to one phase.
   */
  public static Matrix kets(Problem problem, Pulse pulse, Matrix kets, double[] point, Work work) {
    throw new UnsupportedOperationException();
  }

  /** Hears of the kets at each boundary from 0 to the number of slices, in order. */
  @FunctionalInterface
  public interface KetObserver {
    void at(int boundary, Matrix kets);
  }

  public static void observeKets(
      Problem problem, Pulse pulse, Matrix kets, double[] point, Work work, KetObserver observer) {
    throw new UnsupportedOperationException();
  }
}
