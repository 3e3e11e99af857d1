package org.pulsewright.analysis.levels;

import org.pulsewright.model.FreePhases;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Sites;
import org.pulsewright.model.Target;
import org.pulsewright.numerics.linalg.Matrix;

/** Carries a target in numbers over to a system in which one site has more levels. */
final class PaddedTarget implements Target.Cases<Target> {

  private final Sites sites;
  private final Target longer;
  private final int levels;
  private final int moreLevels;

  /** How far apart in the whole space two neighbouring levels of the site lie. */
  private final int stride;

  /** The longer problem gives the sites and, if it has one, the observable. */
  PaddedTarget(Sites sites, int site, Problem longer) {
    this.sites = sites;
    this.levels = sites.levels(site);
    this.moreLevels = longer.sites().levels(site);
    this.longer = longer.target();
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

  /** The eigenvalues that scale the fidelity stay those of the cut observable. */
  @Override
  public Target expectation(Target.Expectation target) {
    Matrix observable =
        longer instanceof Target.Expectation rebuilt
            ? rebuilt.observable()
            : padded(padded(target.observable()).dagger());
    return new Target.Expectation(
        padded(target.ensemble()), observable, target.least(), target.greatest(), target.ofState());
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
}
