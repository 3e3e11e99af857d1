package org.pulsewright.model;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pulsewright.numerics.expression.Expression;
import org.pulsewright.numerics.linalg.ComplexNumber;

/** What a line delivers after its input has stepped from 0 to 1 at t = 0. */
public sealed interface StepResponse {
  /**
   * The real or the imaginary part at times in ns, none of them negative.
   *
   * @param shifts the value of each {@link Input.Shift}
   */
  double[] at(double[] times, boolean imaginary, ToDoubleFunction<Expression.Variable> shifts);

  /** The times at which it is known to have kinks, rising. */
  double[] corners();

  /** The {@link Input.Shift}s that it depends on. */
  Set<Expression.Variable> shifts();

  boolean isComplex();

  /** About the largest |s| up to a time. The points are densest early, where it may overshoot. */
  default double peak(double until) {
    int points = 256;
    double[] times =
        IntStream.rangeClosed(0, points)
            .mapToDouble(k -> until * Math.pow((double) k / points, 3))
            .toArray();
    double[] re = at(times, false, shift -> 0);
    double[] im = at(times, true, shift -> 0);
    return IntStream.rangeClosed(0, points)
        .mapToDouble(k -> Math.hypot(re[k], im[k]))
        .max()
        .orElseThrow();
  }

  /**
   * Whether errors make it grow to a hundred times its own peak, as a time constant below zero
   * does.
   */
  default boolean runsAway(double until, ToDoubleFunction<Expression.Variable> shifts) {
    double growth = 100;
    double[] end = {until};
    double last = Math.hypot(at(end, false, shifts)[0], at(end, true, shifts)[0]);
    return !(last <= growth || last <= growth * peak(until));
  }

  /** A formula in the time and in uncertain parameters. */
  record Analytic(Expression re, Expression im) implements StepResponse {
    @Override
    public double[] at(
        double[] times, boolean imaginary, ToDoubleFunction<Expression.Variable> shifts) {
      return (imaginary ? im : re)
          .at(
              input ->
                  input.equals(Input.TIME) ? times : new double[] {shifts.applyAsDouble(input)},
              times.length);
    }

    @Override
    public double[] corners() {
      return new double[0];
    }

    @Override
    public Set<Expression.Variable> shifts() {
      Set<Expression.Variable> shifts = re.variables();
      shifts.addAll(im.variables());
      shifts.remove(Input.TIME);
      return shifts;
    }

    @Override
    public boolean isComplex() {
      return !im.equals(Expression.ZERO);
    }
  }

  /** Values at 0, step, 2·step, …, joined by straight lines. The last one holds. */
  record Measured(double step, List<ComplexNumber> samples) implements StepResponse {
    public Measured {
      samples = List.copyOf(samples);
    }

    @Override
    public double[] at(
        double[] times, boolean imaginary, ToDoubleFunction<Expression.Variable> shifts) {
      double[] values =
          samples.stream().mapToDouble(imaginary ? ComplexNumber::im : ComplexNumber::re).toArray();
      int last = values.length - 1;
      return Arrays.stream(times)
          .map(
              time -> {
                int left = (int) Math.min(last, time / step);
                return left == last
                    ? values[last]
                    : values[left] + (time / step - left) * (values[left + 1] - values[left]);
              })
          .toArray();
    }

    @Override
    public double[] corners() {
      return IntStream.range(0, samples.size()).mapToDouble(k -> k * step).toArray();
    }

    @Override
    public Set<Expression.Variable> shifts() {
      return Set.of();
    }

    @Override
    public boolean isComplex() {
      return samples.stream().anyMatch(sample -> sample.im() != 0);
    }
  }
}
