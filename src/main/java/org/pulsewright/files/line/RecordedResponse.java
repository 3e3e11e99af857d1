package org.pulsewright.files.line;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsewright.model.Unit;
import org.pulsewright.numerics.linalg.ComplexNumber;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;

/** A step response that was measured over time. Its points are joined by straight lines. */
final class RecordedResponse implements Measurement {
  /** These are parts of the response's peak. */
  private static final double RISING = 0.2;

  private static final double BASELINE = 0.01;
  private static final double ZERO = 1e-6;

  private final List<Point> points;

  /** About a carrier in rad/ns, which may be zero. It adds to the warnings. */
  RecordedResponse(List<Point> table, double carrier, List<String> warnings) {
    int first = onset(table);
    if (first == 0
        && table.get(1).at() < 0
        && table.get(0).value().abs() > BASELINE * Point.peak(table)) {
      warnings.add(
          "A step response is 0 before the step, but this is %s at %s. Subtract the baseline if that is an offset."
              .formatted(
                  Numbers.rounded(table.get(0).value().re(), 3),
                  Unit.Kind.TIME.format(table.get(0).at())));
    }
    List<Point> begun = table.subList(first, table.size());
    points = carrier == 0 ? begun : envelope(begun, carrier);
  }

  /** The last row of the baseline, from which the response only rises. */
  private static int onset(List<Point> table) {
    double peak = Point.peak(table);
    double[] sizes = table.stream().mapToDouble(point -> point.value().abs() / peak).toArray();
    int row =
        IntStream.range(0, sizes.length).filter(k -> sizes[k] >= RISING).findFirst().orElse(0);
    while (row > 0
        && (sizes[row] > BASELINE || (sizes[row] > ZERO && sizes[row - 1] < sizes[row]))) {
      row--;
    }
    return row;
  }

  /** The integral of exp(−iωt) ds. */
  private static List<Point> envelope(List<Point> points, double carrier) {
    if (points.stream().anyMatch(point -> point.value().im() != 0)) {
      throw new InputException(
          "The table is complex, so it is about a carrier already. Give no carrier.");
    }
    double widest = Point.spacings(points).max().orElse(0);
    if (carrier * widest >= Math.PI) {
      throw new InputException(
          "Times that are %s apart hold carriers below %s, but this is %s."
              .formatted(
                  Unit.Kind.TIME.format(widest),
                  Unit.Kind.FREQUENCY.format(Math.PI / widest),
                  Unit.Kind.FREQUENCY.format(carrier)));
    }
    List<Point> envelope = new ArrayList<>(List.of(points.get(0).advanced(-carrier)));
    for (int k = 1; k < points.size(); k++) {
      Point left = points.get(k - 1);
      Point right = points.get(k);
      double half = carrier * (right.at() - left.at()) / 2;
      ComplexNumber rise =
          right
              .value()
              .minus(left.value())
              .times(ComplexNumber.ofPhase(half - carrier * right.at()))
              .times(Math.sin(half) / half);
      envelope.add(new Point(right.at(), envelope.get(k - 1).value().plus(rise)));
    }
    return envelope;
  }

  @Override
  public double delay() {
    return points.get(0).at();
  }

  @Override
  public double length() {
    return points.get(points.size() - 1).at() - delay();
  }

  @Override
  public ComplexNumber gain() {
    return points.get(points.size() - 1).value();
  }

  @Override
  public double naturalStep() {
    double[] spacings = Point.spacings(points).sorted().toArray();
    return Numbers.parse(Numbers.rounded(spacings[spacings.length / 2], 9));
  }

  @Override
  public List<ComplexNumber> samples(double step, int count) {
    List<ComplexNumber> samples = new ArrayList<>();
    int row = 1;
    for (int k = 0; k < count; k++) {
      double time = delay() + k * step;
      while (row + 1 < points.size() && points.get(row).at() < time) {
        row++;
      }
      Point left = points.get(row - 1);
      Point right = points.get(row);
      double part = Math.min(1, (time - left.at()) / (right.at() - left.at()));
      samples.add(left.value().times(1 - part).plus(right.value().times(part)));
    }
    return samples;
  }
}
