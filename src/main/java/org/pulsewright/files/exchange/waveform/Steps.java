package org.pulsewright.files.exchange.waveform;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pulsewright.model.TimeGrid;

/** A piecewise-constant function of time from 0, whose pieces may differ in length. */
public final class Steps {
  /** An edge this close to a slice's boundary, as a share of the slice, lies on it. */
  private static final double SNAP = 1e-6;

  private final double[] edges;
  private final double[] values;

  private Steps(double[] edges, double[] values) {
    this.edges = edges;
    this.values = values;
  }

  /** Pieces of equal length over a duration in ns. */
  public static Steps even(double duration, double[] values) {
    TimeGrid grid = new TimeGrid(duration, values.length);
    return new Steps(
        IntStream.rangeClosed(0, values.length).mapToDouble(grid::start).toArray(), values);
  }

  /** Pieces of given lengths in ns. */
  public static Steps of(double[] lengths, double[] values) {
    double[] edges = new double[lengths.length + 1];
    for (int k = 0; k < lengths.length; k++) {
      edges[k + 1] = edges[k] + lengths[k];
    }
    return new Steps(edges, values);
  }

  public int count() {
    return values.length;
  }

  public double duration() {
    return edges[count()];
  }

  public Steps times(double factor) {
    // Adding zero turns −0 into 0.
    return new Steps(edges, Arrays.stream(values).map(value -> value * factor + 0.0).toArray());
  }

  /** The same shape over another duration. */
  public Steps lasting(double duration) {
    double stretch = duration / duration();
    return new Steps(Arrays.stream(edges).map(edge -> edge * stretch).toArray(), values);
  }

  /** As many equal slices as there are pieces, over the same time. */
  public TimeGrid evenGrid() {
    return new TimeGrid(duration(), count());
  }

  /** ∫f dt. */
  public double area() {
    return IntStream.range(0, count())
        .mapToDouble(k -> values[k] * (edges[k + 1] - edges[k]))
        .sum();
  }

  /** ∫|f| dt. */
  public double absoluteArea() {
    return new Steps(edges, Arrays.stream(values).map(Math::abs).toArray()).area();
  }

  /** Whether so many equal slices over the duration have a boundary at every edge. */
  public boolean fits(int slices) {
    double step = duration() / slices;
    return Arrays.stream(edges).allMatch(edge -> snapped(edge / step) % 1 == 0);
  }

  /** The mean over each slice, which keeps the area. Past its end the function is zero. */
  public double[] averaged(TimeGrid grid) {
    double[] means = new double[grid.slices()];
    for (int k = 0; k < count(); k++) {
      double from = snapped(edges[k] / grid.step());
      double to = Math.min(snapped(edges[k + 1] / grid.step()), means.length);
      for (int slice = (int) from; slice < to; slice++) {
        means[slice] += values[k] * (Math.min(to, slice + 1) - Math.max(from, slice));
      }
    }
    return means;
  }

  private static double snapped(double position) {
    double nearest = Math.rint(position);
    return Math.abs(position - nearest) < SNAP ? nearest : position;
  }
}
