package org.pulsewright.dynamics.propagator;

import org.jspecify.annotations.Nullable;
import org.pulsewright.numerics.tensor.BlockPairs;
import org.pulsewright.numerics.tensor.SparseMap;
import org.pulsewright.numerics.tensor.Stencil;
import org.pulsewright.numerics.tensor.TensorLayout;

/**
 * A map's stencil and, from its first use, the transpose. Values are loaded when they are needed.
 */
final class StencilPair {
  private final TensorLayout layout;
  private final SparseMap pattern;
  private final BlockPairs routes;
  private final @Nullable Stencil[] stencils = new Stencil[2];
  private final boolean[] stale = new boolean[2];
  private double[] values;
  private int offset;
  private int stride = 1;
  private double @Nullable [] weights;

  StencilPair(TensorLayout layout, SparseMap pattern, BlockPairs routes) {
    this.layout = layout;
    this.pattern = pattern;
    this.routes = routes;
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
              ? Stencil.transposed(layout, pattern, routes)
              : Stencil.of(layout, pattern, routes);
      if (weights != null) {
        stencil.weigh(weights);
      }
      stencils[transposed ? 1 : 0] = stencil;
    }
    return stencil;
  }
}
