package org.pulsewright.numerics.optim;

import java.util.Arrays;
import org.pulsewright.numerics.linalg.Doubles;

/**
 * L-BFGS-B after Byrd, Lu, Nocedal and Zhu (1995), with the projection step of Morales and Nocedal
 * (2011). The first trial step has length 1, so the scale of the function does not matter.
 */
public final class Lbfgsb implements Minimizer {
  private final double[] lower;
  private final double[] upper;
  private final BfgsMatrix curvature;
  private final ModelStep model;
  private final LineSearch search;
  private final double[] point;
  private final double[] gradient;
  private final double[] direction;
  private final double[] step;
  private final double[] change;
  private Differentiable function;
  private double value;
  private int evaluations;

  /**
   * Evaluates the start, moved inside the bounds. Bounds may be infinite or equal.
   *
   * @param memory how many of the latest steps shape the quadratic model
   */
  public Lbfgsb(
      Differentiable function, double[] start, double[] lower, double[] upper, int memory) {
    int size = start.length;
    this.function = function;
    this.lower = lower.clone();
    this.upper = upper.clone();
    this.curvature = new BfgsMatrix(size, Math.max(1, Math.min(memory, size)));
    this.model = new ModelStep(curvature, this.lower, this.upper);
    this.search = new LineSearch(this::evaluate, this.lower, this.upper);
    this.point = new double[size];
    this.gradient = new double[size];
    this.direction = new double[size];
    this.step = new double[size];
    this.change = new double[size];
    Arrays.setAll(point, i -> Math.max(lower[i], Math.min(upper[i], start[i])));
    this.value = evaluate(point, gradient);
  }

  @Override
  public boolean step() {
    double largest = projectedGradientNorm();
    if (!(largest > 0) || Double.isInfinite(largest)) {
      return false;
    }
    if (curvature.columns() > 0 && descend()) {
      return true;
    }
    curvature.forget(freeGradientLength());
    return descend();
  }

  @Override
  public void replace(Differentiable other) {
    evaluations++;
    value = other.evaluate(point, change);
    System.arraycopy(change, 0, gradient, 0, gradient.length);
    function = other;
  }

  @Override
  public double[] point() {
    return point.clone();
  }

  @Override
  public double value() {
    return value;
  }

  /** The largest entry of the gradient, each cut to the distance from the bound that it faces. */
  public double projectedGradientNorm() {
    double largest = 0;
    for (int i = 0; i < point.length; i++) {
      largest = Math.max(largest, Math.min(Math.abs(gradient[i]), room(i)));
    }
    return largest;
  }

  public int evaluations() {
    return evaluations;
  }

  private double evaluate(double[] at, double[] slopes) {
    evaluations++;
    return function.evaluate(at, slopes);
  }

  private boolean descend() {
    if (!model.find(point, gradient, direction) || !search.run(point, value, gradient, direction)) {
      return false;
    }
    double[] reached = search.point();
    double[] slopes = search.gradient();
    for (int i = 0; i < point.length; i++) {
      step[i] = reached[i] - point[i];
      change[i] = lower[i] == upper[i] ? 0 : slopes[i] - gradient[i];
    }
    curvature.learn(step, change, Doubles.dot(gradient, step));
    System.arraycopy(reached, 0, point, 0, point.length);
    System.arraycopy(slopes, 0, gradient, 0, point.length);
    value = search.value();
    return true;
  }

  private double freeGradientLength() {
    double sum = 0;
    for (int i = 0; i < point.length; i++) {
      sum += room(i) > 0 ? gradient[i] * gradient[i] : 0;
    }
    return Math.sqrt(sum);
  }

  /** How far a variable can move downhill. */
  private double room(int i) {
    return gradient[i] < 0 ? upper[i] - point[i] : point[i] - lower[i];
  }
}
