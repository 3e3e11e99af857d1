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
    double[][] parts = {Arrays.copyOf(signal, length), new double[length]};
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.FORWARD);
    return parts;
  }

  /** The signal with each frequency multiplied by its weight, cut back to its own length. */
  static double[] filter(double[] signal, double[] weights) {
    double[][] parts = transform(signal, weights.length);
    for (int k = 0; k < weights.length; k++) {
      parts[0][k] *= weights[k];
      parts[1][k] *= weights[k];
    }
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.INVERSE);
    return Arrays.copyOf(parts[0], signal.length);
  }
}
