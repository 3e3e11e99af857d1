package org.pulsewright.model;

import java.util.Collections;
import java.util.List;

/** The shape of a noise's one-sided power spectrum, over angular frequencies in rad/ns. */
public sealed interface NoiseSpectrum {
  /** S(ω), whose integral over ω ≥ 0 is 1. */
  double density(double frequency);

  /** The Lorentzian spectrum of the correlation exp(−|τ|/correlationTime). */
  record Exponential(double correlationTime) implements NoiseSpectrum {
    @Override
    public double density(double frequency) {
      return 2 / Math.PI * correlationTime / (1 + Math.pow(frequency * correlationTime, 2));
    }
  }

  /**
   * Straight lines between points on log-log axes, and zero outside them.
   *
   * @param frequencies two or more, positive and rising
   * @param densities positive; they are scaled to an integral of 1
   */
  record PowerLaws(List<Double> frequencies, List<Double> densities) implements NoiseSpectrum {
    public PowerLaws {
      frequencies = List.copyOf(frequencies);
      double total = integral(frequencies, densities);
      densities = densities.stream().map(density -> density / total).toList();
    }

    /** Power in proportion to 1/f within a band. */
    public static PowerLaws oneOverF(double low, double high) {
      return new PowerLaws(List.of(low, high), List.of(1 / low, 1 / high));
    }

    @Override
    public double density(double frequency) {
      int found = Collections.binarySearch(frequencies, frequency);
      if (found >= 0) {
        return densities.get(found);
      }
      int right = -found - 1;
      if (right == 0 || right == frequencies.size()) {
        return 0;
      }
      double from = frequencies.get(right - 1);
      double share = Math.log(frequency / from) / Math.log(frequencies.get(right) / from);
      return Math.pow(densities.get(right - 1), 1 - share) * Math.pow(densities.get(right), share);
    }

    /** ∫ S dω = ∫ Sω d(ln ω), and Sω is exponential in ln ω between two points. */
    private static double integral(List<Double> frequencies, List<Double> densities) {
      double sum = 0;
      for (int i = 1; i < frequencies.size(); i++) {
        double left = frequencies.get(i - 1) * densities.get(i - 1);
        double right = frequencies.get(i) * densities.get(i);
        double growth = Math.log(right / left);
        double mean = growth == 0 ? left : left * Math.expm1(growth) / growth;
        sum += mean * Math.log(frequencies.get(i) / frequencies.get(i - 1));
      }
      return sum;
    }
  }
}
