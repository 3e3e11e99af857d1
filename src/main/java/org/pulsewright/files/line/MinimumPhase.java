package org.pulsewright.files.line;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.pulsewright.numerics.linalg.ComplexNumber;

/**
 * The least phase lag that a causal line of a given magnitude can have, by Bode's relation. What a
 * measured line lags beyond it is its pure delay. Outside the measured band the magnitude is taken
 * to fall by the power law of the band's edge.
 */
final class MinimumPhase {
  private static final int MOST_POINTS = 2000;

  /** The part of the band, at each edge, to which the power law is fitted. */
  private static final double EDGE = 0.3;

  private static final double STEEPEST_POWER = 8;
  private static final double REACH = 1e5;
  private static final double RATIO = 1.03;
  private static final double SMALLEST = 1e-12;

  private final List<Point> band;
  private final double[] frequencies;

  /** The change in the slope of ln|H| at each frequency. */
  private final double[] kinks;

  private final List<Point> outside = new ArrayList<>();

  /** For points that lie on both sides of zero. */
  MinimumPhase(List<Point> points) {
    int stride = 1 + points.size() / MOST_POINTS;
    int last = points.size() - 1;
    band =
        IntStream.rangeClosed(0, last)
            .filter(k -> Math.min(k, last - k) % stride == 0)
            .mapToObj(points::get)
            .toList();
    double reach = REACH * Math.max(-points.get(0).at(), points.get(last).at());
    for (Point edge : List.of(points.get(0), points.get(last))) {
      double power = power(points, edge);
      for (double ratio = RATIO; Math.abs(edge.at()) * ratio < reach; ratio *= RATIO) {
        outside.add(
            new Point(
                edge.at() * ratio,
                new ComplexNumber(
                    Math.max(SMALLEST, edge.value().abs()) * Math.pow(ratio, -power), 0)));
      }
    }
    List<Point> all =
        Stream.concat(
                band.stream()
                    .map(
                        point ->
                            new Point(
                                point.at(),
                                new ComplexNumber(Math.max(SMALLEST, point.value().abs()), 0))),
                outside.stream())
            .sorted(Comparator.comparingDouble(Point::at))
            .toList();
    frequencies = all.stream().mapToDouble(Point::at).toArray();
    kinks = new double[all.size()];
    for (int k = 1; k < kinks.length; k++) {
      double slope =
          Math.log(all.get(k).value().re() / all.get(k - 1).value().re())
              / (frequencies[k] - frequencies[k - 1]);
      kinks[k - 1] += slope;
      kinks[k] -= slope;
    }
  }

  private static double power(List<Point> points, Point edge) {
    SimpleRegression fit = new SimpleRegression();
    points.stream()
        .filter(point -> point.at() / edge.at() >= 1 - EDGE)
        .forEach(
            point ->
                fit.addData(
                    Math.log(point.at() / edge.at()),
                    Math.log(Math.max(SMALLEST, point.value().abs()))));
    return fit.getN() < 2 ? 0 : Math.min(STEEPEST_POWER, Math.max(0, -fit.getSlope()));
  }

  /** The Hilbert transform of ln|H|, which is linear between the frequencies. */
  private double at(double frequency) {
    double sum = 0;
    for (int k = 0; k < kinks.length; k++) {
      double distance = frequency - frequencies[k];
      sum += distance == 0 ? 0 : kinks[k] * distance * Math.log(Math.abs(distance));
    }
    return -sum / Math.PI;
  }

  private Point excess(Point point) {
    return point.times(ComplexNumber.ofPhase(-at(point.at())));
  }

  /**
   * The slope of the excess phase, weighted by the power that passes and, as least squares do,
   * towards the middle of the band.
   */
  double excessDelay() {
    List<Point> excess = band.stream().map(this::excess).toList();
    double lowest = band.get(0).at();
    double highest = band.get(band.size() - 1).at();
    double lag = 0;
    double width = 0;
    for (int k = 1; k < excess.size(); k++) {
      Point left = excess.get(k - 1);
      Point right = excess.get(k);
      ComplexNumber turn = left.value().times(right.value().conjugate());
      double weight = turn.abs() * (right.at() - lowest) * (highest - left.at());
      lag += weight * turn.phase();
      width += weight * (right.at() - left.at());
    }
    return width > 0 ? lag / width : 0;
  }

  /**
   * The points outside the band, with a delay taken out. They join the measured phase at each edge,
   * and approach the minimum phase.
   */
  List<Point> continuation(double delay) {
    double offset =
        band.stream()
            .map(point -> excess(point).advanced(delay).value().times(point.value().abs()))
            .reduce(ComplexNumber::plus)
            .orElseThrow()
            .phase();
    List<Point> points = new ArrayList<>();
    for (Point edge : List.of(band.get(0), band.get(band.size() - 1))) {
      double mismatch =
          Math.IEEEremainder(excess(edge).advanced(delay).value().phase() - offset, 2 * Math.PI);
      outside.stream()
          .filter(point -> point.at() / edge.at() > 1)
          .map(
              point ->
                  point.times(
                      ComplexNumber.ofPhase(
                          at(point.at()) + offset + mismatch * edge.at() / point.at())))
          .forEach(points::add);
    }
    return points;
  }
}
