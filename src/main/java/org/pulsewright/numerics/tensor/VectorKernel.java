package org.pulsewright.numerics.tensor;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel in vector instructions. Its shape follows the JIT. Short loops end on a sentinel or a
 * pointer rather than a count, since a counted loop gets set-up that costs more than its few turns.
 * No vector passes through a method of ours, since one that is not inlined puts it on the heap.
 */
final class VectorKernel implements Kernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /**
   * A sum that leaves a loop is cast to this before it is used. The JIT otherwise learns its class
   * from a profile only, and where that is missing it puts every vector on the heap.
   */
  static final Class<? extends DoubleVector> EXACT =
      SPECIES.vectorType().asSubclass(DoubleVector.class);

  /**
   * Changes no index, and tells the JIT that adding a constant cannot overflow, so that it folds
   * into the address.
   */
  static final int MASK = Integer.MAX_VALUE >> 1;

  /** The JIT has no instruction for shuffling two doubles. */
  static final boolean SHUFFLES = LANES > 2;

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public boolean shuffles() {
    return SHUFFLES;
  }

  @Override
  public Object shuffle(int[] from) {
    return VectorShuffle.fromArray(SPECIES, from, 0);
  }

  @Override
  public void apply(
      StencilPlan plan, double scale, double[] in, double[] out, boolean add, int from, int to) {
    if (plan.runs == StencilPlan.Runs.STRIDED
        || (plan.runs == StencilPlan.Runs.ADJACENT && plan.tiles.length == 0)) {
      for (int position = from; position != to; position += RUN) {
        if (plan.runs == StencilPlan.Runs.ADJACENT) {
          VectorRuns.applyAdjacent(plan, scale, in, out, add, position);
        } else {
          VectorRuns.applyStrided(plan, scale, in, out, add, position);
        }
      }
      return;
    }
    if (plan.tiles.length == 0) {
      for (int position = from, end = Math.min(to, plan.positions); position < end; ) {
        if (end - position > 1) {
          VectorPrograms.applyFour(plan, scale, in, out, add, position);
          position += UNROLL;
        } else {
          VectorPrograms.applyOne(plan, scale, in, out, add, position++);
        }
      }
      return;
    }
    for (int first = from, end; (end = plan.sweepEnd(first, to)) > first; first = end) {
      double weight = add ? scale * plan.weights[first] : 1;
      for (Tile tile : plan.tiles) {
        if (plan.laneWise) {
          VectorTiles.applyStrip(plan, tile, weight, in, out, add || !tile.first(), first, end);
        } else {
          VectorTiles.applySquare(plan, tile, weight, in, out, add || !tile.first(), first, end);
        }
      }
    }
  }

  @Override
  public void correlate(
      StencilPlan plan,
      double scale,
      double[] left,
      double[] right,
      double[] sums,
      int from,
      int to) {
    if (plan.tiles.length == 0) {
      for (int position = from, end = Math.min(to, plan.positions);
          position < end;
          position += UNROLL) {
        if (end - position > 1) {
          VectorPrograms.correlateFour(plan, scale, left, right, sums, position);
        } else {
          VectorPrograms.correlateOne(plan, scale, left, right, sums, position);
        }
      }
      return;
    }
    for (int first = from, end; (end = plan.sweepEnd(first, to)) > first; first = end) {
      double weight = scale * plan.weights[first];
      for (Tile tile : plan.tiles) {
        if (plan.laneWise) {
          VectorTiles.correlateStrip(plan, tile, weight, left, right, sums, first, end);
        } else {
          VectorTiles.correlateSquare(plan, tile, weight, left, right, sums, first, end);
        }
      }
    }
  }

  @Override
  public void combine(double a, double[] x, double b, double[] y, double[] out, int from, int to) {
    DoubleVector va = broadcast(SPECIES, a);
    DoubleVector vb = broadcast(SPECIES, b);
    for (int i = from; i != to; i += LANES) {
      fromArray(SPECIES, x, i).fma(va, fromArray(SPECIES, y, i).mul(vb)).intoArray(out, i);
    }
  }

  @Override
  public void multiply(int n, double scale, double[] a, double[] b, double[] addend, double[] out) {
    DoubleVector factor = broadcast(SPECIES, scale);
    int width = n * LANES;
    for (int row = 0; row != n * width; row += width) {
      for (int column = 0; column != width; column += LANES) {
        DoubleVector sum = DoubleVector.zero(SPECIES);
        for (int i = row, k = column; k < n * width; i += LANES, k += width) {
          sum = fromArray(SPECIES, a, i).fma(fromArray(SPECIES, b, k), sum);
        }
        EXACT
            .cast(sum)
            .fma(factor, fromArray(SPECIES, addend, row + column))
            .intoArray(out, row + column);
      }
    }
  }
}
