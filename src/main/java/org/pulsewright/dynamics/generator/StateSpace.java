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
  /**
   * An axis for the real and the imaginary part, then one per site. It holds loss, but no jumps.
   */
  KETS,
  /** An axis per site, in the coordinates of {@link HermitianBasis}. */
  DENSITY;

  /** Whether such states can follow a term. */
  public boolean holds(GeneratorTerm term) {
    return switch (term.kind()) {
      case HAMILTONIAN, LOSS -> true;
      case DISSIPATOR -> this == DENSITY;
    };
  }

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

  /** Whether a term has a {@link #map}. Others act on density matrices by dense products. */
  public boolean tabulates(GeneratorTerm term) {
    return this == KETS || Liouvillian.isAffordable(term);
  }

  /** A term as a real matrix. */
  SparseMap map(GeneratorTerm term, Sites system) {
    return this == KETS ? ketMap(term.sites(), term.matrix()) : Liouvillian.of(term, system);
  }

  /** A complex matrix M on kets as [[Re M, −Im M], [Im M, Re M]]. */
  public static SparseMap ketMap(List<Integer> sites, Matrix matrix) {
    return SparseMap.of(
        KETS.axes(sites), 2 * matrix.rows(), (row, column) -> realEntry(matrix, row, column), 0);
  }

  /** One entry of that real matrix. */
  public static double realEntry(Matrix matrix, int row, int column) {
    int n = matrix.rows();
    return row / n == column / n
        ? matrix.re(row % n, column % n)
        : (row / n - column / n) * matrix.im(row % n, column % n);
  }
}
