package org.pulsewright.dynamics.propagator;

import org.jspecify.annotations.Nullable;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.generator.GeneratorTerm;
import org.pulsewright.numerics.tensor.SparseMap;
import org.pulsewright.numerics.tensor.Stencil;

/** exp(time · G) for one cluster, as a small real matrix that is applied in one pass. */
final class LocalExponential {
  /** Entries of a constant exponential below this are zeros with round-off. */
  private static final double NEGLIGIBLE = 1e-16;

  private final StencilPair stencils;
  private final @Nullable VaryingExponential varying;

  /** For the steps that are cut short, where the exponential is constant. */
  private final StencilPair shortStencils;

  /**
   * @param joint whether the exponential of the previous step comes first, in the same matrix
   */
  LocalExponential(TermCluster cluster, PropagationContext context, double time, boolean joint) {
    ClusterMatrix matrix = new ClusterMatrix(cluster, context);
    SparseMap map = matrix.varies() ? matrix.from(0).closure() : constant(matrix.map(0), time);
    stencils = new StencilPair(context.layout(), map, context.pairs(GeneratorTerm.NONE));
    double lastShare = context.generator().grid().lastShare();
    shortStencils =
        matrix.varies() || lastShare == 1
            ? stencils
            : new StencilPair(
                context.layout(),
                constant(matrix.map(0), lastShare * time),
                context.pairs(GeneratorTerm.NONE));
    if (!matrix.varies()) {
      varying = null;
    } else if (QubitExponential.supports(cluster, context.generator())) {
      varying = new QubitExponential(cluster, map, time, joint);
    } else {
      varying = new ExponentialBatch(matrix, map, time, joint);
    }
  }

  private static SparseMap constant(SparseMap generator, double time) {
    double[][] rows = generator.exponential(time);
    // A stencil writes only rows that have an entry, and strong decay can empty a row.
    return SparseMap.of(
        generator.axes(),
        rows.length,
        (row, column) ->
            row == column && Math.abs(rows[row][row]) <= NEGLIGIBLE
                ? 2 * NEGLIGIBLE
                : rows[row][column],
        NEGLIGIBLE);
  }

  boolean varies() {
    return varying != null;
  }

  double multiplyAdds() {
    return stencils.stencil(false).multiplyAdds();
  }

  void apply(Coefficients coefficients, int step, double[] in, double[] out, boolean transposed) {
    if (varying != null) {
      varying.choose(coefficients, step, stencils);
    }
    (coefficients.share(step) < 1 ? shortStencils : stencils).loaded(transposed).assign(in, out);
  }

  /**
   * Collects the derivative by this exponential, from the state and its derivative after its layer.
   */
  void correlate(
      Coefficients coefficients, int step, double[] after, double[] state, double[] gradient) {
    if (varying != null) {
      Stencil stencil = stencils.stencil(false);
      stencil.correlate(1, after, state);
      varying.collect(coefficients, step, stencil, gradient);
    }
  }

  void finish(Coefficients coefficients, double[] gradient) {
    if (varying != null) {
      varying.flush(coefficients, gradient);
    }
  }
}
