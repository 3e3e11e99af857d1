package org.pulsewright.design.library;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Segments laid on whole slices. Each plays its angle exactly, so rounding its length changes its
 * Rabi frequency instead.
 */
final class SegmentLayout {
  private final List<EquatorialRotation> segments;
  private final double[] envelope;
  private final int[] bounds;

  /**
   * Shares the slices in proportion to the angles, at least one each.
   *
   * @param envelope the fraction of the full amplitude that each slice may play
   */
  SegmentLayout(List<EquatorialRotation> segments, double[] envelope) {
    this.segments = segments;
    this.envelope = envelope;
    this.bounds = new int[segments.size() + 1];
    double areaPerAngle =
        DoubleStream.of(envelope).sum()
            / segments.stream().mapToDouble(EquatorialRotation::angle).sum();
    double due = 0;
    int end = 0;
    for (int i = 0; i < segments.size(); i++) {
      due += segments.get(i).angle() * areaPerAngle;
      int latest = envelope.length - (segments.size() - 1 - i);
      boolean last = i == segments.size() - 1;
      do {
        due -= envelope[end++];
      } while (end < latest && (last || due > envelope[end] / 2));
      bounds[i + 1] = end;
    }
  }

  int start(int segment) {
    return bounds[segment];
  }

  int end(int segment) {
    return bounds[segment + 1];
  }

  /** The largest Rabi frequency of a segment over the smallest, less 1: 0 on a grid that fits. */
  double unevenness() {
    double[] rates =
        IntStream.range(0, segments.size())
            .mapToDouble(
                i -> segments.get(i).angle() / Arrays.stream(envelope, start(i), end(i)).sum())
            .sorted()
            .toArray();
    return rates.length == 0 ? 0 : rates[rates.length - 1] / rates[0] - 1;
  }
}
