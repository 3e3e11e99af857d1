package org.pulsewright.files.line;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pulsewright.numerics.linalg.ComplexNumber;

/** A complex value at a time in ns, or at a frequency in rad/ns. */
record Point(double at, ComplexNumber value) {
  Point times(ComplexNumber factor) {
    return new Point(at, value.times(factor));
  }

  /** Of a transfer function: with a delay taken out. */
  Point advanced(double delay) {
    return times(ComplexNumber.ofPhase(at * delay));
  }

  static double peak(List<Point> points) {
    return points.stream().mapToDouble(point -> point.value.abs()).max().orElse(0);
  }

  /** The distances between neighbours. */
  static DoubleStream spacings(List<Point> points) {
    return IntStream.range(1, points.size())
        .mapToDouble(k -> points.get(k).at - points.get(k - 1).at);
  }
}
