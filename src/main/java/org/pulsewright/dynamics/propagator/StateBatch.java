package org.pulsewright.dynamics.propagator;

import java.util.Arrays;
import org.pulsewright.dynamics.generator.HermitianBasis;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * Copies states between a tensor and a plain array, in which they lie one after another. A plain
 * ket is as {@link Matrix#toColumns} gives it, and a plain density matrix is its coordinates in the
 * {@link HermitianBasis}.
 */
public final class StateBatch {
  private final PropagationContext context;
  private final int first;

  /** Where each number of a plain state lies, from the start of a block. */
  private final int[] places;

  /** The tensor holds the states of the plain array from {@code first} on. */
  public StateBatch(PropagationContext context, int first) {
    this.context = context;
    this.first = first;
    StateSpace space = context.generator().space();
    int[] offsets = context.layout().offsets(space.axes(context.generator().sites().all()));
    places = offsets.clone();
    if (space == StateSpace.KETS) {
      Arrays.setAll(places, i -> offsets[i % 2 * (offsets.length / 2) + i / 2]);
    }
  }

  public void write(double[] plain, double[] tensor, int block) {
    for (int state = 0; state < count(plain); state++) {
      int start = context.layout().start(block) + state;
      int at = (first + state) * places.length;
      for (int i = 0; i < places.length; i++) {
        tensor[start + places[i]] = plain[at + i];
      }
    }
  }

  public void read(double[] tensor, int block, double[] plain) {
    for (int state = 0; state < count(plain); state++) {
      int start = context.layout().start(block) + state;
      int at = (first + state) * places.length;
      for (int i = 0; i < places.length; i++) {
        plain[at + i] = tensor[start + places[i]];
      }
    }
  }

  private int count(double[] plain) {
    return Math.min(context.batch(), plain.length / places.length - first);
  }
}
