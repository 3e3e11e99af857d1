package org.pulsewright.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pulsewright.numerics.expression.Expression;
import org.pulsewright.numerics.expression.SampledBox;

/** The signals that a problem's system may receive, and how strongly it answers to each. */
public final class SignalRange {
  /** Enough points for a size. A search for poles takes more. */
  public static final int POINTS = 128;

  private final Problem problem;
  private final Map<Expression.Variable, SampledBox.Range> ranges = new LinkedHashMap<>();
  private final double[] gains;

  /**
   * Each control spans its limits and its idle value, as its line passes a step to either limit.
   */
  public SignalRange(Problem problem) {
    this.problem = problem;
    gains = new double[problem.controls().size()];
    Arrays.fill(gains, 1);
    for (Line line : problem.lines()) {
      double gain = line.response().peak(problem.endTime());
      Arrays.setAll(gains, control -> line.carries(control) ? gain : gains[control]);
    }
    ranges.put(Input.TIME, new SampledBox.Range(0, problem.endTime()));
    for (int index = 0; index < gains.length; index++) {
      Control control = problem.controls().get(index);
      // Outside the pulse, only a line or a settling time lets the system see the idle value.
      boolean idles = problem.settle() > 0 || problem.lineOf(index).isPresent();
      double low = idles ? Math.min(control.min(), control.idle()) : control.min();
      double high = idles ? Math.max(control.max(), control.idle()) : control.max();
      ranges.put(
          new Input.Signal(index),
          new SampledBox.Range(received(index, low), received(index, high)));
    }
  }

  /** The most that the system receives of a constant amplitude. */
  public double received(int control, double amplitude) {
    double idle = problem.controls().get(control).idle();
    return gains[control] == 1 ? amplitude : idle + gains[control] * (amplitude - idle);
  }

  /** Of the time and of each signal. */
  public Map<Expression.Variable, SampledBox.Range> ranges() {
    return new LinkedHashMap<>(ranges);
  }

  /** Points over the ranges that an expression depends on, with every error at zero. */
  public SampledBox box(Expression expression, int points) {
    Map<Expression.Variable, SampledBox.Range> used = ranges();
    used.keySet().retainAll(expression.variables());
    return new SampledBox(used, points);
  }

  /** How fast the strengths that hold t change at most, relative to their size, in 1/ns. */
  public double fastestRate() {
    double fastest = 0;
    for (VaryingDrift drift : problem.varyingDrifts()) {
      SampledBox box = box(drift.strength(), POINTS);
      double rate = box.peak(drift.strength().derivative(Input.TIME)) / box.peak(drift.strength());
      fastest = rate > fastest ? rate : fastest;
    }
    return fastest;
  }

  /**
   * ∂H/∂u for a control: exact for its own operator, and with the median size of the slope for each
   * strength that uses it. Carriers and envelopes stand at their peaks.
   */
  public Operator slope(int index) {
    Control control = problem.controls().get(index);
    List<Operator.Term> terms =
        new ArrayList<>(
            control.operator().times(gains[index] * control.modulation().peak()).terms());
    Input signal = new Input.Signal(index);
    for (VaryingDrift drift : problem.varyingDrifts()) {
      if (drift.strength().uses(signal)) {
        double slope = box(drift.strength(), POINTS).typical(drift.strength().derivative(signal));
        terms.addAll(
            drift.operator().times(gains[index] * drift.modulation().peak() * slope).terms());
      }
    }
    return new Operator(terms);
  }

  /** The rate at which a change of a control by 1 turns a typical state. */
  public double spread(int control) {
    return slope(control).spread();
  }
}
