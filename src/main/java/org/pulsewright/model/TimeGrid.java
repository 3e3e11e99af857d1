package org.pulsewright.model;

/** Equal slices over a duration in ns. Controls are constant within a slice. */
public record TimeGrid(double duration, int slices) {
  /** As a share of a slice. */
  private static final double ROUND_OFF = 1e-9;

  public double step() {
    return duration / slices;
  }

  public double start(int slice) {
    return duration * slice / slices;
  }

  public double centre(int slice) {
    return duration * (slice + 0.5) / slices;
  }

  /** With as many more slices as cover a time. */
  public TimeGrid extendedBy(double time) {
    int more = (int) Math.ceil(time / step() - ROUND_OFF);
    return more <= 0 ? this : new TimeGrid(duration + more * step(), slices + more);
  }
}
