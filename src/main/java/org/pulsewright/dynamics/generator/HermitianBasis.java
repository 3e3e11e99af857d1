package org.pulsewright.dynamics.generator;

import java.util.List;
import org.pulsewright.model.Sites;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * Real coordinates of Hermitian matrices in an orthonormal product basis: on each site the identity
 * and the generalised Gell-Mann matrices, which for a qubit are Pauli's, all of unit norm. Element
 * r·L + c of a site with L levels is diagonal for r = c, real for r < c and imaginary for r > c.
 */
public final class HermitianBasis {
  private static final double HALF_ROOT = Math.sqrt(0.5);

  private final int[] levels;
  private final int dimension;

  /** Entry (r, c) of a matrix stands at rows[r] + columns[c] among the coordinates. */
  private final int[] rows;

  private final int[] columns;

  public HermitianBasis(Sites system, List<Integer> sites) {
    levels = sites.stream().mapToInt(system::levels).toArray();
    dimension = system.dimension(sites);
    rows = new int[dimension];
    columns = new int[dimension];
    for (int index = 0; index < dimension; index++) {
      int rest = index;
      int stride = 1;
      for (int site = levels.length - 1; site >= 0; site--) {
        rows[index] += rest % levels[site] * levels[site] * stride;
        columns[index] += rest % levels[site] * stride;
        rest /= levels[site];
        stride *= levels[site] * levels[site];
      }
    }
  }

  public int size() {
    return dimension * dimension;
  }

  public double[] coordinates(Matrix hermitian) {
    double[] re = new double[size()];
    double[] im = new double[size()];
    for (int r = 0; r < dimension; r++) {
      for (int c = 0; c < dimension; c++) {
        re[rows[r] + columns[c]] = hermitian.re(r, c);
        im[rows[r] + columns[c]] = hermitian.im(r, c);
      }
    }
    transform(re, im, true);
    return re;
  }

  public Matrix matrix(double[] coordinates) {
    double[] re = coordinates.clone();
    double[] im = new double[size()];
    transform(re, im, false);
    double[] entries = new double[2 * size()];
    for (int r = 0; r < dimension; r++) {
      for (int c = 0; c < dimension; c++) {
        entries[2 * (r * dimension + c)] = re[rows[r] + columns[c]];
        entries[2 * (r * dimension + c) + 1] = im[rows[r] + columns[c]];
      }
    }
    return Matrix.of(dimension, dimension, entries);
  }

  /** Changes the basis site by site, between matrix units and Hermitian matrices. */
  private void transform(double[] re, double[] im, boolean toCoordinates) {
    int stride = size();
    for (int count : levels) {
      int span = stride;
      stride /= count * count;
      for (int r = 1; r < count; r++) {
        // Successive reflections of levels 0 and r leave the trace at 0 and Gell-Mann's r-th at r.
        int level = toCoordinates ? r : count - r;
        reflect(re, span, stride, level * (count + 1), level);
        reflect(im, span, stride, level * (count + 1), level);
        for (int c = 0; c < r; c++) {
          pair(re, im, span, stride, c * count + r, r * count + c, toCoordinates);
        }
      }
    }
  }

  private static void reflect(double[] values, int span, int stride, int element, int level) {
    double cos = Math.sqrt(level / (level + 1.0));
    double sin = Math.sqrt(1 / (level + 1.0));
    for (int start = 0; start < values.length; start += span) {
      for (int i = start, j = start + element * stride; i < start + stride; i++, j++) {
        double sum = values[i];
        values[i] = cos * sum + sin * values[j];
        values[j] = sin * sum - cos * values[j];
      }
    }
  }

  /** x = (upper + lower) / √2 and y = i (upper − lower) / √2, or the inverse. */
  private static void pair(
      double[] re, double[] im, int span, int stride, int upper, int lower, boolean toCoordinates) {
    for (int start = 0; start < re.length; start += span) {
      for (int offset = start; offset < start + stride; offset++) {
        int i = offset + upper * stride;
        int j = offset + lower * stride;
        double otherRe = toCoordinates ? re[j] : im[j];
        double otherIm = toCoordinates ? im[j] : -re[j];
        double differenceRe = HALF_ROOT * (re[i] - otherRe);
        double differenceIm = HALF_ROOT * (im[i] - otherIm);
        re[i] = HALF_ROOT * (re[i] + otherRe);
        im[i] = HALF_ROOT * (im[i] + otherIm);
        re[j] = toCoordinates ? -differenceIm : differenceRe;
        im[j] = toCoordinates ? differenceRe : differenceIm;
      }
    }
  }
}
