package org.pulsewright.files.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.pulsewright.model.Unit;
import org.pulsewright.numerics.linalg.ComplexNumber;
import org.pulsewright.text.InputException;

/**
 * S21 at rising frequencies, and the transfer function that it gives about zero or about a carrier.
 */
final class Transmission {
  /** A sparser file is interpolated to about so many points. */
  private static final int DENSE = 4000;

  /** With no carrier, the lowest frequency may be this part of the highest. */
  private static final double WIDEST_GAP = 0.2;

  private final List<Point> measured;
  private final double groupDelay;

  Transmission(List<Point> measured) {
    this.measured = measured;
    groupDelay = groupDelay(measured);
  }

  /** The mean delay where the line passes, which {@link #about} takes out. */
  double groupDelay() {
    return groupDelay;
  }

  /** The time after which the closest frequencies cannot tell a response from an earlier one. */
  double period() {
    return 2 * Math.PI / Point.spacings(measured).min().orElseThrow();
  }

  Point strongest() {
    return Collections.max(measured, Comparator.comparingDouble(point -> point.value().abs()));
  }

  /** The closest frequencies come first, since between others the phase may turn more than once. */
  private static double groupDelay(List<Point> points) {
    double closest = Point.spacings(points).min().orElseThrow();
    double widest = Point.spacings(points).max().orElseThrow();
    double delay = 0;
    for (double most = 1.5 * closest; most < 3 * widest; most *= 2) {
      ComplexNumber turns = new ComplexNumber(0, 0);
      double weights = 0;
      double spacings = 0;
      for (int k = 1; k < points.size(); k++) {
        double spacing = points.get(k).at() - points.get(k - 1).at();
        if (spacing <= most) {
          ComplexNumber turn =
              points
                  .get(k - 1)
                  .advanced(delay)
                  .value()
                  .times(points.get(k).advanced(delay).value().conjugate());
          turns = turns.plus(turn);
          weights += turn.abs();
          spacings += turn.abs() * spacing;
        }
      }
      delay += weights > 0 ? turns.phase() * weights / spacings : 0;
    }
    // A lag of more than half a turn between neighbours looks like a lead.
    return delay * closest < -Math.PI / 4 ? delay + 2 * Math.PI / closest : delay;
  }

  /**
   * The transfer function at offsets from a carrier, which may be zero. The offsets include zero,
   * where the phase is as measured.
   */
  List<Point> about(double carrier) {
    double lowest = measured.get(0).at();
    double highest = measured.get(measured.size() - 1).at();
    if (carrier == 0 ? lowest > WIDEST_GAP * highest : carrier <= lowest || carrier >= highest) {
      String band =
          "from %s to %s"
              .formatted(Unit.Kind.FREQUENCY.format(lowest), Unit.Kind.FREQUENCY.format(highest));
      throw new InputException(
          carrier == 0
              ? "The frequencies go %s, which tells nothing of a step at 0 Hz. Give a carrier between them."
                  .formatted(band)
              : "The carrier must lie within the frequencies, %s, but is %s."
                  .formatted(band, Unit.Kind.FREQUENCY.format(carrier)));
    }
    List<Point> points =
        measured.stream()
            .map(point -> new Point(point.at() - carrier, point.value()).advanced(groupDelay))
            .toList();
    return interpolated(carrier == 0 ? mirrored(points) : points);
  }

  /** A real line has H(−ω) = H(ω)*. */
  private static List<Point> mirrored(List<Point> points) {
    List<Point> positive = points.stream().filter(point -> point.at() > 0).toList();
    List<Point> all =
        new ArrayList<>(
            positive.stream()
                .map(point -> new Point(-point.at(), point.value().conjugate()))
                .toList());
    Collections.reverse(all);
    all.add(
        new Point(
            0,
            new ComplexNumber(
                points.get(0).at() == 0 ? points.get(0).value().re() : gainAtZero(points), 0)));
    all.addAll(positive);
    return all;
  }

  /** |H| is even, so a + bω² is fitted to the lowest octave. */
  private static double gainAtZero(List<Point> points) {
    Point lowest = points.get(0);
    SimpleRegression fit = new SimpleRegression();
    for (int k = 0; k < points.size() && (k < 2 || points.get(k).at() <= 2 * lowest.at()); k++) {
      fit.addData(Math.pow(points.get(k).at() / lowest.at(), 2), points.get(k).value().abs());
    }
    return Math.copySign(Math.max(0, fit.getIntercept()), lowest.value().re());
  }

  /** With cubic pieces between the points, and a point at zero. */
  private static List<Point> interpolated(List<Point> points) {
    int parts = 1 + DENSE / points.size();
    List<Point> dense = new ArrayList<>();
    for (int k = 0; k + 1 < points.size(); k++) {
      double left = points.get(k).at();
      double right = points.get(k + 1).at();
      double spacing = (right - left) / parts;
      for (int part = 0; part < parts; part++) {
        double at = left + part * spacing;
        if (Math.abs(at) > spacing / 4) {
          dense.add(cubic(points, k, at));
        }
      }
      if (left <= 0 && right > 0) {
        dense.add(cubic(points, k, 0));
      }
    }
    dense.add(points.get(points.size() - 1));
    dense.sort(Comparator.comparingDouble(Point::at));
    return dense;
  }

  private static Point cubic(List<Point> points, int k, double at) {
    Point left = points.get(k);
    Point right = points.get(k + 1);
    double width = right.at() - left.at();
    double x = (at - left.at()) / width;
    return new Point(
        at,
        left.value()
            .plus(right.value().minus(left.value()).times(x * x * (3 - 2 * x)))
            .plus(slope(points, k).times(width * x * (1 - x) * (1 - x)))
            .minus(slope(points, k + 1).times(width * x * x * (1 - x))));
  }

  /** From the two neighbours, so that the noise of two close points is not magnified. */
  private static ComplexNumber slope(List<Point> points, int k) {
    Point left = points.get(Math.max(0, k - 1));
    Point right = points.get(Math.min(points.size() - 1, k + 1));
    return right.value().minus(left.value()).times(1 / (right.at() - left.at()));
  }
}
