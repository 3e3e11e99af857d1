package org.pulsewright.numerics.tensor;

import java.util.Arrays;
import org.pulsewright.concurrent.ParallelFor;

/**
 * Where the entries of a stack of equal tensors, called blocks, lie in one array. The last axis
 * runs fastest. The lowest axes together form a group that is padded to whole vectors, so that
 * every higher axis has a stride of whole vectors.
 */
public final class TensorLayout {
  /**
   * With an array's header of two doubles, this starts the data on a cache line wherever the JVM
   * aligns objects to 64 bytes, and leaves room for a shifted load.
   */
  static final int MARGIN = 14;

  private static final double MOST_PADDING = 1.25;

  /** The least doubles worth handing to another thread. */
  private static final int LEAST_SHARE = 1 << 14;

  final Kernel kernel;
  private final int threads;
  private final int[] sizes;
  private final int[] strides;
  private final int blocks;
  private final int firstLowAxis;
  private final int groupSize;
  private final int blockSize;

  /**
   * @param threads may share each pass over the array, where it is large
   */
  public TensorLayout(int[] sizes, int blocks, int threads) {
    this(Kernels.BEST, sizes, blocks, threads);
  }

  TensorLayout(Kernel kernel, int[] sizes, int blocks, int threads) {
    this.kernel = kernel;
    this.sizes = sizes.clone();
    this.blocks = blocks;
    this.threads = threads;
    strides = new int[sizes.length];
    int axis = sizes.length;
    int stride = 1;
    while (axis > 0 && padded(stride) > MOST_PADDING * stride) {
      strides[--axis] = stride;
      stride *= sizes[axis];
    }
    firstLowAxis = axis;
    groupSize = padded(stride);
    stride = groupSize;
    while (axis > 0) {
      strides[--axis] = stride;
      stride = Math.multiplyExact(stride, sizes[axis]);
    }
    blockSize = stride;
  }

  private int padded(int count) {
    return (count + kernel.lanes() - 1) / kernel.lanes() * kernel.lanes();
  }

  public int blocks() {
    return blocks;
  }

  /** The doubles in all blocks, padding included. */
  public int size() {
    return Math.multiplyExact(blocks, blockSize);
  }

  public int axes() {
    return sizes.length;
  }

  /** The number of index combinations of some axes. */
  public int count(int[] axes) {
    int count = 1;
    for (int axis : axes) {
      count *= sizes[axis];
    }
    return count;
  }

  /** A shifted load may reach one vector past the last block. */
  private int length() {
    return MARGIN + size() + kernel.lanes();
  }

  /** A new array of zeros. */
  public double[] allocate() {
    return new double[length()];
  }

  /** The index at which a block begins. */
  public int start(int block) {
    return MARGIN + block * blockSize;
  }

  /** The offset of every index combination of some axes, the last one running fastest. */
  public int[] offsets(int[] axes) {
    int[] offsets = new int[count(axes)];
    int filled = 1;
    for (int i = axes.length - 1; i >= 0; i--) {
      for (int at = filled; at < filled * sizes[axes[i]]; at++) {
        offsets[at] = offsets[at - filled] + strides[axes[i]];
      }
      filled *= sizes[axes[i]];
    }
    return offsets;
  }

  /** The axes from {@code from} up to but without {@code to} that are not among {@code axes}. */
  public static int[] others(int[] axes, int from, int to) {
    int[] others = new int[to - from];
    int count = 0;
    for (int axis = from; axis < to; axis++) {
      if (Arrays.binarySearch(axes, axis) < 0) {
        others[count++] = axis;
      }
    }
    return Arrays.copyOf(others, count);
  }

  /** out = a·x + b·y. The arrays may be the same. */
  public void combine(double a, double[] x, double b, double[] y, double[] out) {
    requireOwn(x, y);
    requireOwn(y, out);
    int parts = sharers(size());
    if (parts == 1) {
      kernel.combine(a, x, b, y, out, MARGIN, MARGIN + size());
      return;
    }
    ParallelFor.run(
        parts,
        parts,
        part -> {
          int from = MARGIN + cut(size(), kernel.lanes(), part, parts);
          int to = MARGIN + cut(size(), kernel.lanes(), part + 1, parts);
          kernel.combine(a, x, b, y, out, from, to);
        });
  }

  /** out = a·x. The arrays may be the same. */
  public void scale(double a, double[] x, double[] out) {
    combine(a, x, 0, x, out);
  }

  /** The launcher turns off the bounds checks of vector loads, and this one stands in for them. */
  void requireOwn(double[] first, double[] second) {
    if (Math.min(first.length, second.length) < length()) {
      throw new IllegalArgumentException("An array is too short for its layout");
    }
  }

  /** Whether a map on some axes can visit its positions in runs of {@link Kernel#STRIDE}. */
  public boolean allowsStridedRuns(int[] axes) {
    int span = Kernel.RUN * Kernel.STRIDE;
    boolean clear = true;
    for (int axis : axes) {
      int end = strides[axis] * sizes[axis];
      clear &= end <= Kernel.STRIDE || strides[axis] >= span;
    }
    return clear
        && blockSize >= span
        && Integer.bitCount(blockSize) == 1
        && groupSize == count(others(new int[0], firstLowAxis, sizes.length))
        && size() < 1 << 30;
  }

  int firstLowAxis() {
    return firstLowAxis;
  }

  int groupSize() {
    return groupSize;
  }

  /** How many threads should share a pass over so many doubles. */
  int sharers(int doubles) {
    return Math.max(1, Math.min(threads, doubles / LEAST_SHARE));
  }

  /** Where one of several equal parts of a length begins, as a multiple of a unit. */
  static int cut(int length, int unit, int part, int parts) {
    return (int) ((long) (length / unit) * part / parts) * unit;
  }
}
