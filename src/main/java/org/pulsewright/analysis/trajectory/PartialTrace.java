package org.pulsewright.analysis.trajectory;

import java.util.Arrays;
import org.pulsewright.model.Sites;
import org.pulsewright.numerics.linalg.Matrix;

/** The density matrix of one site, with the other sites traced out. */
final class PartialTrace {
  private PartialTrace() {}

  /** The top left {@code size} levels of a site, for ρ on the whole space. */
  static Matrix ofDensity(Matrix rho, Sites sites, int site, int size) {
    int stride = stride(sites, site);
    double[] parts = new double[2 * size * size];
    for (int ground : groundIndices(sites, site)) {
      for (int m = 0; m < size; m++) {
        for (int n = 0; n < size; n++) {
          parts[2 * (m * size + n)] += rho.re(ground + m * stride, ground + n * stride);
          parts[2 * (m * size + n) + 1] += rho.im(ground + m * stride, ground + n * stride);
        }
      }
    }
    return Matrix.of(size, size, parts);
  }

  /** The same for ρ = K K†, whose kets are the columns of K. */
  static Matrix ofKets(Matrix kets, Sites sites, int site, int size) {
    int stride = stride(sites, site);
    double[] parts = new double[2 * size * size];
    for (int ground : groundIndices(sites, site)) {
      for (int ket = 0; ket < kets.columns(); ket++) {
        for (int m = 0; m < size; m++) {
          double re = kets.re(ground + m * stride, ket);
          double im = kets.im(ground + m * stride, ket);
          for (int n = 0; n < size; n++) {
            int row = ground + n * stride;
            parts[2 * (m * size + n)] += re * kets.re(row, ket) + im * kets.im(row, ket);
            parts[2 * (m * size + n) + 1] += im * kets.re(row, ket) - re * kets.im(row, ket);
          }
        }
      }
    }
    return Matrix.of(size, size, parts);
  }

  /** The level of a site in the product state of an index. */
  static int level(Sites sites, int site, int index) {
    return index / stride(sites, site) % sites.levels(site);
  }

  /** The product states in which a site is in level 0. */
  private static int[] groundIndices(Sites sites, int site) {
    int stride = stride(sites, site);
    int[] indices = new int[sites.dimension() / sites.levels(site)];
    Arrays.setAll(indices, i -> i / stride * stride * sites.levels(site) + i % stride);
    return indices;
  }

  /** How far apart the indices of a site's neighbouring levels lie. */
  private static int stride(Sites sites, int site) {
    return sites.dimension(sites.all().subList(site + 1, sites.count()));
  }
}
