package org.pulsewright.dynamics;

import org.pulsewright.model.Control;
import org.pulsewright.model.Problem;

/**
 * The amplitudes of one propagation. What is worked out from a drive holds while it is the same.
 */
final class Drive {
  private final double[] amplitudes;
  private final int laneLength;
  private final int first;
  private final int slices;

  /** Takes amplitudes in the order of {@link Pulse#toArray}, without copying them. */
  Drive(double[] amplitudes, int slices) {
    this(amplitudes, slices, 0, slices);
  }

  private Drive(double[] amplitudes, int laneLength, int first, int slices) {
    this.amplitudes = amplitudes;
    this.laneLength = laneLength;
    this.first = first;
    this.slices = slices;
  }

  /** Some of the slices, counted from 0 again. They keep their places in a gradient. */
  Drive stretch(int from, int count) {
    return new Drive(amplitudes, laneLength, first + from, count);
  }

  /** One slice, with every control at its limit. */
  static Drive atLimits(Problem problem) {
    return new Drive(problem.controls().stream().mapToDouble(Control::limit).toArray(), 1);
  }

  int slices() {
    return slices;
  }

  boolean holds(int slice) {
    return slice >= 0 && slice < slices;
  }

  /** The factor of a part with this control: 1 for {@link Part#NONE}. */
  double at(int control, int slice) {
    return control == Part.NONE ? 1 : amplitudes[index(control, slice)];
  }

  /** The place of an amplitude, and of its derivative in a gradient. */
  int index(int control, int slice) {
    return control * laneLength + first + slice;
  }
}
