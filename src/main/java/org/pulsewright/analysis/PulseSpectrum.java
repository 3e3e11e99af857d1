package org.pulsewright.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pulsewright.model.Pulse;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.numerics.linalg.Fourier;
import org.pulsewright.numerics.linalg.FrequencyBand;

/**
 * The energy spectrum of one control's slices, padded with zeros. Frequencies are in rad/ns and end
 * at the Nyquist frequency.
 */
public final class PulseSpectrum {
  /** The share of a control's energy that must lie below the bandwidth. */
  public static final double REQUIRED_SHARE = 0.99;

  private static final int PADDING = 8;
  private static final int LEAST_LENGTH = 1024;
  private static final int BISECTIONS = 32;

  private final double[] lane;
  private final double step;

  private PulseSpectrum(double[] lane, double step) {
    this.lane = lane;
    this.step = step;
  }

  public static PulseSpectrum of(Pulse pulse, int control) {
    return new PulseSpectrum(pulse.waveform(control), pulse.grid().step());
  }

  /** An even grid from 0 to the Nyquist frequency of the slices. */
  public double[] frequencies() {
    int length = length();
    return IntStream.rangeClosed(0, length / 2)
        .mapToDouble(k -> 2 * Math.PI * k / (length * step))
        .toArray();
  }

  /** The share of the energy per rad/ns at each of the frequencies, both signs together. */
  public double[] density() {
    int length = length();
    double[][] parts = Fourier.transform(lane, length);
    double energy = Doubles.dot(lane, lane);
    double[] density = new double[length / 2 + 1];
    for (int k = 0; k < density.length && energy > 0; k++) {
      double power = parts[0][k] * parts[0][k] + parts[1][k] * parts[1][k];
      density[k] = power * step / (Math.PI * energy);
    }
    return density;
  }

  /** The frequencies, with their negatives before them. */
  public double[] signedFrequencies() {
    int length = length();
    return IntStream.rangeClosed(-length / 2, length / 2)
        .mapToDouble(k -> 2 * Math.PI * k / (length * step))
        .toArray();
  }

  /**
   * The share of the energy of this + i·quadrature per rad/ns, at the {@link #signedFrequencies}.
   */
  public double[] signedDensity(double[] quadrature) {
    int length = length();
    double[][] parts =
        Fourier.transform(
            new double[][] {Arrays.copyOf(lane, length), Arrays.copyOf(quadrature, length)});
    double energy = Doubles.dot(lane, lane) + Doubles.dot(quadrature, quadrature);
    return IntStream.rangeClosed(-length / 2, length / 2)
        .map(k -> Math.floorMod(k, length))
        .mapToDouble(k -> parts[0][k] * parts[0][k] + parts[1][k] * parts[1][k])
        .map(power -> energy > 0 ? power * step / (2 * Math.PI * energy) : 0)
        .toArray();
  }

  /** The share of the energy below a frequency; 1 for a control that is off. */
  public double shareBelow(double frequency) {
    return Double.isInfinite(frequency)
        ? 1
        : 1 - new FrequencyBand(lane.length, frequency * step).shareBeyond(lane);
  }

  /** The least bandwidth that this control keeps to; 0 for one that is off. */
  public double occupiedBandwidth() {
    if (Doubles.dot(lane, lane) == 0) {
      return 0;
    }
    double tooLittle = 0;
    double enough = Math.PI / step;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (tooLittle + enough) / 2;
      if (shareBelow(middle) < REQUIRED_SHARE) {
        tooLittle = middle;
      } else {
        enough = middle;
      }
    }
    return enough;
  }

  private int length() {
    return Fourier.lengthFor(Math.max(LEAST_LENGTH, PADDING * lane.length));
  }
}
