package org.pulsewright.numerics.optim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.pulsewright.numerics.linalg.Doubles;

/** Holds a gradient against central differences. */
public final class FiniteDifferences {
  private static final double STEP = 1e-6;
  private static final int DIRECTIONS = 3;

  private FiniteDifferences() {}

  /** Compares the slopes along some random directions, relative to the gradient's length. */
  public static void assertGradient(Differentiable function, double[] point, double tolerance) {
    double[] gradient = new double[point.length];
    function.evaluate(point, gradient);
    double length = Math.sqrt(Doubles.dot(gradient, gradient));
    for (int seed = 0; seed < DIRECTIONS; seed++) {
      double[] direction = new SplittableRandom(seed).doubles(point.length, -1, 1).toArray();
      double rise = at(function, point, direction, STEP) - at(function, point, direction, -STEP);
      assertThat(Doubles.dot(gradient, direction))
          .isCloseTo(rise / (2 * STEP), within(tolerance * length + 1e-8));
    }
  }

  private static double at(Differentiable function, double[] point, double[] direction, double by) {
    double[] moved = point.clone();
    Doubles.addScaled(moved, by, direction);
    return function.evaluate(moved, new double[point.length]);
  }
}
