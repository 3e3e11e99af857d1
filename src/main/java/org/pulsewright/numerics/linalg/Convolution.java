package org.pulsewright.numerics.linalg;

import java.util.Arrays;

/**
 * The linear map out[k·width + i] += Σ in[k] · kernel[i], with its adjoint: each input sets off a
 * response that has {@code width} values for each step of the input. Threads may share it.
 */
public final class Convolution {
  /** Up to so many steps in the kernel, or in the input, plain sums are faster than FFTs. */
  private static final int MOST_DIRECT = 128;

  /** A kernel ends where it stays below this share of its peak. */
  private static final double NEGLIGIBLE = 1e-15;

  private final double[] kernel;
  private final int width;
  private final int inputs;

  /** The transform of each two neighbouring places in a step, as one complex signal. */
  private final double[][][] spectra;

  public Convolution(double[] whole, int width, int inputs) {
    double floor = NEGLIGIBLE * Arrays.stream(whole).map(Math::abs).max().orElse(0);
    int end = whole.length;
    while (end > 0 && Math.abs(whole[end - 1]) <= floor) {
      end--;
    }
    this.kernel = Arrays.copyOf(whole, end);
    this.width = width;
    this.inputs = inputs;
    int lags = (end + width - 1) / width;
    spectra = new double[Math.min(lags, inputs) <= MOST_DIRECT ? 0 : (width + 1) / 2][][];
    Arrays.setAll(
        spectra, pair -> Fourier.transform(pair(kernel, pair, Fourier.lengthFor(inputs + lags))));
  }

  /** What would lie beyond the end of {@code out} is dropped. */
  public void add(double[] in, double[] out) {
    for (int k = 0; spectra.length == 0 && k < inputs; k++) {
      double factor = in[k];
      int from = k * width;
      for (int i = 0, end = Math.min(kernel.length, out.length - from); i < end; i++) {
        out[from + i] += factor * kernel[i];
      }
    }
    for (int pair = 0; pair < spectra.length; pair++) {
      int length = spectra[pair][0].length;
      double[][] signal = {Arrays.copyOf(in, length), new double[length]};
      Fourier.convolve(signal, spectra[pair]);
      for (int place = 2 * pair; place < Math.min(width, 2 * pair + 2); place++) {
        for (int k = 0; k < length && k * width + place < out.length; k++) {
          out[k * width + place] += signal[place % 2][k];
        }
      }
    }
  }

  public void addAdjoint(double[] byOut, double[] byIn) {
    for (int k = 0; spectra.length == 0 && k < inputs; k++) {
      int from = k * width;
      byIn[k] += Doubles.dot(kernel, byOut, from, Math.min(kernel.length, byOut.length - from));
    }
    for (int pair = 0; pair < spectra.length; pair++) {
      // A correlation multiplies by the conjugate spectrum.
      double[][] conjugate = {spectra[pair][0], spectra[pair][1].clone()};
      Doubles.scale(conjugate[1], -1);
      double[][] signal = pair(byOut, pair, conjugate[0].length);
      Fourier.convolve(signal, conjugate);
      for (int k = 0; k < inputs; k++) {
        byIn[k] += signal[0][k];
      }
    }
  }

  /** The values at two neighbouring places of each step, as real and imaginary parts. */
  private double[][] pair(double[] values, int pair, int length) {
    double[][] parts = new double[2][length];
    for (int place = 2 * pair; place < Math.min(width, 2 * pair + 2); place++) {
      for (int k = 0; k < length && k * width + place < values.length; k++) {
        parts[place % 2][k] = values[k * width + place];
      }
    }
    return parts;
  }
}
