package org.pulsewright.analysis.map;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Points joined in order. A closed line repeats its first point. */
@SuppressWarnings("ArrayRecordComponent")
public record Polyline(double[] x, double[] y) {
  public int size() {
    return x.length;
  }

  /** The same line with each coordinate converted. */
  public Polyline converted(DoubleUnaryOperator forX, DoubleUnaryOperator forY) {
    return new Polyline(Arrays.stream(x).map(forX).toArray(), Arrays.stream(y).map(forY).toArray());
  }
}
