package org.pulsewright.design.constraints;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.pulsewright.model.Problem;

/**
 * Keeps the steps of a control within its slew. Slice by slice, the output moves from its last
 * value towards the input, by a step that passes through a {@link Saturation}. The two controls of
 * a pair move along one straight line, which stays within their circle.
 */
final class SlewLimit implements PulseTransform {
  private final int[] controls;
  private final ControlBounds[] bounds;
  private final double[] idle;

  /** The largest step of each control. */
  private final double[] steps;

  private final int slices;

  /**
   * @param bounds of all controls, from each of which the next can be reached in a step
   */
  SlewLimit(Problem problem, int[] controls, List<ControlBounds> bounds) {
    this.controls = controls;
    this.bounds = Arrays.stream(controls).mapToObj(bounds::get).toArray(ControlBounds[]::new);
    idle = Arrays.stream(controls).mapToDouble(c -> problem.controls().get(c).idle()).toArray();
    steps =
        Arrays.stream(controls)
            .mapToDouble(c -> problem.controls().get(c).largestStep(problem.grid()))
            .toArray();
    slices = problem.grid().slices();
  }

  @Override
  public double[][] apply(double[][] input) {
    return followed(input, Saturation::of, 1);
  }

  /**
   * Cuts the steps that are too large, and no others: forwards in time for 1, or backwards for −1.
   */
  double[][] clipped(double[][] amplitudes, int direction) {
    return followed(amplitudes, radius -> Math.min(1, radius), direction);
  }

  private double[][] followed(double[][] input, DoubleUnaryOperator newRadius, int direction) {
    double[][] output = copy(input);
    double[] move = new double[controls.length];
    for (int k = direction > 0 ? 0 : slices - 1; k >= 0 && k < slices; k += direction) {
      double radius = radius(input, output, k, k - direction, move);
      double lost = Saturation.bends(radius) ? 1 - newRadius.applyAsDouble(radius) / radius : 0;
      for (int i = 0; i < controls.length; i++) {
        output[controls[i]][k] = bounds[i].clamp(k, input[controls[i]][k] - lost * move[i]);
      }
    }
    return output;
  }

  @Override
  public double[][] invert(double[][] output) {
    double[][] input = copy(output);
    double[] move = new double[controls.length];
    for (int k = 0; k < slices; k++) {
      double radius = radius(output, output, k, k - 1, move);
      for (int i = 0; Saturation.bends(radius) && i < controls.length; i++) {
        input[controls[i]][k] += (Saturation.inverse(radius) / radius - 1) * move[i];
      }
    }
    return input;
  }

  /** With d = x_k − u_(k−1) and ρ its radius, u_k = u_(k−1) + d · S(ρ) / ρ. */
  @Override
  public double pullBack(double[][] input, double[][] cotangent) {
    double[][] output = apply(input);
    double weight = Saturation.RETURN_WEIGHT / slices;
    double[] move = new double[controls.length];
    double[] byOutput = new double[controls.length];
    double penalty = 0;
    for (int k = slices - 1; k >= 0; k--) {
      double radius = radius(input, output, k, k - 1, move);
      double shrink = Saturation.bends(radius) ? Saturation.of(radius) / radius : 1;
      double excess = Saturation.excess(radius);
      double byRadius = 2 * weight * excess;
      for (int i = 0; i < controls.length; i++) {
        double unclamped = input[controls[i]][k] - (1 - shrink) * move[i];
        boolean clamped = shrink < 1 && bounds[i].clamp(k, unclamped) != unclamped;
        byOutput[i] = clamped ? 0 : byOutput[i] + cotangent[controls[i]][k];
        byRadius +=
            Saturation.bends(radius)
                ? byOutput[i] * move[i] * (Saturation.slope(radius) - shrink) / radius
                : 0;
      }
      int widest = widest(move);
      for (int i = 0; i < controls.length; i++) {
        double byMove =
            shrink * byOutput[i] + (i == widest ? byRadius * Math.signum(move[i]) / steps[i] : 0);
        cotangent[controls[i]][k] = byMove;
        byOutput[i] -= byMove;
      }
      penalty += weight * excess * excess;
    }
    return penalty;
  }

  /**
   * Writes the move from one slice of the output to another of the input, and returns its size in
   * steps.
   */
  private double radius(double[][] input, double[][] output, int to, int from, double[] move) {
    for (int i = 0; i < controls.length; i++) {
      move[i] =
          input[controls[i]][to]
              - (from < 0 || from == slices ? idle[i] : output[controls[i]][from]);
    }
    int widest = widest(move);
    return Math.abs(move[widest]) / steps[widest];
  }

  private int widest(double[] move) {
    int last = move.length - 1;
    return Math.abs(move[0]) / steps[0] >= Math.abs(move[last]) / steps[last] ? 0 : last;
  }

  private double[][] copy(double[][] waveforms) {
    double[][] copy = waveforms.clone();
    Arrays.stream(controls).forEach(control -> copy[control] = waveforms[control].clone());
    return copy;
  }
}
