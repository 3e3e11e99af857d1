package org.pulsewright.dynamics.propagator;

import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.numerics.tensor.TensorLayout;

/**
 * Moves kets between a tensor and plain arrays. There they lie ket after ket, each entry as its
 * real and then its imaginary part.
 */
public final class KetBatch {
  private final TensorLayout layout;
  private final int[] places;
  private final int dimension;
  private final int first;
  private final int count;

  /** The tensor holds the kets from {@code first} on, of {@code total}. */
  public KetBatch(PropagationContext context, int first, int total) {
    layout = context.layout();
    places = context.coordinates();
    dimension = places.length / 2;
    this.first = first;
    count = Math.min(context.batch(), total - first);
  }

  public static double[] plain(Matrix columns) {
    double[] kets = new double[2 * columns.rows() * columns.columns()];
    for (int i = 0; i < kets.length / 2; i++) {
      kets[2 * i] = columns.re(i % columns.rows(), i / columns.rows());
      kets[2 * i + 1] = columns.im(i % columns.rows(), i / columns.rows());
    }
    return kets;
  }

  public static Matrix columns(double[] kets, int dimension) {
    int count = kets.length / 2 / dimension;
    double[] entries = new double[kets.length];
    for (int i = 0; i < kets.length / 2; i++) {
      System.arraycopy(kets, 2 * i, entries, 2 * (i % dimension * count + i / dimension), 2);
    }
    return Matrix.of(dimension, count, entries);
  }

  public void write(double[] kets, double[] tensor, int block) {
    for (int column = 0; column < count; column++) {
      int start = layout.start(block) + column;
      int at = 2 * (first + column) * dimension;
      for (int row = 0; row < dimension; row++) {
        tensor[start + places[row]] = kets[at + 2 * row];
        tensor[start + places[dimension + row]] = kets[at + 2 * row + 1];
      }
    }
  }

  public void read(double[] tensor, int block, double[] kets) {
    for (int column = 0; column < count; column++) {
      int start = layout.start(block) + column;
      int at = 2 * (first + column) * dimension;
      for (int row = 0; row < dimension; row++) {
        kets[at + 2 * row] = tensor[start + places[row]];
        kets[at + 2 * row + 1] = tensor[start + places[dimension + row]];
      }
    }
  }
}
