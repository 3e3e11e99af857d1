package org.pulsewright.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The factor envelope(t) · cos(frequency · t + phase) of a drift or a control.
 *
 * @param frequency in rad/ns
 * @param envelope two or more values, evenly spaced over the pulse and joined by straight lines
 */
public record Modulation(double frequency, double phase, List<Double> envelope) {
  /** The factor 1. */
  public static final Modulation NONE = new Modulation(0, 0, List.of(1.0, 1.0));

  public Modulation {
    envelope = List.copyOf(envelope);
  }

  public boolean isNone() {
    return equals(NONE);
  }

  /** The factor at a time. After a pulse of this duration, the envelope holds its last value. */
  public double at(double time, double duration) {
    double position = Math.min(1, time / duration) * (envelope.size() - 1);
    int left = Math.max(0, Math.min(envelope.size() - 2, (int) position));
    double rise = envelope.get(left + 1) - envelope.get(left);
    return (envelope.get(left) + (position - left) * rise) * Math.cos(frequency * time + phase);
  }

  /** The times at which the envelope has kinks, rising. */
  public double[] corners(double duration) {
    return IntStream.range(0, envelope.size())
        .mapToDouble(k -> k * duration / (envelope.size() - 1))
        .toArray();
  }

  /** A bound on the magnitude of the factor. */
  public double peak() {
    return envelope.stream().mapToDouble(Math::abs).max().orElseThrow();
  }
}
