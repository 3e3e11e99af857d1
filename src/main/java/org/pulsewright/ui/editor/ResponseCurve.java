package org.pulsewright.ui.editor;

import java.util.stream.IntStream;
import org.pulsewright.model.StepResponse;
import org.pulsewright.model.Unit;
import org.pulsewright.text.Numbers;

/**
 * A step response until it has settled.
 *
 * @param times in ns, from 0
 * @param im empty for a real response
 */
@SuppressWarnings("ArrayRecordComponent")
record ResponseCurve(double[] times, double[] re, double[] im) {
  private static final int POINTS = 300;

  /** A response has settled within this share of its peak. */
  private static final double SETTLED = 0.005;

  private static final double MARGIN = 1.4;

  /** Ends a little after the response has settled, or else at a time in ns. */
  static ResponseCurve of(StepResponse response, double latest) {
    double settled = settlingTime(response, latest, SETTLED);
    double end = settled == 0 ? latest : Math.min(latest, MARGIN * settled);
    double[] times = IntStream.rangeClosed(0, POINTS).mapToDouble(k -> end * k / POINTS).toArray();
    return new ResponseCurve(
        times,
        response.at(times, false, shift -> 0),
        response.isComplex() ? response.at(times, true, shift -> 0) : new double[0]);
  }

  /**
   * From when a response stays, within a share of its peak, at the value that it has at a time. The
   * points are densest early.
   */
  static double settlingTime(StepResponse response, double latest, double share) {
    double[] times =
        IntStream.rangeClosed(0, POINTS)
            .mapToDouble(k -> latest * Math.pow((double) k / POINTS, 3))
            .toArray();
    double[] re = response.at(times, false, shift -> 0);
    double[] im = response.at(times, true, shift -> 0);
    double near = share * response.peak(latest);
    return IntStream.range(0, POINTS)
        .filter(k -> Math.hypot(re[k] - re[POINTS], im[k] - im[POINTS]) > near)
        .mapToDouble(k -> times[k + 1])
        .max()
        .orElse(0);
  }

  /** A time in ns, to two digits. */
  static String roughly(double time) {
    return Unit.Kind.TIME.format(Numbers.parse(Numbers.rounded(time, 2)));
  }

  double end() {
    return times[POINTS];
  }
}
