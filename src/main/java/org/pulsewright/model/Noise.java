package org.pulsewright.model;

/**
 * An error β(t) that changes during the pulse. It is Gaussian, stationary and of mean zero.
 *
 * @param coupling the name, the root mean square of β, and what β multiplies
 */
public record Noise(Uncertainty coupling, NoiseSpectrum spectrum) {
  public String name() {
    return coupling.name();
  }
}
