package org.pulsewright.dynamics.propagator;

import java.util.ArrayList;
import java.util.List;
import org.pulsewright.numerics.tensor.TensorLayout;

/** Numbered arrays of one layout, each allocated at its first use. */
final class Buffers {
  private final TensorLayout layout;
  private final List<double[]> arrays = new ArrayList<>();

  Buffers(TensorLayout layout) {
    this.layout = layout;
  }

  double[] get(int index) {
    while (arrays.size() <= index) {
      arrays.add(layout.allocate());
    }
    return arrays.get(index);
  }
}
