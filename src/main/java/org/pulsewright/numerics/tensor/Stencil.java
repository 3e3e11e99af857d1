package org.pulsewright.numerics.tensor;

import java.util.Arrays;
import org.pulsewright.concurrent.ParallelFor;

/**
 * Applies a sparse map along its axes to the blocks of an array, in one pass. The map's places are
 * fixed, and its values can be loaded anew. One thread at a time may call a stencil.
 */
public final class Stencil {
  /** Sums are cut by size alone, so that round-off does not depend on the number of threads. */
  private static final int DOUBLES_PER_SUM = 1 << 14;

  private static final int MOST_SUMS = 16;

  private final TensorLayout layout;
  private final Kernel kernel;
  private final StencilPlan plan;
  private final int entries;
  private final int touched;
  private final int sharers;
  private double[][] sums = new double[0][];

  private Stencil(TensorLayout layout, SparseMap map, BlockPairs pairs, boolean transposed) {
    this.layout = layout;
    kernel = layout.kernel;
    plan = new StencilPlan(layout, map, pairs, transposed);
    entries = map.count();
    touched = layout.size() / layout.blocks() * pairs.count();
    sharers = layout.sharers(touched);
    load(map.values(), 0, 1);
  }

  public static Stencil of(TensorLayout layout, SparseMap map, BlockPairs pairs) {
    return new Stencil(layout, map, pairs, false);
  }

  /** The adjoint of {@link #of}. It numbers entries and pairs in the same way. */
  public static Stencil transposed(TensorLayout layout, SparseMap map, BlockPairs pairs) {
    return new Stencil(layout, map, pairs.reversed(), true);
  }

  /** Gives entry e of the map the value at offset + e · stride. */
  public void load(double[] values, int offset, int stride) {
    int[] slots = plan.slots;
    double[] coefficients = plan.coefficients;
    int slot = 0;
    for (int entry = 0; entry < entries; entry++) {
      double value = values[offset + entry * stride];
      for (int copy = plan.copies; copy != 0; copy--) {
        coefficients[slots[slot++]] = value;
      }
    }
  }

  /** Gives each pair of blocks a factor in {@link #add} and {@link #correlate}. */
  public void weigh(double[] weights) {
    int each = plan.positions / weights.length;
    for (int pair = 0; pair < weights.length; pair++) {
      Arrays.fill(plan.weights, pair * each, (pair + 1) * each, weights[pair]);
    }
  }

  /** out = map · in, for a map with an entry in every row. The arrays must differ. */
  public void assign(double[] in, double[] out) {
    apply(1, in, out, false);
  }

  /** out += scale · map · in. The arrays must differ. */
  public void add(double scale, double[] in, double[] out) {
    apply(scale, in, out, true);
  }

  private void apply(double scale, double[] in, double[] out, boolean add) {
    layout.requireOwn(in, out);
    if (sharers == 1) {
      kernel.apply(plan, scale, in, out, add, 0, plan.sources.length);
    } else {
      ParallelFor.run(
          sharers,
          sharers,
          part ->
              kernel.apply(plan, scale, in, out, add, cut(part, sharers), cut(part + 1, sharers)));
    }
  }

  /** Collects the derivative of scale · ⟨left, map · right⟩ by each entry, for {@link #drain}. */
  public void correlate(double scale, double[] left, double[] right) {
    layout.requireOwn(left, right);
    if (sums.length == 0) {
      int parts = Math.max(1, Math.min(MOST_SUMS, touched / DOUBLES_PER_SUM));
      sums = new double[parts][(plan.loads + 1) * kernel.lanes()];
    }
    if (sharers == 1) {
      correlate(scale, left, right, 0, sums.length);
    } else {
      ParallelFor.run(
          sharers,
          sharers,
          thread -> {
            int from = TensorLayout.cut(sums.length, 1, thread, sharers);
            correlate(
                scale, left, right, from, TensorLayout.cut(sums.length, 1, thread + 1, sharers));
          });
    }
  }

  private void correlate(double scale, double[] left, double[] right, int from, int to) {
    for (int part = from; part < to; part++) {
      int begin = cut(part, sums.length);
      kernel.correlate(plan, scale, left, right, sums[part], begin, cut(part + 1, sums.length));
    }
  }

  /** Adds what was collected for entry e to the value at offset + e · stride, and starts afresh. */
  public void drain(double[] values, int offset, int stride) {
    int[] slots = plan.slots;
    int lanes = plan.laneWise ? 1 : kernel.lanes();
    for (double[] collected : sums) {
      int slot = 0;
      for (int entry = 0; entry < entries; entry++) {
        double sum = 0;
        for (int copy = plan.copies; copy != 0; copy--) {
          int first = slots[slot++] * lanes;
          for (int lane = first; lane != first + lanes; lane++) {
            sum += collected[lane];
          }
        }
        values[offset + entry * stride] += sum;
      }
      Arrays.fill(collected, 0);
    }
  }

  /** The multiply-adds of one pass, padding and idle lanes included. */
  public double multiplyAdds() {
    return (double) plan.positions * plan.loads * layout.kernel.lanes();
  }

  private int cut(int part, int parts) {
    return TensorLayout.cut(plan.sources.length, Kernel.RUN, part, parts);
  }
}
