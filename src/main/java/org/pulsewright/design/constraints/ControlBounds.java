package org.pulsewright.design.constraints;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.pulsewright.analysis.PulseLimits;
import org.pulsewright.model.Control;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Settings;

/**
 * The amplitudes allowed to one control in each slice, in rad/ns.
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
                * amplitudePerRadian(problem, limited)
            : limited.limit() > 0 ? limited.limit() : 1,
        limited.constant(),
        PulseLimits.lower(problem, control),
        PulseLimits.upper(problem, control));
  }

  /** The constant amplitude that turns a typical state by a radian during the pulse. */
  static double amplitudePerRadian(Problem problem, Control control) {
    double spread = control.spread();
    return 1 / (problem.grid().duration() * (spread > 0 ? spread : 1));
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
