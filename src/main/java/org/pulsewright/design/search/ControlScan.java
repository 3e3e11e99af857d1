package org.pulsewright.design.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pulsewright.model.Control;
import org.pulsewright.model.Input;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Problem;
import org.pulsewright.model.SignalRange;
import org.pulsewright.model.VaryingDrift;
import org.pulsewright.numerics.expression.Expression;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * How H changes, in the eigenbasis of the constant drift, as one control is held at amplitudes
 * across its range and the others stay idle.
 */
final class ControlScan {
  /** Along a formula. A control's own operator is linear, and needs only the two ends. */
  private static final int POINTS = 513;

  private final double[] amplitudes;
  private final List<Matrix> operators = new ArrayList<>();

  /** What multiplies each operator at each amplitude, less its idle value. */
  private final List<double[]> strengths = new ArrayList<>();

  ControlScan(
      Problem problem, SignalRange range, int index, Function<Operator, Matrix> inEigenbasis) {
    Control control = problem.controls().get(index);
    Input signal = new Input.Signal(index);
    List<VaryingDrift> drifts =
        problem.varyingDrifts().stream()
            .filter(drift -> drift.strength().uses(signal) && drift.modulation().frequency() == 0)
            .toList();
    double reach = control.limit() == Control.UNLIMITED_PHASE ? Math.PI : Double.POSITIVE_INFINITY;
    double low = Math.max(control.min(), control.idle() - reach);
    double high = Math.min(control.max(), control.idle() + reach);
    int count = drifts.isEmpty() ? 2 : POINTS;
    amplitudes =
        IntStream.range(0, count).mapToDouble(k -> low + (high - low) * k / (count - 1)).toArray();
    double[] received =
        Arrays.stream(amplitudes).map(amplitude -> range.received(index, amplitude)).toArray();
    if (control.modulation().frequency() == 0) {
      operators.add(inEigenbasis.apply(control.operator()));
      strengths.add(Arrays.stream(received).map(value -> value - control.idle()).toArray());
    }
    for (VaryingDrift drift : drifts) {
      Expression alone =
          drift
              .strength()
              .substitute(
                  input ->
                      input.equals(signal)
                          ? Expression.of(signal)
                          : Expression.constant(
                              input.equals(Input.TIME)
                                  ? problem.grid().duration() / 2
                                  : Input.atIdle(Expression.of(input), problem.controls())));
      double idle = alone.at(unused -> control.idle());
      operators.add(inEigenbasis.apply(drift.operator()));
      strengths.add(
          Arrays.stream(alone.at(unused -> received, count)).map(value -> value - idle).toArray());
    }
  }

  /**
   * An amplitude at which the diagonal entries of two levels are equal.
   *
   * @param coupling the magnitude of the entry between them there
   */
  record Crossing(double amplitude, double coupling) {}

  /** Where levels i and j cross, which lie {@code gap} apart while the control is idle. */
  List<Crossing> crossings(int i, int j, double gap) {
    double[] gaps = along(matrix -> matrix.re(i, i) - matrix.re(j, j));
    List<Crossing> crossings = new ArrayList<>();
    for (int k = 0; k + 1 < gaps.length; k++) {
      double share = -(gap + gaps[k]) / (gaps[k + 1] - gaps[k]);
      if (share >= 0 && share <= 1) {
        double re = between(along(matrix -> matrix.re(i, j)), k, share);
        double im = between(along(matrix -> matrix.im(i, j)), k, share);
        crossings.add(new Crossing(between(amplitudes, k, share), Math.hypot(re, im)));
      }
    }
    return crossings;
  }

  private double[] along(ToDoubleFunction<Matrix> entry) {
    double[] sum = new double[amplitudes.length];
    for (int term = 0; term < operators.size(); term++) {
      Doubles.addScaled(sum, entry.applyAsDouble(operators.get(term)), strengths.get(term));
    }
    return sum;
  }

  private static double between(double[] values, int k, double share) {
    return values[k] + share * (values[k + 1] - values[k]);
  }
}
