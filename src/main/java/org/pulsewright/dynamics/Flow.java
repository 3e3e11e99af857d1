package org.pulsewright.dynamics;

import org.jspecify.annotations.Nullable;
import org.pulsewright.model.Matrix;
import org.pulsewright.numerics.Exponential;
import org.pulsewright.numerics.SparseMap;
import org.pulsewright.numerics.Stencil;

/** exp(time · G) for one cluster, as a small real matrix that is applied in one pass. */
final class Flow {
  /** Entries of a constant flow below this are zeros with round-off. */
  private static final double NEGLIGIBLE = 1e-16;

  private final Passes passes;
  private final @Nullable FlowWindow window;

  /**
   * @param joint whether the flow of the previous slice comes first, in the same matrix
   */
  Flow(Cluster cluster, Frame frame, double time, boolean joint) {
    LocalSum sum = new LocalSum(cluster, frame);
    SparseMap map = sum.controlled() ? sum.from(0).closure() : constant(sum.map(0), time);
    passes = new Passes(frame.layout(), map, frame.routes(Part.NONE));
    window = sum.controlled() ? new FlowWindow(sum, map, time, joint) : null;
  }

  private static SparseMap constant(SparseMap generator, double time) {
    int n = generator.size();
    double[] entries = new double[2 * n * n];
    for (int entry = 0; entry < generator.count(); entry++) {
      entries[2 * (generator.row(entry) * n + generator.column(entry))] =
          time * generator.value(entry);
    }
    Matrix flow = Exponential.of(Matrix.of(n, n, entries));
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

  double work() {
    return passes.stencil(false).work();
  }

  void apply(Drive drive, int slice, double[] in, double[] out, boolean transposed) {
    if (window != null) {
      window.choose(drive, slice, passes);
    }
    passes.loaded(transposed).assign(in, out);
  }

  /** Collects the derivative by this flow, from the state and its derivative after its layer. */
  void correlate(Drive drive, int slice, double[] after, double[] state, double[] gradient) {
    if (window != null) {
      Stencil stencil = passes.stencil(false);
      stencil.correlate(1, after, state);
      window.collect(drive, slice, stencil, gradient);
    }
  }

  void finish(Drive drive, double[] gradient) {
    if (window != null) {
      window.flush(drive, gradient);
    }
  }
}
