package org.pulsewright.dynamics.generator;

import java.util.Arrays;
import org.pulsewright.model.Modulation;
import org.pulsewright.numerics.expression.Quadrature;

/** A control without a line, or else the number 1, times a carrier and an envelope. */
final class HeldCoefficient implements Coefficient {
  /** So many intervals are integrated at a time, which bounds the memory. */
  private static final int CHUNK = 4096;

  private final int slices;
  private final int stepsPerSlice;
  private final int control;
  private final double idle;
  private final double[] factors;

  /**
   * @param control or {@link GeneratorTerm#NONE}
   * @param idle the value after the pulse, and without a control throughout
   */
  HeldCoefficient(int control, double idle, Modulation modulation, StepGrid grid) {
    this.control = control;
    this.idle = idle;
    slices = control == GeneratorTerm.NONE ? 0 : grid.pulse().slices();
    stepsPerSlice = grid.stepsPerSlice();
    factors = factors(modulation, grid);
  }

  /** What a modulation is held at in each step. */
  static double[] factors(Modulation modulation, StepGrid grid) {
    double[] held = new double[grid.steps()];
    if (modulation.isNone()) {
      Arrays.fill(held, 1);
      return held;
    }
    double duration = grid.pulse().duration();
    double[] corners = modulation.corners(duration);
    int perInterval = grid.stepsPerInterval();
    for (int from = 0; from < grid.intervals(); from += CHUNK) {
      Quadrature nodes = grid.quadrature(from, Math.min(grid.intervals(), from + CHUNK), corners);
      double[] times = nodes.points();
      for (int node = 0; node < times.length; node++) {
        double value = modulation.at(times[node], duration);
        for (int step = 0; step < perInterval; step++) {
          held[(from + nodes.interval(node)) * perInterval + step] +=
              grid.weight(nodes, node, step) * value;
        }
      }
    }
    return held;
  }

  @Override
  public void apply(Inputs inputs, double[] point, double[] values, int first) {
    int step = 0;
    for (int slice = 0; slice < slices; slice++) {
      double amplitude = inputs.amplitudes()[control * slices + slice];
      for (int end = step + stepsPerSlice; step < end; step++) {
        values[first + step] = amplitude * factors[step];
      }
    }
    for (; step < factors.length; step++) {
      values[first + step] = idle * factors[step];
    }
  }

  @Override
  public void pullBack(
      Inputs inputs, double[] point, double[] byValues, int first, Inputs byInputs) {
    double[] byAmplitudes = byInputs.amplitudes();
    for (int slice = 0, step = 0; slice < slices; slice++) {
      for (int end = step + stepsPerSlice; step < end; step++) {
        byAmplitudes[control * slices + slice] += byValues[first + step] * factors[step];
      }
    }
  }
}
