package org.pulsewright.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An immutable piecewise-constant waveform in the units of {@link Control}, with a row per control
 * in the problem's order.
 */
public final class Pulse {
  private final TimeGrid grid;
  private final double[] amplitudes;

  /** Copies amplitudes given control by control: control c at slice k is entry c·slices + k. */
  public Pulse(TimeGrid grid, double[] amplitudes) {
    if (amplitudes.length % grid.slices() != 0) {
      throw new IllegalArgumentException(amplitudes.length + " amplitudes do not fill " + grid);
    }
    this.grid = grid;
    this.amplitudes = amplitudes.clone();
  }

  public static Pulse zero(Problem problem) {
    return new Pulse(
        problem.grid(), new double[problem.controls().size() * problem.grid().slices()]);
  }

  /** Every control at its idle value throughout. */
  public static Pulse idle(Problem problem) {
    int slices = problem.grid().slices();
    double[] amplitudes = new double[problem.controls().size() * slices];
    Arrays.setAll(amplitudes, i -> problem.controls().get(i / slices).idle());
    return new Pulse(problem.grid(), amplitudes);
  }

  public TimeGrid grid() {
    return grid;
  }

  public int controls() {
    return amplitudes.length / grid.slices();
  }

  public double at(int control, int slice) {
    return amplitudes[control * grid.slices() + slice];
  }

  public double[] waveform(int control) {
    return Arrays.copyOfRange(amplitudes, control * grid.slices(), (control + 1) * grid.slices());
  }

  public Pulse withWaveform(int control, double[] waveform) {
    double[] changed = toArray();
    System.arraycopy(waveform, 0, changed, control * grid.slices(), grid.slices());
    return new Pulse(grid, changed);
  }

  /** A copy of the amplitudes in the order that the constructor takes. */
  public double[] toArray() {
    return amplitudes.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Pulse that
        && grid.equals(that.grid)
        && Arrays.equals(amplitudes, that.amplitudes);
  }

  @Override
  public int hashCode() {
    return 31 * grid.hashCode() + Arrays.hashCode(amplitudes);
  }

  @Override
  public String toString() {
    return "Pulse of " + controls() + " controls on " + grid;
  }
}
