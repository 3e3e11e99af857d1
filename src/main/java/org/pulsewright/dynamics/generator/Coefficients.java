package org.pulsewright.dynamics.generator;

import org.pulsewright.model.Control;
import org.pulsewright.model.Modulation;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;

/**
 * The value of each coefficient of a {@link Generator} in each step. Factors cache what they derive
 * from it by its identity, so its values must not change.
 */
public final class Coefficients {
  private final double[] values;
  private final int stride;
  private final int first;
  private final int steps;

  /** Coefficient c in step n is entry c · steps + n. The array is not copied. */
  Coefficients(double[] values, int steps) {
    this(values, steps, 0, steps);
  }

  private Coefficients(double[] values, int stride, int first, int steps) {
    this.values = values;
    this.stride = stride;
    this.first = first;
    this.steps = steps;
  }

  /** One step, with every coefficient at its largest magnitude. */
  public static Coefficients atLimits(Problem problem) {
    return scaled(problem, problem.controls().stream().mapToDouble(Control::limit).toArray());
  }

  /** The same for one pulse, in the order of {@link Pulse#toArray}. */
  public static Coefficients atPeaks(Problem problem, double[] amplitudes) {
    double[] peaks = new double[problem.controls().size()];
    for (int i = 0; i < amplitudes.length; i++) {
      int control = i / problem.grid().slices();
      peaks[control] = Math.max(peaks[control], Math.abs(amplitudes[i]));
    }
    return scaled(problem, peaks);
  }

  private static Coefficients scaled(Problem problem, double[] controls) {
    double[] values =
        CoefficientMap.modulations(problem).stream().mapToDouble(Modulation::peak).toArray();
    for (int c = 0; c < controls.length; c++) {
      values[c] *= controls[c];
    }
    return new Coefficients(values, 1);
  }

  /** Some of the steps, counted from 0 again. They keep their places in a gradient. */
  public Coefficients stretch(int from, int count) {
    return new Coefficients(values, stride, first + from, count);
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
