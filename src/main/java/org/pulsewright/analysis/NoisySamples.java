package org.pulsewright.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pulsewright.dynamics.noise.NoiseTraces;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.dynamics.objective.SliceAngles;
import org.pulsewright.model.Noise;
import org.pulsewright.model.NoiseSpectrum;
import org.pulsewright.model.Problem;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.text.InputException;

/** Appends a trace of each noise to points of constant errors. */
public final class NoisySamples {
  /**
   * Traces that a search averages over resolve angles of this size, and those of a result finer
   * ones.
   */
  public static final double SEARCH_ANGLE = 1;

  public static final double RESULT_ANGLE = 0.35;

  /** The first modes of each noise whose coefficients a caller may choose. */
  static final int LEADING_MODES = 3;

  /** A Lorentzian holds less than 1e-3 of its power above this multiple of its corner. */
  private static final double LORENTZIAN_REACH = 640;

  private static final int MOST_CELLS = 20_000;
  private static final double HEAP_SHARE = 0.4;

  private final List<NoiseTraces> traces;

  /**
   * Slices are cut into cells until the dynamics at the limits, or else the fastest noise, turn by
   * no more than an angle in each.
   *
   * @param points how many there will be
   */
  public NoisySamples(Problem problem, double angle, int points) {
    TimeGrid grid = problem.span();
    double fastest = problem.noises().stream().mapToDouble(NoisySamples::fastest).max().orElse(0);
    double turned =
        fastest == 0 ? 0 : Math.min(fastest * grid.step(), SliceAngles.atLimits(problem).local());
    int perSlice =
        (int) Math.max(1, Math.min(Math.ceil(turned / angle), (double) MOST_CELLS / grid.slices()));
    TimeGrid cells = new TimeGrid(grid.duration(), perSlice * grid.slices());
    double bytes = (double) Double.BYTES * points * cells.slices() * problem.noises().size();
    if (bytes > HEAP_SHARE * Runtime.getRuntime().maxMemory()) {
      throw new InputException(
          "The noise traces of %d samples would take %s of memory. Use fewer samples."
              .formatted(points, JobSize.memory(bytes)));
    }
    traces = problem.noises().stream().map(noise -> new NoiseTraces(noise, cells)).toList();
  }

  private static double fastest(Noise noise) {
    return noise.spectrum() instanceof NoiseSpectrum.PowerLaws laws
        ? Collections.max(laws.frequencies())
        : LORENTZIAN_REACH / ((NoiseSpectrum.Exponential) noise.spectrum()).correlationTime();
  }

  /**
   * The constant errors, and then a trace of each noise.
   *
   * @param leading standard normal values for the {@link #LEADING_MODES}: the first mode of each
   *     noise, then the second of each, and so on. May be shorter
   */
  public double[] point(double[] constant, double[] leading, SplittableRandom random) {
    DoubleStream.Builder point = DoubleStream.builder();
    Arrays.stream(constant).forEach(point);
    for (int noise = 0; noise < traces.size(); noise++) {
      double[] own =
          IntStream.iterate(noise, i -> i < leading.length, i -> i + traces.size())
              .mapToDouble(i -> leading[i])
              .toArray();
      Arrays.stream(traces.get(noise).draw(own, random)).forEach(point);
    }
    return point.build().toArray();
  }
}
