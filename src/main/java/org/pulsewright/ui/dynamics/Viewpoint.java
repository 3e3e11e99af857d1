package org.pulsewright.ui.dynamics;

import org.pulsewright.analysis.BlochVector;

/**
 * The direction from which spheres are seen, in an orthographic projection.
 *
 * @param azimuth of the eye, from x towards y
 * @param elevation of the eye above the equator
 */
record Viewpoint(double azimuth, double elevation) {
  static final Viewpoint STANDARD = new Viewpoint(Math.toRadians(32), Math.toRadians(18));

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
