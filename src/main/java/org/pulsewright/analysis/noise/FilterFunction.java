package org.pulsewright.analysis.noise;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.objective.ExactNoise;
import org.pulsewright.dynamics.objective.SliceAngles;
import org.pulsewright.model.Noise;
import org.pulsewright.model.NoiseSpectrum;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;

/**
 * How strongly a pulse feels one noise at each frequency. To leading order the error is σ² ∫ S(ω)
 * F(ω) dω, with S the noise's {@link NoiseSpectrum#density}.
 *
 * @param frequencies ω in rad/ns, evenly spaced on a log scale
 * @param values F(ω), in the inverse square of the unit of σ, which is ns² for an additive noise
 */
@SuppressWarnings("ArrayRecordComponent")
public record FilterFunction(Noise noise, double[] frequencies, double[] values) {
  private static final int POINTS = 600;

  /** F is flat, or rises as a power, below this many radians per pulse. */
  private static final double SLOWEST = 0.02;

  /** The range reaches down to the start of a band, by this factor at most. */
  private static final double WIDEST_EXTENSION = 100;

  /**
   * One for each noise, from well below one period per pulse to the fastest of the slices and the
   * dynamics.
   */
  public static List<FilterFunction> of(Problem problem, Pulse pulse, ExecutionContext execution) {
    if (problem.noises().isEmpty()) {
      return List.of();
    }
    TimeGrid grid = problem.grid();
    double slow = SLOWEST / problem.endTime();
    double lowest = slow;
    for (Noise noise : problem.noises()) {
      if (noise.spectrum() instanceof NoiseSpectrum.PowerLaws band) {
        lowest = Math.min(lowest, Math.max(slow / WIDEST_EXTENSION, band.frequencies().get(0)));
      }
    }
    double from = lowest;
    double highest =
        Math.max(
            Math.max(Math.PI, SliceAngles.of(problem.closed(), pulse.toArray()).whole())
                / grid.step(),
            1 / SLOWEST / grid.duration());
    double[] frequencies =
        IntStream.range(0, POINTS)
            .mapToDouble(i -> from * Math.pow(highest / from, i / (POINTS - 1.0)))
            .toArray();
    double[][] values =
        new ExactNoise(problem, execution).filterFunctions(pulse.toArray(), frequencies);
    return IntStream.range(0, values.length)
        .mapToObj(i -> new FilterFunction(problem.noises().get(i), frequencies, values[i]))
        .toList();
  }

  /** σ² S(ω) at each of the frequencies. */
  public double[] powerDensities() {
    return Arrays.stream(frequencies)
        .map(
            frequency ->
                Math.pow(noise.coupling().sigma(), 2) * noise.spectrum().density(frequency))
        .toArray();
  }
}
