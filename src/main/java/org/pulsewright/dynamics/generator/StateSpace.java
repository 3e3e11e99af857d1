package org.pulsewright.dynamics.generator;

import java.util.List;
import org.pulsewright.model.Sites;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.numerics.tensor.SparseMap;
import org.pulsewright.numerics.tensor.TensorLayout;

/**
 * How states are held as real tensors. Each ends in one more axis, along which states are batched.
 */
public enum StateSpace {
  /** An axis for the real and the imaginary part, then one per site. It holds no decoherence. */
  KETS,
  /** An axis per site, in the coordinates of {@link HermitianBasis}. */
  DENSITY;

  /** Parts on a larger Hilbert space act on density matrices by dense products. */
  private static final int LARGEST_TABULATED = 16;

  /** Changing the basis leaves entries of about this relative size in place of zeros. */
  private static final double ROUND_OFF = 2e-15;

  public TensorLayout layout(Sites system, int batch, int blocks, int threads) {
    int first = this == KETS ? 1 : 0;
    int[] sizes = new int[first + system.count() + 1];
    sizes[0] = 2;
    for (int site = 0; site < system.count(); site++) {
      sizes[first + site] = system.levels(site) * (this == KETS ? 1 : system.levels(site));
    }
    sizes[sizes.length - 1] = batch;
    return new TensorLayout(sizes, blocks, threads);
  }

  /** The axes that an operator on some sites acts along. */
  public int[] axes(List<Integer> sites) {
    int first = this == KETS ? 1 : 0;
    int[] axes = new int[first + sites.size()];
    for (int i = 0; i < sites.size(); i++) {
      axes[first + i] = first + sites.get(i);
    }
    return axes;
  }

  /** The doubles in a state of some sites. It does not overflow. */
  public double size(Sites system, List<Integer> sites) {
    double dimension = 1;
    for (int site : sites) {
      dimension *= system.levels(site);
    }
    return this == KETS ? 2 * dimension : dimension * dimension;
  }

  /** Whether parts on these sites have a {@link #map}. */
  public boolean tabulates(Sites system, List<Integer> sites) {
    return this == KETS || size(system, sites) <= LARGEST_TABULATED * LARGEST_TABULATED;
  }

  /** A part as a real matrix. */
  SparseMap map(GeneratorTerm part, Sites system) {
    if (this == KETS) {
      return ketMap(part.sites(), part.drift());
    }
    HermitianBasis basis = new HermitianBasis(system, part.sites());
    double[][] columns = new double[basis.size()][];
    double largest = 0;
    for (int column = 0; column < columns.length; column++) {
      double[] unit = new double[basis.size()];
      unit[column] = 1;
      columns[column] = basis.coordinates(part.actOn(basis.matrix(unit)));
      for (double value : columns[column]) {
        largest = Math.max(largest, Math.abs(value));
      }
    }
    return SparseMap.of(
        axes(part.sites()),
        basis.size(),
        (row, column) -> columns[column][row],
        ROUND_OFF * largest);
  }

  /** A complex matrix M on kets as [[Re M, −Im M], [Im M, Re M]]. */
  public static SparseMap ketMap(List<Integer> sites, Matrix matrix) {
    int n = matrix.rows();
    return SparseMap.of(
        KETS.axes(sites),
        2 * n,
        (row, column) ->
            row / n == column / n
                ? matrix.re(row % n, column % n)
                : (row / n - column / n) * matrix.im(row % n, column % n),
        0);
  }
}
