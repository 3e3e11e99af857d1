package org.pulsewright.numerics.optim;

import java.util.Arrays;
import org.pulsewright.numerics.linalg.Doubles;

/**
 * The step that the quadratic model of L-BFGS-B proposes. The generalised Cauchy point, the model's
 * first minimum along the projected gradient, settles which variables are held at a bound. The
 * model is then minimised over the others.
 */
final class ModelStep {
  private final BfgsMatrix curvature;
  private final double[] lower;
  private final double[] upper;
  private final SaddleSystem system;
  private final Breakpoints breakpoints;

  /** d: the negative gradient on free variables, and 0 on held ones. */
  private final double[] downhill;

  private final boolean[] held;

  /** The move to the Cauchy point. */
  private final double[] cauchy;

  /** Wᵀd. */
  private final double[] freeImage;

  /** Wᵀ times the moves of the held variables. */
  private final double[] heldImage;

  private final double[] solved;

  ModelStep(BfgsMatrix curvature, double[] lower, double[] upper) {
    this.curvature = curvature;
    this.lower = lower;
    this.upper = upper;
    system = new SaddleSystem(curvature.capacity());
    breakpoints = new Breakpoints(lower.length);
    downhill = new double[lower.length];
    held = new boolean[lower.length];
    cauchy = new double[lower.length];
    freeImage = new double[curvature.capacity()];
    heldImage = new double[curvature.capacity()];
    solved = new double[curvature.capacity()];
  }

  /** Writes a move that stays within bounds, or returns false where the model has degenerated. */
  boolean find(double[] point, double[] gradient, double[] move) {
    if (!system.factor(curvature.columns(), curvature::middle)) {
      return false;
    }
    startPath(point, gradient);
    followPath(point);
    for (int i = 0; i < held.length; i++) {
      curvature.hold(i, held[i]);
    }
    if (!system.factor(curvature.columns(), curvature::reducedMiddle)) {
      return false;
    }
    minimiseOverFree(move);
    keepWithinBounds(point, gradient, move);
    return true;
  }

  private void startPath(double[] point, double[] gradient) {
    breakpoints.clear();
    for (int i = 0; i < point.length; i++) {
      double room = gradient[i] < 0 ? upper[i] - point[i] : point[i] - lower[i];
      held[i] = room <= 0;
      downhill[i] = held[i] ? 0 : -gradient[i];
      cauchy[i] = 0;
      double time = room / Math.abs(gradient[i]);
      if (!held[i] && time < Double.POSITIVE_INFINITY) {
        breakpoints.add(i, time);
      }
    }
    Arrays.fill(freeImage, 0);
    Arrays.fill(heldImage, 0);
    for (int a = 0; a < curvature.columns(); a++) {
      freeImage[a] = Doubles.dot(curvature.column(a), downhill);
    }
  }

  /** Passes breakpoints until the model has its minimum before the next one. */
  private void followPath(double[] point) {
    double theta = curvature.theta();
    double squared = Doubles.dot(downhill, downhill);
    double leastBend = Math.ulp(theta * squared);
    double time = 0;
    while (true) {
      system.solve(freeImage, solved);
      double fall = squared + theta * Doubles.dot(solved, heldImage);
      double bend = theta * (squared - Doubles.dot(solved, freeImage));
      double best = Math.max(time, fall / Math.max(bend, leastBend));
      if (!(best >= breakpoints.earliest())) {
        time = best;
        break;
      }
      time = breakpoints.earliest();
      int i = breakpoints.remove();
      cauchy[i] = (downhill[i] > 0 ? upper[i] : lower[i]) - point[i];
      for (int a = 0; a < curvature.columns(); a++) {
        freeImage[a] -= curvature.column(a)[i] * downhill[i];
        heldImage[a] += curvature.column(a)[i] * cauchy[i];
      }
      squared -= downhill[i] * downhill[i];
      downhill[i] = 0;
      held[i] = true;
    }
    Doubles.addScaled(cauchy, time, downhill);
  }

  /** On free variables the move is d/θ + Wq, where (N − WᵀW)q = Wᵀd/θ + the held image. */
  private void minimiseOverFree(double[] move) {
    Doubles.addScaled(heldImage, 1 / curvature.theta(), freeImage);
    system.solve(heldImage, solved);
    Arrays.fill(move, 0);
    Doubles.addScaled(move, 1 / curvature.theta(), downhill);
    for (int a = 0; a < curvature.columns(); a++) {
      Doubles.addScaled(move, solved[a], curvature.column(a));
    }
    for (int i = 0; i < move.length; i++) {
      if (held[i]) {
        move[i] = cauchy[i];
      }
    }
  }

  /** Projects the move if it then still descends, and else backs up towards the Cauchy point. */
  private void keepWithinBounds(double[] point, double[] gradient, double[] move) {
    double slope = 0;
    double fraction = 1;
    for (int i = 0; i < move.length; i++) {
      double allowed = clamp(i, point, move[i]);
      slope += gradient[i] * allowed;
      if (allowed != move[i]) {
        fraction = Math.min(fraction, (allowed - cauchy[i]) / (move[i] - cauchy[i]));
      }
    }
    for (int i = 0; i < move.length; i++) {
      move[i] = clamp(i, point, slope < 0 ? move[i] : cauchy[i] + fraction * (move[i] - cauchy[i]));
    }
  }

  private double clamp(int i, double[] point, double move) {
    return Math.max(lower[i] - point[i], Math.min(upper[i] - point[i], move));
  }
}
