package org.pulsewright.dynamics.generator;

import org.pulsewright.model.Control;
import org.pulsewright.model.Problem;

/**
 * The amplitudes of one propagation. What is worked out from a drive holds while it is the same.
 */
public final class Coefficients {
  private final double[] amplitudes;
  private final int laneLength;
  private final int first;
  private final int slices;

  /** Takes amplitudes in the order of {@link Pulse#toArray}, without copying them. */
  public Coefficients(double[] amplitudes, int slices) {
    this(amplitudes, slices, 0, slices);
  }

  private Coefficients(double[] amplitudes, int laneLength, int first, int slices) {
    this.amplitudes = amplitudes;
    this.laneLength = laneLength;
    this.first = first;
    this.slices = slices;
  }

  /** Some of the slices, counted from 0 again. They keep their places in a gradient. */
  public Coefficients stretch(int from, int count) {
    return new Coefficients(amplitudes, laneLength, first + from, count);
  }

  /** One slice, with every control at its limit. */
  public static Coefficients atLimits(Problem problem) {
    return new Coefficients(problem.controls().stream().mapToDouble(Control::limit).toArray(), 1);
  }

  public int slices() {
    return slices;
  }

  public boolean holds(int slice) {
    return slice >= 0 && slice < slices;
  }

  /** The factor of a part with this control: 1 for {@link GeneratorTerm#NONE}. */
  public double at(int control, int slice) {
    return control == GeneratorTerm.NONE ? 1 : amplitudes[index(control, slice)];
  }

  /** The place of an amplitude, and of its derivative in a gradient. */
  public int index(int control, int slice) {
    return control * laneLength + first + slice;
  }
}
