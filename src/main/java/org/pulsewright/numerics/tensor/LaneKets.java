package org.pulsewright.numerics.tensor;

import java.util.Arrays;
import java.util.Objects;

/**
 * Complex tensors that lie one to a vector lane, in several columns of such vectors. Every lane has
 * matrices of its own, so no entry ever moves between lanes. It needs {@link Kernels#vectorised}.
 */
public final class LaneKets {
  private final int lanes = Kernels.lanes();

  /** Its axes are the columns, those of a tensor, the real and imaginary part, and the lanes. */
  private final TensorLayout layout;

  private final int partAxis;
  private final int length;

  public LaneKets(int[] sizes, int columns) {
    partAxis = sizes.length + 1;
    int[] all = new int[partAxis + 2];
    all[0] = columns;
    System.arraycopy(sizes, 0, all, 1, sizes.length);
    all[partAxis] = 2;
    all[partAxis + 1] = lanes;
    layout = new TensorLayout(all, 1, 1);
    length = layout.size() / columns / lanes;
  }

  public double[] allocate() {
    return layout.allocate();
  }

  /** Copies in a tensor, whose real and imaginary parts alternate from {@code from} on. */
  public void write(double[] plain, int from, double[] kets, int column, int lane) {
    for (int i = 0; i < length; i++) {
      kets[layout.start(0) + (column * length + i) * lanes + lane] = plain[from + i];
    }
  }

  /** The reverse of {@link #write}. */
  public void read(double[] kets, int column, int lane, double[] plain, int from) {
    for (int i = 0; i < length; i++) {
      plain[from + i] = kets[layout.start(0) + (column * length + i) * lanes + lane];
    }
  }

  /** Where the real part at index 0 of some axes lies, for each index of the others; then END. */
  private int[] positions(int[] axes) {
    int[] offsets = layout.offsets(TensorLayout.others(axes, 0, partAxis));
    int[] positions = new int[offsets.length + 1];
    for (int i = 0; i < offsets.length; i++) {
      positions[i] = layout.start(0) + offsets[i];
    }
    positions[offsets.length] = StencilPlan.END;
    return positions;
  }

  /** Rotations w − i(xX + yY + zZ) along an axis of size 2. */
  public final class Rotation {
    private final int[] pairs;
    private final int stride;

    public Rotation(int axis) {
      int[] axes = {axis + 1};
      pairs = positions(axes);
      stride = layout.offsets(axes)[1];
    }

    /**
     * Rotates in place.
     *
     * @param quaternion w, x, y and z, in arrays of one length, with a vector for each index
     * @param sign −1 for the inverse
     */
    public void apply(double[][] quaternion, int index, double sign, double[] kets) {
      layout.requireOwn(kets, kets);
      VectorKets.rotate(quaternion, place(quaternion, index), sign, pairs, stride, kets);
    }

    /** Adds Re⟨left| −iσ |right⟩ over all columns to a vector each, for σ = X, Y and Z. */
    public void addTorque(double[] left, double[] right, double[][] torque, int index) {
      layout.requireOwn(left, right);
      VectorKets.addTorque(pairs, stride, left, right, torque, place(torque, index));
    }

    private int place(double[][] parts, int index) {
      return Objects.checkFromIndexSize(index * lanes, lanes, parts[0].length);
    }
  }

  /** Matrices with the places of a {@link LanePattern}. */
  public final class Product {
    private final LanePattern pattern;
    private final int[] program;
    private final int[] positions;

    /**
     * @param pattern of a real matrix on the real parts along some axes, and then the imaginary
     */
    public Product(int[] axes, LanePattern pattern) {
      this.pattern = pattern;
      int[] own = new int[axes.length + 1];
      own[0] = partAxis;
      for (int i = 0; i < axes.length; i++) {
        own[i + 1] = axes[i] + 1;
      }
      program = pattern.program(layout.offsets(own));
      positions = positions(Arrays.copyOfRange(own, 1, own.length));
    }

    /** out = matrix · in. The arrays must differ. */
    public void apply(double[] entries, double[] in, double[] out) {
      layout.requireOwn(in, out);
      Objects.checkIndex(pattern.length() - 1, entries.length);
      VectorKets.apply(program, entries, positions, in, out);
    }
  }
}
