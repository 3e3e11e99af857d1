package org.pulsewright.files.line;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.model.Unit;
import org.pulsewright.numerics.linalg.ComplexNumber;
import org.pulsewright.text.Numbers;

/** The step response of a line that was measured over frequency. */
final class SweptResponse implements Measurement {
  private static final int POINTS_PER_OCTAVE = 24;

  /** These are parts of the response's peak. */
  private static final double SETTLED = 2e-4;

  private static final double BEGUN = 0.04;
  private static final double UNCERTAIN = 0.02;

  /** A gain at zero below this part of the largest is that of a line that blocks there. */
  private static final double BLOCKED = 0.1;

  /** The first sample is taken this part of the resolution late, so that it lies after a jump. */
  private static final double JUST_AFTER = 0.005;

  /** Once settled, the response goes over into its gain during this part of its length. */
  private static final double FADE = 1 / 3.0;

  /** What comes less than so many resolutions before the delay belongs to the first sample. */
  private static final double RESOLVED = 1.25;

  private final boolean real;
  private final StepTransform transform;
  private final ComplexNumber gain;
  private final double resolution;
  private final double start;
  private final double delay;
  private final double length;
  private final double riseTime;

  /** About a carrier in rad/ns, which may be zero. It adds to the warnings. */
  SweptResponse(Transmission transmission, double carrier, List<String> warnings) {
    real = carrier == 0;
    List<Point> band = transmission.about(carrier);
    gain = band.stream().filter(point -> point.at() == 0).findFirst().orElseThrow().value();
    double edge = Math.max(-band.get(0).at(), band.get(band.size() - 1).at());
    resolution = Math.PI / edge;
    MinimumPhase minimum = new MinimumPhase(band);
    double excess = Math.max(-transmission.groupDelay(), minimum.excessDelay());
    transform =
        new StepTransform(
            Stream.concat(
                    band.stream().map(point -> point.advanced(excess)),
                    minimum.continuation(excess).stream())
                .sorted(Comparator.comparingDouble(Point::at))
                .toList(),
            gain,
            edge / 4);

    double horizon = transmission.period() / 2;
    List<Point> before = scan(-1, horizon);
    List<Point> after = scan(1, horizon);
    double peak = Point.peak(after);
    // Long before the step there is only the measurement's error.
    double noise = Point.peak(before.stream().filter(point -> point.at() < -horizon / 8).toList());
    start = onset(before, Math.max(BEGUN * peak, 2 * noise));
    delay = transmission.groupDelay() + excess + start;
    length =
        Math.min(
            horizon, (settled(after, Math.max(SETTLED * peak, 2 * noise)) - start) / (1 - FADE));
    riseTime =
        after.stream()
                .filter(point -> point.value().abs() >= peak / 2)
                .findFirst()
                .orElseThrow()
                .at()
            - start;

    Point strongest = transmission.strongest();
    if (gain.abs() < BLOCKED * strongest.value().abs()) {
      warnings.add(
          "The line passes almost nothing at %s, and most at %s. If the pulse is sent on a carrier, give that frequency."
              .formatted(
                  real ? "0 Hz" : Unit.Kind.FREQUENCY.format(carrier),
                  Unit.Kind.FREQUENCY.format(strongest.at())));
    }
    if (noise > UNCERTAIN * peak) {
      warnings.add(
          "The response is uncertain by %s %% or more. The measurement is noisy, or its frequencies are too far apart for a line that settles so slowly."
              .formatted(Numbers.rounded(100 * noise / peak, 2)));
    }
  }

  /** The response on one side of zero, outwards from the resolution, at ever wider steps. */
  private List<Point> scan(int sign, double horizon) {
    List<Point> points = new ArrayList<>();
    for (double from = Math.min(RESOLVED * resolution, horizon / 2); from < horizon; from *= 2) {
      points.addAll(
          transform.at(
              sign * from,
              sign * Math.min(from, horizon - from) / POINTS_PER_OCTAVE,
              POINTS_PER_OCTAVE));
    }
    return points;
  }

  /**
   * Zero, unless the response passes a threshold earlier, as that of a line of other than minimum
   * phase may.
   */
  private static double onset(List<Point> before, double threshold) {
    double[] sizes = before.stream().mapToDouble(point -> point.value().abs()).toArray();
    int k =
        IntStream.range(0, sizes.length).filter(each -> sizes[each] > threshold).max().orElse(-1);
    while (k >= 0 && k + 1 < sizes.length && sizes[k + 1] < sizes[k] && sizes[k] > threshold / 10) {
      k++;
    }
    return k < 0 ? 0 : before.get(k).at();
  }

  private double settled(List<Point> after, double tolerance) {
    return after.stream()
        .filter(point -> point.value().minus(gain).abs() > tolerance)
        .mapToDouble(Point::at)
        .max()
        .orElse(resolution);
  }

  @Override
  public double delay() {
    return delay;
  }

  @Override
  public double length() {
    return length;
  }

  @Override
  public ComplexNumber gain() {
    return gain;
  }

  @Override
  public double naturalStep() {
    return MeasuredLine.roundStep(Math.max(riseTime / 16, resolution / 4));
  }

  @Override
  public List<ComplexNumber> samples(double step, int count) {
    return Stream.concat(
            transform.at(start + JUST_AFTER * resolution, step, 1).stream(),
            transform.at(start + step, step, count - 1).stream())
        .map(this::faded)
        .map(value -> real ? new ComplexNumber(value.re(), 0) : value)
        .toList();
  }

  private ComplexNumber faded(Point point) {
    double left = (1 - (point.at() - start) / length) / FADE;
    return gain.plus(point.value().minus(gain).times(Math.max(0, Math.min(1, left))));
  }
}
