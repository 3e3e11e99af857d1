package org.pulsewright.design.constraints;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.pulsewright.analysis.PulseLimits;
import org.pulsewright.model.Control;
import org.pulsewright.model.Problem;

/**
 * The amplitudes open to one control in each slice, in rad/ns.
 *
 * @param unit the amplitude that a variable of 1 stands for
 */
@SuppressWarnings("ArrayRecordComponent") // Private to the shaping, and never changed or compared.
record ControlBounds(String name, double unit, double[] lower, double[] upper) {
  static ControlBounds of(Problem problem, int control) {
    Control limited = problem.controls().get(control);
    return new ControlBounds(
        limited.name(),
        limited.limit() > 0 ? limited.limit() : 1,
        PulseLimits.lower(problem, control),
        PulseLimits.upper(problem, control));
  }

  ControlBounds frozenAt(double[] waveform) {
    return new ControlBounds(name, unit, waveform, waveform);
  }

  /** The part of this lane within a magnitude that depends on the slice; never empty. */
  ControlBounds within(IntToDoubleFunction magnitude) {
    return new ControlBounds(
        name,
        unit,
        map(k -> clamp(k, -magnitude.applyAsDouble(k))),
        map(k -> clamp(k, magnitude.applyAsDouble(k))));
  }

  boolean frozen() {
    return Arrays.equals(lower, upper);
  }

  double clamp(int slice, double amplitude) {
    return Math.max(lower[slice], Math.min(upper[slice], amplitude));
  }

  double[] clamp(double[] waveform) {
    return map(k -> clamp(k, waveform[k]));
  }

  double[] toUnits(double[] waveform) {
    return map(k -> waveform[k] / unit);
  }

  double[] fromUnits(double[] variables) {
    return map(k -> variables[k] * unit);
  }

  /** The open amplitude nearest zero. */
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
