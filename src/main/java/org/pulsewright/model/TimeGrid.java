package org.pulsewright.model;

/** Equal slices over a duration in ns. Controls are constant within a slice. */
public record TimeGrid(double duration, int slices) {
  public double step() {
    return duration / slices;
  }

  public double start(int slice) {
    return duration * slice / slices;
  }

  public double centre(int slice) {
    return duration * (slice + 0.5) / slices;
  }
}
