package org.pulsewright.numerics.linalg;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** Discrete Fourier transforms of real signals, padded with zeros. */
public final class Fourier {
  private Fourier() {}

  /** The shortest transform that holds so many samples. */
  public static int lengthFor(int samples) {
    return Integer.highestOneBit(Math.max(1, samples - 1)) * 2;
  }

  /** The real parts and the imaginary parts, for a length from {@link #lengthFor}. */
  public static double[][] transform(double[] signal, int length) {
    return transform(new double[][] {Arrays.copyOf(signal, length), new double[length]});
  }

  /** The same for a complex signal, in place. */
  public static double[][] transform(double[][] parts) {
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.FORWARD);
    return parts;
  }

  /**
   * Multiplies each frequency of a complex signal by a response, in place. Both are as {@link
   * #transform} gives them.
   */
  public static void convolve(double[][] signal, double[][] response) {
    FastFourierTransformer.transformInPlace(
        signal, DftNormalization.STANDARD, TransformType.FORWARD);
    for (int k = 0; k < signal[0].length; k++) {
      double re = signal[0][k] * response[0][k] - signal[1][k] * response[1][k];
      signal[1][k] = signal[0][k] * response[1][k] + signal[1][k] * response[0][k];
      signal[0][k] = re;
    }
    FastFourierTransformer.transformInPlace(
        signal, DftNormalization.STANDARD, TransformType.INVERSE);
  }
}
