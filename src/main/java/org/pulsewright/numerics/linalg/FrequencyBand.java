package org.pulsewright.numerics.linalg;

import java.util.Arrays;

/**
 * Measures how much of a sampled waveform's energy lies beyond a frequency, in the spectrum that
 * endless padding with zeros gives. That energy is a quadratic form uᵀQu, where Q is the identity
 * less the Toeplitz matrix sin(edge·lag)/(π·lag).
 */
public final class FrequencyBand {
  /** The spectrum of the circulant matrix that holds Q in its corner. */
  private final double[][] response;

  /** A band from zero to {@code edge}, in radians a step, for waveforms of so many steps. */
  public FrequencyBand(int steps, double edge) {
    double[] circulant = new double[Fourier.lengthFor(2 * steps)];
    for (int lag = 0; lag < steps && edge < Math.PI; lag++) {
      circulant[lag] = lag == 0 ? 1 - edge / Math.PI : -Math.sin(edge * lag) / (Math.PI * lag);
      circulant[(circulant.length - lag) % circulant.length] = circulant[lag];
    }
    response =
        new double[][] {
          Fourier.transform(circulant, circulant.length)[0], new double[circulant.length]
        };
  }

  /** Qu: half the gradient of the energy beyond the band. */
  public double[] beyond(double[] waveform) {
    double[][] signal = {
      Arrays.copyOf(waveform, response[0].length), new double[response[0].length]
    };
    Fourier.convolve(signal, response);
    return Arrays.copyOf(signal[0], waveform.length);
  }

  /** The share of the energy beyond the band; 0 for a waveform that is zero throughout. */
  public double shareBeyond(double[] waveform) {
    double energy = Doubles.dot(waveform, waveform);
    return energy == 0 ? 0 : Math.max(0, Doubles.dot(waveform, beyond(waveform)) / energy);
  }
}
