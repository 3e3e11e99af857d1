package org.pulsewright.analysis.levels;

import org.pulsewright.model.FreePhases;
import org.pulsewright.model.Sites;
import org.pulsewright.model.Target;
import org.pulsewright.numerics.linalg.Matrix;

/** Carries a target in numbers over to a system in which one site has more levels. */
final class PaddedTarget implements Target.Cases<Target> {
  private static final double ROUND_OFF = 1e-12;

  private final Sites sites;
  private final int levels;
  private final int moreLevels;

  /** How far apart in the whole space two neighbouring levels of the site lie. */
  private final int stride;

  PaddedTarget(Sites sites, int site, int moreLevels) {
    this.sites = sites;
    this.levels = sites.levels(site);
    this.moreLevels = moreLevels;
    stride = sites.dimension(sites.all().subList(site + 1, sites.count()));
  }

  @Override
  public Target isometry(Target.Isometry target) {
    return new Target.Subspace(
        padded(target.inputs(sites)),
        padded(target.outputs(sites)),
        target
            .freePhases()
            .map(free -> new FreePhases(free.kind(), padded(free.states()), free.multiples())));
  }

  /** An observable that ignores the site goes on doing so. Under any other, new levels earn 0. */
  @Override
  public Target expectation(Target.Expectation target) {
    Matrix wanted = target.wanted();
    boolean ignoresSite =
        repeated(wanted, levels).minus(wanted).norm() <= ROUND_OFF * wanted.norm();
    Matrix longer = ignoresSite ? repeated(wanted, moreLevels) : padded(padded(wanted).dagger());
    return new Target.Expectation(padded(target.ensemble()), longer, 0, 1, target.ofState());
  }

  /** The kets with zero amplitude on the new levels. */
  private Matrix padded(Matrix kets) {
    int rows = kets.rows() / levels * moreLevels;
    int block = 2 * kets.columns() * stride;
    double[] given = kets.toArray();
    double[] entries = new double[2 * rows * kets.columns()];
    for (int outer = 0; outer < kets.rows() / (levels * stride); outer++) {
      System.arraycopy(
          given, outer * levels * block, entries, outer * moreLevels * block, levels * block);
    }
    return Matrix.of(rows, kets.columns(), entries);
  }

  /** The operator's block on level 0 of the site, times the identity on so many levels of it. */
  private Matrix repeated(Matrix operator, int count) {
    int size = operator.rows() / levels * count;
    double[] entries = new double[2 * size * size];
    for (int r = 0; r < size; r++) {
      for (int c = 0; c < size; c++) {
        if (r / stride % count == c / stride % count) {
          int row = atLevelZero(r, count);
          int column = atLevelZero(c, count);
          entries[2 * (r * size + c)] = operator.re(row, column);
          entries[2 * (r * size + c) + 1] = operator.im(row, column);
        }
      }
    }
    return Matrix.of(size, size, entries);
  }

  private int atLevelZero(int index, int count) {
    return index / (stride * count) * levels * stride + index % stride;
  }
}
