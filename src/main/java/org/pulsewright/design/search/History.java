package org.pulsewright.design.search;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.pulsewright.design.run.HistoryPoint;

/** A history that grows at its end, and hands out immutable views without copying. */
final class History {
  private HistoryPoint[] points;
  private int settled;
  private @Nullable HistoryPoint last;

  History(List<HistoryPoint> earlier) {
    points = new HistoryPoint[earlier.size() + 256];
    earlier.forEach(this::add);
  }

  void add(HistoryPoint point) {
    if (last != null) {
      if (settled == points.length) {
        points = Arrays.copyOf(points, 2 * settled);
      }
      points[settled++] = last;
    }
    last = point;
  }

  /** Adds the exact objective to the last point. Views already handed out do not change. */
  void verifyLast(double exact, double seconds) {
    HistoryPoint old = last();
    last =
        new HistoryPoint(
            old.iteration(),
            seconds,
            old.start(),
            old.stage(),
            old.estimate(),
            OptionalDouble.of(exact));
  }

  HistoryPoint last() {
    return Objects.requireNonNull(last);
  }

  List<HistoryPoint> view() {
    return last == null ? List.of() : new View(points, settled, last);
  }

  private static final class View extends AbstractList<HistoryPoint> implements RandomAccess {
    private final HistoryPoint[] points;
    private final int settled;
    private final HistoryPoint last;

    View(HistoryPoint[] points, int settled, HistoryPoint last) {
      this.points = points;
      this.settled = settled;
      this.last = last;
    }

    @Override
    public HistoryPoint get(int index) {
      return Objects.checkIndex(index, size()) == settled ? last : points[index];
    }

    @Override
    public int size() {
      return settled + 1;
    }
  }
}
