package org.pulsewright.numerics.optim;

import org.pulsewright.numerics.linalg.Doubles;

/**
 * Looks along a direction for a point that meets the strong Wolfe conditions, by bracketing and
 * safeguarded cubic interpolation (Nocedal and Wright, section 3.5). Where none turns up, as under
 * an approximate gradient, it settles for the lowest point with sufficient decrease.
 */
final class LineSearch {
  private static final double SUFFICIENT_DECREASE = 1e-4;
  private static final double FLAT_ENOUGH = 0.9;
  private static final int MAX_TRIALS = 20;
  private static final double LEAST_GROWTH = 2;
  private static final double MOST_GROWTH = 5;

  /** Trials keep this fraction of the bracket away from its ends. */
  private static final double MARGIN = 0.02;

  /** A bracket that shrinks by less than this is halved next. */
  private static final double SLOW_SHRINKING = 0.66;

  private record Trial(double length, double value, double slope) {}

  private final Differentiable function;
  private final double[] lower;
  private final double[] upper;
  private final double[] trialPoint;
  private final double[] trialGradient;
  private final double[] bestPoint;
  private final double[] bestGradient;
  private Trial best = new Trial(0, 0, 0);

  LineSearch(Differentiable function, double[] lower, double[] upper) {
    this.function = function;
    this.lower = lower;
    this.upper = upper;
    trialPoint = new double[lower.length];
    trialGradient = new double[lower.length];
    bestPoint = new double[lower.length];
    bestGradient = new double[lower.length];
  }

  /** Returns whether it found a lower point. A step of length 1 must stay within bounds. */
  boolean run(double[] origin, double value, double[] gradient, double[] direction) {
    double slope = Doubles.dot(gradient, direction);
    double longest = longest(origin, direction);
    best = new Trial(0, value, slope);
    Trial far = null;
    double length = 1;
    double width = Double.POSITIVE_INFINITY;
    for (int count = 0; count < MAX_TRIALS && value + length * slope < value; count++) {
      Trial trial = evaluate(origin, direction, length);
      Trial near = best;
      if (trial.value < near.value
          && trial.value <= value + SUFFICIENT_DECREASE * length * slope
          && Double.isFinite(trial.value + trial.slope)) {
        keep(trial);
        if (Math.abs(trial.slope) <= -FLAT_ENOUGH * slope) {
          break;
        }
        if (trial.slope * (trial.length - near.length) > 0) {
          far = near;
        }
      } else {
        far = trial;
      }
      if (far != null) {
        double previousWidth = width;
        width = Math.abs(far.length - best.length);
        length = between(best, far, width > SLOW_SHRINKING * previousWidth);
      } else if (length < longest) {
        length = Math.min(longest, beyond(near, trial));
      } else {
        break;
      }
    }
    return best.length > 0;
  }

  double[] point() {
    return bestPoint;
  }

  double[] gradient() {
    return bestGradient;
  }

  double value() {
    return best.value;
  }

  private Trial evaluate(double[] origin, double[] direction, double length) {
    for (int i = 0; i < origin.length; i++) {
      // Compared as moves, so that a step to a bound lands on it exactly.
      double move = length * direction[i];
      if (move >= upper[i] - origin[i]) {
        trialPoint[i] = upper[i];
      } else {
        trialPoint[i] = move <= lower[i] - origin[i] ? lower[i] : origin[i] + move;
      }
    }
    double value = function.evaluate(trialPoint, trialGradient);
    return new Trial(length, value, Doubles.dot(trialGradient, direction));
  }

  private void keep(Trial trial) {
    best = trial;
    System.arraycopy(trialPoint, 0, bestPoint, 0, bestPoint.length);
    System.arraycopy(trialGradient, 0, bestGradient, 0, bestGradient.length);
  }

  private double longest(double[] origin, double[] direction) {
    double longest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < origin.length; i++) {
      if (direction[i] != 0) {
        double bound = direction[i] > 0 ? upper[i] : lower[i];
        longest = Math.min(longest, (bound - origin[i]) / direction[i]);
      }
    }
    return longest;
  }

  private static double between(Trial near, Trial far, boolean halve) {
    double fraction = cubicMinimum(near, far);
    if (halve || Double.isNaN(fraction)) {
      fraction = 0.5;
    }
    fraction = Math.max(MARGIN, Math.min(1 - MARGIN, fraction));
    return near.length + fraction * (far.length - near.length);
  }

  private static double beyond(Trial earlier, Trial later) {
    double fraction = cubicMinimum(earlier, later);
    double growth =
        fraction > 1 ? Math.max(LEAST_GROWTH, Math.min(MOST_GROWTH, fraction)) : MOST_GROWTH;
    return earlier.length + growth * (later.length - earlier.length);
  }

  /** Where the cubic through two trials is least, as a fraction of the way; NaN if nowhere. */
  private static double cubicMinimum(Trial from, Trial to) {
    double span = to.length - from.length;
    double first = from.slope * span;
    double last = to.slope * span;
    double rise = to.value - from.value;
    double quadratic = 3 * rise - 2 * first - last;
    double cubic = first + last - 2 * rise;
    return -first / (quadratic + Math.sqrt(quadratic * quadratic - 3 * cubic * first));
  }
}
