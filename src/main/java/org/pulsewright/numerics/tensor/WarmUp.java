package org.pulsewright.numerics.tensor;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/**
 * Has the JIT compile the vector kernels, which takes some tenths of a second. Until then they run
 * hundreds of times slower, so a program runs this on a spare thread as it starts.
 */
public final class WarmUp {
  /** The JIT drops a waiting method that is no longer called, so rounds go on at a slow pace. */
  private static final int ROUNDS = 400;

  private static final long PAUSE_NANOS = 3_000_000;

  /** The most used kernels come first, and the others join after so many rounds each. */
  private static final int LEAD = 40;

  private WarmUp() {}

  public static void run() {
    List<Runnable> kernels = new ArrayList<>();
    for (int round = 0; round < ROUNDS && Kernels.vectorised(); round++) {
      switch (round) {
        case 0 -> kernels.add(kets());
        case LEAD -> {
          kernels.add(stencil(new int[] {2, 2, 2}, 1));
          kernels.add(stencil(new int[] {4, 2, Kernels.lanes()}, 1));
          kernels.add(stencil(new int[] {2, Kernel.RUN * Kernels.lanes()}, 0));
        }
        case 3 * LEAD -> kernels.add(stencil(new int[] {4, 16 * Kernels.lanes()}, 0));
        default -> LockSupport.parkNanos(round < 2 * LEAD ? 0 : PAUSE_NANOS);
      }
      kernels.forEach(Runnable::run);
    }
  }

  private static Runnable kets() {
    LaneKets layout = new LaneKets(new int[] {2, 2}, 2);
    LaneKets.Rotation rotation = layout.new Rotation(0);
    LanePattern pattern =
        new LanePattern(SparseMap.of(new int[0], 8, (row, column) -> row == column ? 1 : 0, 0));
    LaneKets.Product product = layout.new Product(new int[] {0, 1}, pattern);
    double[] entries = pattern.allocate();
    double[][] parts = new double[4][Kernels.lanes()];
    double[] zeros = layout.allocate();
    double[] out = layout.allocate();
    return () -> {
      rotation.apply(parts, 0, 1, out);
      rotation.addTorque(zeros, out, parts, 0);
      product.apply(entries, zeros, out);
    };
  }

  /** A dense map along one axis. The sizes decide which of the kernel's loops runs it. */
  private static Runnable stencil(int[] sizes, int axis) {
    TensorLayout layout = new TensorLayout(sizes, 1, 1);
    SparseMap map = SparseMap.of(new int[] {axis}, sizes[axis], (row, column) -> 1, 0);
    Stencil stencil = Stencil.of(layout, map, BlockPairs.inPlace(1));
    double[] zeros = layout.allocate();
    double[] out = layout.allocate();
    return () -> {
      stencil.assign(zeros, out);
      stencil.add(1, zeros, out);
      stencil.correlate(1, zeros, out);
      layout.scale(1, zeros, out);
    };
  }
}
