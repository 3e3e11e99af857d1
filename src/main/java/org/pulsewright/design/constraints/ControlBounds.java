package org.pulsewright.design.constraints;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pulsewright.analysis.PulseLimits;
import org.pulsewright.model.Control;
import org.pulsewright.model.DisplayUnits;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Settings;
import org.pulsewright.model.SignalRange;
import org.pulsewright.text.InputException;

/**
 * The amplitudes allowed to one control in each slice.
 *
 * @param unit the amplitude that a variable of 1 stands for
 * @param constant whether it is one number for the whole pulse, so that all slices have one range
 */
@SuppressWarnings("ArrayRecordComponent") // Private to the package, and never changed or compared.
record ControlBounds(String name, double unit, boolean constant, double[] lower, double[] upper) {
  /**
   * A step of length 1, spread over a control's slices, turns the state by about this many radians.
   * The cost then curves alike along all controls, whatever their limits and operators.
   */
  private static final double FIRST_STEP_ANGLE = 2;

  static ControlBounds of(Problem problem, int control) {
    Control limited = problem.controls().get(control);
    return new ControlBounds(
            limited.name(),
            problem.settings().method() == Settings.Method.AUTO
                ? FIRST_STEP_ANGLE
                    * Math.sqrt(problem.grid().slices())
                    * amplitudePerRadian(problem, control)
                : limited.limit() > 0 ? limited.limit() : 1,
            limited.constant(),
            PulseLimits.lower(problem, control),
            PulseLimits.upper(problem, control))
        .reachable(problem, limited);
  }

  /** The constant amplitude that turns a typical state by a radian during the pulse. */
  static double amplitudePerRadian(Problem problem, int control) {
    double spread = new SignalRange(problem).spread(control);
    return 1 / (problem.grid().duration() * (spread > 0 ? spread : 1));
  }

  /** What a control can reach from idle, and return to it from, at its slew. */
  private ControlBounds reachable(Problem problem, Control control) {
    double step = control.largestStep(problem.grid());
    if (Double.isInfinite(step)) {
      return this;
    }
    // A constant control makes its whole step at once.
    double between = constant ? 0 : step;
    double[] low = envelope(lower, control.idle() - step, -between, Math::max);
    double[] high = envelope(upper, control.idle() + step, between, Math::min);
    if (IntStream.range(0, low.length).anyMatch(k -> low[k] > high[k])) {
      DisplayUnits units = DisplayUnits.of(problem);
      throw new InputException(
          "[[control]] slew: %s may step by %s in a slice, which does not take it from its idle value of %s into its limits. Change idle, or add a ramp."
              .formatted(name, units.format(control, step), units.format(control, control.idle())));
    }
    return new ControlBounds(name, unit, constant, low, high);
  }

  /** A bound, tightened to a value at both ends and to a step between neighbours. */
  static double[] envelope(
      double[] bound, double atEnds, double step, DoubleBinaryOperator tighter) {
    double[] tight = bound.clone();
    int last = tight.length - 1;
    for (int k = 0; k <= last; k++) {
      tight[k] = tighter.applyAsDouble(tight[k], k == 0 ? atEnds : tight[k - 1] + step);
    }
    for (int k = last; k >= 0; k--) {
      tight[k] = tighter.applyAsDouble(tight[k], k == last ? atEnds : tight[k + 1] + step);
    }
    return tight;
  }

  ControlBounds frozenAt(double[] waveform) {
    return new ControlBounds(name, unit, false, waveform, waveform);
  }

  /** These bounds, cut to a magnitude that depends on the slice. The range is never empty. */
  ControlBounds within(IntToDoubleFunction magnitude) {
    double[] cap = map(magnitude);
    if (constant) {
      Arrays.fill(cap, Arrays.stream(cap).min().orElseThrow());
    }
    return new ControlBounds(
        name, unit, constant, map(k -> clamp(k, -cap[k])), map(k -> clamp(k, cap[k])));
  }

  boolean frozen() {
    return Arrays.equals(lower, upper);
  }

  double clamp(int slice, double amplitude) {
    return Math.max(lower[slice], Math.min(upper[slice], amplitude));
  }

  /** The nearest waveform within the bounds. */
  double[] clamp(double[] waveform) {
    double[] shaped = constant ? ConstantControl.averaged(waveform) : waveform;
    return map(k -> clamp(k, shaped[k]));
  }

  double[] toUnits(double[] waveform) {
    return map(k -> waveform[k] / unit);
  }

  double[] fromUnits(double[] variables) {
    return map(k -> variables[k] * unit);
  }

  /** The allowed amplitude nearest zero. */
  double rest(int slice) {
    return clamp(slice, 0);
  }

  /** A waveform from its amplitude in each slice. */
  double[] map(IntToDoubleFunction amplitude) {
    double[] waveform = new double[lower.length];
    Arrays.setAll(waveform, amplitude);
    return waveform;
  }
}
