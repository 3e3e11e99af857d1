package org.pulsewright.analysis;

import java.util.stream.IntStream;
import org.pulsewright.model.StepResponse;
import org.pulsewright.numerics.linalg.Fourier;

/**
 * The factor by which a line multiplies the magnitude of a signal exp(iωt), with every error at
 * zero.
 *
 * @param frequencies ω in rad/ns, evenly spaced and of both signs
 */
@SuppressWarnings("ArrayRecordComponent")
public record LineGain(double[] frequencies, double[] gains) {
  /** Samples in half a period of the highest frequency, where that makes no more than the next. */
  private static final int OVERSAMPLING = 64;

  private static final int MOST_SAMPLES = 1 << 15;
  private static final int LEAST_OVERSAMPLING = 2;

  /** The transform is this much longer than the response, which smooths the curve. */
  private static final int PADDING = 4;

  /**
   * The transform of the response's rises, up to a frequency.
   *
   * @param until the response counts as constant from this time on
   */
  public static LineGain of(StepResponse response, double until, double reach) {
    double halfPeriods = Math.max(1, until * reach / Math.PI);
    int count =
        (int)
            Math.max(
                LEAST_OVERSAMPLING * halfPeriods,
                Math.min(MOST_SAMPLES, OVERSAMPLING * halfPeriods));
    double step = until / count;
    double[] times = IntStream.rangeClosed(0, count).mapToDouble(k -> k * step).toArray();
    int length = Fourier.lengthFor(Math.max(MOST_SAMPLES, PADDING * count));
    double[][] parts = new double[2][length];
    for (int part = 0; part < 2; part++) {
      double[] values = response.at(times, part == 1, shift -> 0);
      for (int k = 0; k <= count; k++) {
        parts[part][k] = values[k] - (k == 0 ? 0 : values[k - 1]);
      }
    }
    Fourier.transform(parts);
    double spacing = 2 * Math.PI / (length * step);
    int last = (int) Math.ceil(reach / spacing);
    return new LineGain(
        IntStream.rangeClosed(-last, last).mapToDouble(k -> k * spacing).toArray(),
        IntStream.rangeClosed(-last, last)
            .map(k -> Math.floorMod(k, length))
            .mapToDouble(k -> Math.hypot(parts[0][k], parts[1][k]))
            .toArray());
  }
}
