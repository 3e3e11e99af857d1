package org.pulsewright.dynamics;

import java.util.ArrayList;
import java.util.List;
import org.pulsewright.numerics.Layout;

/** Numbered arrays of one layout, each allocated at its first use. */
final class Buffers {
  private final Layout layout;
  private final List<double[]> arrays = new ArrayList<>();

  Buffers(Layout layout) {
    this.layout = layout;
  }

  double[] get(int index) {
    while (arrays.size() <= index) {
      arrays.add(layout.allocate());
    }
    return arrays.get(index);
  }
}
