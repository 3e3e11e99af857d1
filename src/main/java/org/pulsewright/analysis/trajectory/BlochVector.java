package org.pulsewright.analysis.trajectory;

import org.pulsewright.model.Sites;
import org.pulsewright.numerics.linalg.Matrix;

/** The expectations of X, Y and Z on levels 0 and 1 of a site. Leakage and mixing shorten it. */
public record BlochVector(double x, double y, double z) {
  /** Of one site of a density matrix on the whole space. */
  public static BlochVector ofDensity(Matrix rho, Sites sites, int site) {
    return of(PartialTrace.ofDensity(rho, sites, site, 2));
  }

  /** Of one site of a ket on the whole space. */
  public static BlochVector ofKet(Matrix ket, Sites sites, int site) {
    return of(PartialTrace.ofKets(ket, sites, site, 2));
  }

  static BlochVector of(Matrix ofSite) {
    return new BlochVector(
        2 * ofSite.re(1, 0), 2 * ofSite.im(1, 0), ofSite.re(0, 0) - ofSite.re(1, 1));
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double dot(BlochVector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public BlochVector cross(BlochVector other) {
    return new BlochVector(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public BlochVector times(double factor) {
    return new BlochVector(factor * x, factor * y, factor * z);
  }

  public BlochVector plus(BlochVector other) {
    return new BlochVector(x + other.x, y + other.y, z + other.z);
  }

  public double distanceTo(BlochVector other) {
    return plus(other.times(-1)).length();
  }
}
