package org.pulsewright.dynamics.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.pulsewright.model.Control;
import org.pulsewright.model.Input;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.SignalRange;
import org.pulsewright.model.StepResponse;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.numerics.expression.Expression;
import org.pulsewright.numerics.expression.SampledBox;

/**
 * The value of each coefficient of a {@link Generator} in each step. Factors cache what they derive
 * from it by its identity, so its values must not change.
 */
public final class Coefficients {
  private final double[] values;
  private final int stride;
  private final int first;
  private final int steps;

  /** The steps from this one on are shorter than the others, and last this share of one. */
  private final int firstShort;

  private final double lastShare;

  /** What they were worked out from, which the adjoint needs. */
  private final Coefficient.Inputs inputs;

  /** Coefficient c in step n is entry c · steps + n. The array is not copied. */
  Coefficients(
      Coefficient.Inputs inputs, double[] values, int steps, int firstShort, double lastShare) {
    this(inputs, values, steps, 0, steps, firstShort, lastShare);
  }

  private Coefficients(
      Coefficient.Inputs inputs,
      double[] values,
      int stride,
      int first,
      int steps,
      int firstShort,
      double lastShare) {
    this.inputs = inputs;
    this.values = values;
    this.stride = stride;
    this.first = first;
    this.steps = steps;
    this.firstShort = firstShort;
    this.lastShare = lastShare;
  }

  /** One step, with every coefficient at its largest magnitude. */
  public static Coefficients atLimits(Problem problem) {
    return atLimits(problem, ErrorTreatment.SLOPES);
  }

  static Coefficients atLimits(Problem problem, ErrorTreatment treatment) {
    Map<Expression.Variable, SampledBox.Range> ranges = new SignalRange(problem).ranges();
    DoubleStream.Builder peaks = DoubleStream.builder();
    for (int c = 0; c < problem.controls().size(); c++) {
      SampledBox.Range range = Objects.requireNonNull(ranges.get(new Input.Signal(c)));
      peaks.add(
          problem.controls().get(c).modulation().peak()
              * Math.max(Math.abs(range.low()), Math.abs(range.high())));
    }
    for (Strengths.Term term : Strengths.varying(problem, treatment)) {
      Map<Expression.Variable, SampledBox.Range> used = new LinkedHashMap<>(ranges);
      used.keySet().retainAll(term.strength().variables());
      for (Expression.Variable variable : term.strength().variables()) {
        if (variable instanceof Strengths.SignalSlope slope) {
          double peak = peakOf(slope, problem);
          used.put(slope, new SampledBox.Range(-peak, peak));
        }
      }
      peaks.add(
          term.modulation().peak()
              * new SampledBox(used, SignalRange.POINTS).peak(term.strength()));
    }
    return new Coefficients(
        new Coefficient.Inputs(new double[0], Map.of()), peaks.build().toArray(), 1, 1, 1);
  }

  /** After a step to the control's limit. */
  private static double peakOf(Strengths.SignalSlope slope, Problem problem) {
    Control control = problem.controls().get(slope.control());
    StepResponse.Analytic response =
        (StepResponse.Analytic) problem.lineOf(slope.control()).orElseThrow().response();
    Input shift =
        new Input.Shift(
            ((Uncertainty.Parameter) problem.errorCouplings().get(slope.error())).parameter());
    return Math.max(control.max() - control.idle(), control.idle() - control.min())
        * new StepResponse.Analytic(
                response.re().derivative(shift), response.im().derivative(shift))
            .peak(problem.endTime());
  }

  /** The same for one pulse, in the order of {@link Pulse#toArray}. */
  public static Coefficients atPeaks(Problem problem, double[] amplitudes) {
    int slices = problem.grid().slices();
    List<Control> narrowed = new ArrayList<>();
    for (Control control : problem.controls()) {
      int from = narrowed.size() * slices;
      DoubleSummaryStatistics range =
          Arrays.stream(amplitudes, from, from + slices).summaryStatistics();
      narrowed.add(control.withLimits(range.getMin(), range.getMax()));
    }
    return atLimits(problem.withControls(narrowed));
  }

  /** Some of the steps, counted from 0 again. They keep their places in a gradient. */
  public Coefficients stretch(int from, int count) {
    return new Coefficients(inputs, values, stride, first + from, count, firstShort, lastShare);
  }

  Coefficient.Inputs inputs() {
    return inputs;
  }

  /** See {@link StepGrid#share}. */
  public double share(int step) {
    return first + step < firstShort ? 1 : lastShare;
  }

  public int steps() {
    return steps;
  }

  /** The length of a gradient by these coefficients. */
  public int size() {
    return values.length;
  }

  public boolean holds(int step) {
    return step >= 0 && step < steps;
  }

  /** The value of a coefficient, which is 1 for {@link GeneratorTerm#NONE}. */
  public double at(int coefficient, int step) {
    return coefficient == GeneratorTerm.NONE ? 1 : values[index(coefficient, step)];
  }

  /** The place of a value, and of its derivative in a gradient. */
  public int index(int coefficient, int step) {
    return coefficient * stride + first + step;
  }
}
