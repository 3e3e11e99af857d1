package org.pulsewright.dynamics.propagator;

import org.jspecify.annotations.Nullable;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.generator.GeneratorTerm;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.numerics.linalg.MatrixExponential;
import org.pulsewright.numerics.tensor.SparseMap;
import org.pulsewright.numerics.tensor.Stencil;

/** exp(time · G) for one cluster, as a small real matrix that is applied in one pass. */
final class LocalExponential {
  /** Entries of a constant flow below this are zeros with round-off. */
  private static final double NEGLIGIBLE = 1e-16;

  private final StencilPair passes;
  private final @Nullable ExponentialBatch window;

  /**
   * @param joint whether the flow of the previous slice comes first, in the same matrix
   */
  LocalExponential(TermCluster cluster, PropagationContext context, double time, boolean joint) {
    ClusterMatrix sum = new ClusterMatrix(cluster, context);
    SparseMap map = sum.controlled() ? sum.from(0).closure() : constant(sum.map(0), time);
    passes = new StencilPair(context.layout(), map, context.routes(GeneratorTerm.NONE));
    window = sum.controlled() ? new ExponentialBatch(sum, map, time, joint) : null;
  }

  private static SparseMap constant(SparseMap generator, double time) {
    int n = generator.size();
    double[] entries = new double[2 * n * n];
    for (int entry = 0; entry < generator.count(); entry++) {
      entries[2 * (generator.row(entry) * n + generator.column(entry))] =
          time * generator.value(entry);
    }
    Matrix flow = MatrixExponential.of(Matrix.of(n, n, entries));
    // A stencil writes only rows that have an entry, and strong decay can empty a row.
    return SparseMap.of(
        generator.axes(),
        n,
        (row, column) ->
            row == column && Math.abs(flow.re(row, row)) <= NEGLIGIBLE
                ? 2 * NEGLIGIBLE
                : flow.re(row, column),
        NEGLIGIBLE);
  }

  boolean controlled() {
    return window != null;
  }

  double multiplyAdds() {
    return passes.stencil(false).multiplyAdds();
  }

  void apply(Coefficients coefficients, int slice, double[] in, double[] out, boolean transposed) {
    if (window != null) {
      window.choose(coefficients, slice, passes);
    }
    passes.loaded(transposed).assign(in, out);
  }

  /** Collects the derivative by this flow, from the state and its derivative after its layer. */
  void correlate(
      Coefficients coefficients, int slice, double[] after, double[] state, double[] gradient) {
    if (window != null) {
      Stencil stencil = passes.stencil(false);
      stencil.correlate(1, after, state);
      window.collect(coefficients, slice, stencil, gradient);
    }
  }

  void finish(Coefficients coefficients, double[] gradient) {
    if (window != null) {
      window.flush(coefficients, gradient);
    }
  }
}
