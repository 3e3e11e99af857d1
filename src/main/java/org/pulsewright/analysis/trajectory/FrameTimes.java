package org.pulsewright.analysis.trajectory;

import java.util.Arrays;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;

/**
 * The instants at which a pulse's dynamics are recorded: often enough for a smooth path, and not so
 * often that a long pulse fills the memory.
 *
 * @param problem without noise, on the grid of {@code pulse}
 * @param pulse the same waveform, each slice cut into equal parts
 * @param stride every so many boundaries of its {@link Problem#span} make a frame, as does the last
 */
record FrameTimes(Problem problem, Pulse pulse, int stride) {
  private static final int MOST = 1000;

  /** The fewest frames for a smooth path, times the dimension: large systems get fewer. */
  private static final int SMOOTH_TIMES_DIMENSION = 1200;

  private static final int SMOOTH = 200;

  /** The most entries of the sites' density matrices, over all frames. */
  private static final int MOST_ENTRIES = 2_000_000;

  static FrameTimes of(Problem problem, Pulse pulse) {
    int slices = pulse.grid().slices();
    int wanted = Math.min(SMOOTH, SMOOTH_TIMES_DIMENSION / problem.sites().dimension());
    int parts = Math.max(1, (wanted - 1) / problem.withGrid(pulse.grid()).span().slices() + 1);
    double[] coarse = pulse.toArray();
    double[] fine = new double[coarse.length * parts];
    Arrays.setAll(fine, i -> coarse[i / parts]);
    TimeGrid grid = new TimeGrid(pulse.grid().duration(), slices * parts);
    int entries = problem.sites().levels().stream().mapToInt(levels -> levels * levels).sum();
    int most = Math.min(MOST, MOST_ENTRIES / entries);
    Problem finer = problem.withoutNoise().withGrid(grid);
    return new FrameTimes(finer, new Pulse(grid, fine), (finer.span().slices() + most - 1) / most);
  }

  int count() {
    return at(problem.span().slices()) + 1;
  }

  boolean isFrame(int boundary) {
    return boundary % stride == 0 || boundary == problem.span().slices();
  }

  /** The frame at a boundary that is one. */
  int at(int boundary) {
    return (boundary + stride - 1) / stride;
  }

  /** The last is when the target is judged. */
  double[] times() {
    double[] times = new double[count()];
    Arrays.setAll(times, frame -> pulse.grid().start(frame * stride));
    times[times.length - 1] = problem.endTime();
    return times;
  }
}
