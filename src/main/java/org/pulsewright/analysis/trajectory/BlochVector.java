package org.pulsewright.analysis.trajectory;

import org.pulsewright.model.Sites;
import org.pulsewright.numerics.linalg.Matrix;

/** The expectations of X, Y and Z on levels 0 and 1 of a site. Leakage and mixing shorten it. */
public record BlochVector(double x, double y, double z) {
  /** Of one site of a density matrix on the whole space. */
  public static BlochVector ofDensity(Matrix rho, Sites sites, int site) {
    int stride = stride(sites, site);
    double x = 0;
    double y = 0;
    double z = 0;
    for (int block = 0; block < rho.rows(); block += stride * sites.levels(site)) {
      for (int zero = block; zero < block + stride; zero++) {
        int one = zero + stride;
        x += 2 * rho.re(one, zero);
        y += 2 * rho.im(one, zero);
        z += rho.re(zero, zero) - rho.re(one, one);
      }
    }
    return new BlochVector(x, y, z);
  }

  /** Of one site of a ket on the whole space. */
  public static BlochVector ofKet(Matrix ket, Sites sites, int site) {
    int stride = stride(sites, site);
    double x = 0;
    double y = 0;
    double z = 0;
    for (int block = 0; block < ket.rows(); block += stride * sites.levels(site)) {
      for (int zero = block; zero < block + stride; zero++) {
        double a = ket.re(zero, 0);
        double b = ket.im(zero, 0);
        double c = ket.re(zero + stride, 0);
        double d = ket.im(zero + stride, 0);
        x += 2 * (a * c + b * d);
        y += 2 * (a * d - b * c);
        z += a * a + b * b - c * c - d * d;
      }
    }
    return new BlochVector(x, y, z);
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

  /** How far apart the indices of a site's neighbouring levels lie. */
  static int stride(Sites sites, int site) {
    return sites.dimension(sites.all().subList(site + 1, sites.count()));
  }
}
