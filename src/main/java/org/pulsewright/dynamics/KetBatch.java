package org.pulsewright.dynamics;

import org.pulsewright.model.Matrix;
import org.pulsewright.numerics.Layout;

/**
 * Moves kets between a tensor and plain arrays. There they lie ket after ket, each entry as its
 * real and then its imaginary part.
 */
final class KetBatch {
  private final Layout layout;
  private final int[] places;
  private final int dimension;
  private final int first;
  private final int count;

  /** The tensor holds the kets from {@code first} on, of {@code total}. */
  KetBatch(Frame frame, int first, int total) {
    layout = frame.layout();
    places = frame.coordinates();
    dimension = places.length / 2;
    this.first = first;
    count = Math.min(frame.batch(), total - first);
  }

  static double[] plain(Matrix columns) {
    double[] kets = new double[2 * columns.rows() * columns.columns()];
    for (int i = 0; i < kets.length / 2; i++) {
      kets[2 * i] = columns.re(i % columns.rows(), i / columns.rows());
      kets[2 * i + 1] = columns.im(i % columns.rows(), i / columns.rows());
    }
    return kets;
  }

  static Matrix columns(double[] kets, int dimension) {
    int count = kets.length / 2 / dimension;
    double[] entries = new double[kets.length];
    for (int i = 0; i < kets.length / 2; i++) {
      System.arraycopy(kets, 2 * i, entries, 2 * (i % dimension * count + i / dimension), 2);
    }
    return Matrix.of(dimension, count, entries);
  }

  void write(double[] kets, double[] tensor, int block) {
    for (int column = 0; column < count; column++) {
      int start = layout.start(block) + column;
      int at = 2 * (first + column) * dimension;
      for (int row = 0; row < dimension; row++) {
        tensor[start + places[row]] = kets[at + 2 * row];
        tensor[start + places[dimension + row]] = kets[at + 2 * row + 1];
      }
    }
  }

  void read(double[] tensor, int block, double[] kets) {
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
