package org.pulsewright.files.line;

import java.util.ArrayList;
import java.util.List;
import org.pulsewright.numerics.linalg.ComplexNumber;

/**
 * The step response of a transfer function H, at any frequencies and without aliasing in time. With
 * a one-pole response of the same gain taken out, H/iω is finite at ω = 0. It is joined by straight
 * lines, whose Fourier integral is a sum over their kinks.
 */
final class StepTransform {
  /** Below this phase a series avoids cancellation. */
  private static final double SMALL_PHASE = 1e-3;

  private final ComplexNumber gain;
  private final double pole;
  private final List<Point> kinks = new ArrayList<>();

  /**
   * From H at rising frequencies.
   *
   * @param gain H at zero
   * @param pole a frequency in the band, about which the points are dense
   */
  StepTransform(List<Point> transfer, ComplexNumber gain, double pole) {
    this.gain = gain;
    this.pole = pole;
    List<Point> points =
        transfer.stream()
            .filter(point -> Math.abs(point.at()) > 1e-12 * pole)
            .map(this::remainder)
            .toList();
    ComplexNumber zero = new ComplexNumber(0, 0);
    ComplexNumber before = zero;
    int last = points.size() - 1;
    for (int k = 0; k <= last; k++) {
      // The two ends count as zero.
      ComplexNumber here = k == 0 ? zero : points.get(k).value();
      ComplexNumber next = k + 1 >= last ? zero : points.get(k + 1).value();
      ComplexNumber slope =
          k == last
              ? zero
              : next.minus(here).times(1 / (points.get(k + 1).at() - points.get(k).at()));
      kinks.add(new Point(points.get(k).at(), slope.minus(before)));
      before = slope;
    }
  }

  private Point remainder(Point point) {
    ComplexNumber onePole = gain.over(new ComplexNumber(1, point.at() / pole));
    return new Point(
        point.at(), point.value().minus(onePole).over(new ComplexNumber(0, point.at())));
  }

  /** At first, first + step, … */
  List<Point> at(double first, double step, int count) {
    double[] re = new double[count];
    double[] im = new double[count];
    for (Point kink : kinks) {
      ComplexNumber turn = ComplexNumber.ofPhase(kink.at() * step);
      double cos = Math.cos(kink.at() * first);
      double sin = Math.sin(kink.at() * first);
      for (int k = 0; k < count; k++) {
        // exp(ix) − 1 − ix, since the kinks and their moments sum to zero.
        double x = kink.at() * (first + k * step);
        boolean small = Math.abs(x) < SMALL_PHASE;
        double even = small ? -x * x / 2 : cos - 1;
        double odd = small ? -x * x * x / 6 : sin - x;
        re[k] += kink.value().re() * even - kink.value().im() * odd;
        im[k] += kink.value().re() * odd + kink.value().im() * even;
        double nextCos = cos * turn.re() - sin * turn.im();
        sin = cos * turn.im() + sin * turn.re();
        cos = nextCos;
      }
    }
    List<Point> values = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      double time = first + k * step;
      ComplexNumber rest =
          new ComplexNumber(re[k], im[k]).times(time == 0 ? 0 : -1 / (2 * Math.PI * time * time));
      values.add(new Point(time, rest.plus(gain.times(time > 0 ? -Math.expm1(-pole * time) : 0))));
    }
    return values;
  }
}
