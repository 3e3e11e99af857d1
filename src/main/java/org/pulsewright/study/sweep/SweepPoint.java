package org.pulsewright.study.sweep;

import java.util.Comparator;
import org.pulsewright.model.Unit;
import org.pulsewright.text.Numbers;

/**
 * What sets one run of a sweep apart from the others.
 *
 * @param duration in ns
 */
public record SweepPoint(double duration, int order, long seed) implements Comparable<SweepPoint> {
  /** Few enough that 3 × 0.1 ns and 0.3 ns are one duration, with one folder. */
  private static final int DURATION_DIGITS = 12;

  private static final Comparator<SweepPoint> ORDER =
      Comparator.comparingDouble(SweepPoint::duration)
          .thenComparingInt(SweepPoint::order)
          .thenComparingLong(SweepPoint::seed);

  public SweepPoint {
    duration = Double.parseDouble(Numbers.rounded(duration, DURATION_DIGITS));
  }

  /** The name of the run's folder, such as {@code 30ns-order1-seed4}. */
  public String name() {
    Unit unit = Unit.suiting(Unit.Kind.TIME, duration);
    return Numbers.rounded(unit.fromInternal(duration), DURATION_DIGITS)
        + unit.asciiSymbol()
        + "-order"
        + order
        + "-seed"
        + seed;
  }

  @Override
  public int compareTo(SweepPoint other) {
    return ORDER.compare(this, other);
  }
}
