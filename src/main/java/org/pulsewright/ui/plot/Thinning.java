package org.pulsewright.ui.plot;

import java.util.BitSet;
import org.pulsewright.analysis.map.Polyline;

/** Leaves out the points of a long line that a screen could not tell apart. */
final class Thinning {
  private static final int FEW_POINTS = 1000;

  private Thinning() {}

  /** Of successive points in one column of pixels, keeps the first, lowest, highest and last. */
  static Polyline toPixels(Polyline line) {
    if (line.size() <= FEW_POINTS) {
      return line;
    }
    double[] x = line.x();
    double[] y = line.y();
    BitSet kept = new BitSet(x.length);
    int first = 0;
    while (first < x.length) {
      int lowest = first;
      int highest = first;
      int last = first;
      while (last + 1 < x.length && Math.floor(x[last + 1]) == Math.floor(x[first])) {
        last++;
        lowest = y[last] < y[lowest] ? last : lowest;
        highest = y[last] > y[highest] ? last : highest;
      }
      kept.set(first);
      kept.set(lowest);
      kept.set(highest);
      kept.set(last);
      first = last + 1;
    }
    return new Polyline(
        kept.stream().mapToDouble(i -> x[i]).toArray(),
        kept.stream().mapToDouble(i -> y[i]).toArray());
  }
}
