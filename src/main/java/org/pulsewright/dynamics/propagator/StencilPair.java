package org.pulsewright.dynamics.propagator;

import org.jspecify.annotations.Nullable;
import org.pulsewright.numerics.tensor.BlockPairs;
import org.pulsewright.numerics.tensor.SparseMap;
import org.pulsewright.numerics.tensor.Stencil;
import org.pulsewright.numerics.tensor.TensorLayout;

/**
 * The stencil of a sparse map and that of its transpose. Each is built at its first use, and takes
 * new values only when it is applied.
 */
final class StencilPair {
  private final TensorLayout layout;
  private final SparseMap pattern;
  private final BlockPairs pairs;
  private final @Nullable Stencil[] stencils = new Stencil[2];
  private final boolean[] stale = new boolean[2];
  private double[] values;
  private int offset;
  private int stride = 1;
  private double @Nullable [] weights;

  StencilPair(TensorLayout layout, SparseMap pattern, BlockPairs pairs) {
    this.layout = layout;
    this.pattern = pattern;
    this.pairs = pairs;
    values = pattern.values();
  }

  /** Entry e now has the value at offset + e · stride. */
  void use(double[] newValues, int newOffset, int newStride) {
    values = newValues;
    offset = newOffset;
    stride = newStride;
    stale[0] = true;
    stale[1] = true;
  }

  void weigh(double[] newWeights) {
    weights = newWeights;
    for (Stencil stencil : stencils) {
      if (stencil != null) {
        stencil.weigh(newWeights);
      }
    }
  }

  /** The stencil, with the current values. */
  Stencil loaded(boolean transposed) {
    Stencil stencil = stencil(transposed);
    if (stale[transposed ? 1 : 0]) {
      stencil.load(values, offset, stride);
      stale[transposed ? 1 : 0] = false;
    }
    return stencil;
  }

  /** The stencil, for uses that need no values. */
  Stencil stencil(boolean transposed) {
    Stencil stencil = stencils[transposed ? 1 : 0];
    if (stencil == null) {
      stencil =
          transposed
              ? Stencil.transposed(layout, pattern, pairs)
              : Stencil.of(layout, pattern, pairs);
      if (weights != null) {
        stencil.weigh(weights);
      }
      stencils[transposed ? 1 : 0] = stencil;
    }
    return stencil;
  }
}
