package org.pulsewright.ui.dynamics;

import org.pulsewright.analysis.trajectory.BlochVector;

/**
 * The direction from which spheres are seen, in an orthographic projection.
 *
 * @param azimuth of the eye, from x towards y
 * @param elevation of the eye above the equator
 */
record Viewpoint(double azimuth, double elevation) {
  /** From here the first half turn from |0⟩, about x or about y, is on the near side. */
  static final Viewpoint STANDARD = new Viewpoint(Math.toRadians(-35), Math.toRadians(15));

  Viewpoint turned(double byAzimuth, double byElevation) {
    double tilted = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, elevation + byElevation));
    return new Viewpoint(azimuth + byAzimuth, tilted);
  }

  BlochVector towardsEye() {
    double flat = Math.cos(elevation);
    return new BlochVector(flat * Math.cos(azimuth), flat * Math.sin(azimuth), Math.sin(elevation));
  }

  BlochVector right() {
    return new BlochVector(-Math.sin(azimuth), Math.cos(azimuth), 0);
  }

  BlochVector up() {
    return towardsEye().cross(right());
  }
}
