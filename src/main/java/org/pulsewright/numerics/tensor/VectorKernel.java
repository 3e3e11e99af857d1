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

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public Object shuffle(int[] from) {
    return VectorShuffle.fromArray(SPECIES, from, 0);
  }

  @Override
  public void apply(
      StencilPlan plan, double scale, double[] in, double[] out, boolean add, int from, int to) {
    if (plan.tiles.length == 0) {
      for (int position = from; position < to; position += UNROLL) {
        applyAt(plan, scale, in, out, add, position);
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

  @SuppressWarnings("unchecked") // The plan holds what shuffle() made.
  private static void applyAt(
      StencilPlan plan, double scale, double[] in, double[] out, boolean add, int position) {
    int[] program = plan.program;
    double[] coefficients = plan.coefficients;
    Object[] shuffles = plan.shuffles;
    boolean laneWise = plan.laneWise;
    int s0 = plan.sources[position];
    int s1 = plan.sources[position + 1];
    int s2 = plan.sources[position + 2];
    int s3 = plan.sources[position + 3];
    int t0 = plan.targets[position];
    int t1 = plan.targets[position + 1];
    int t2 = plan.targets[position + 2];
    int t3 = plan.targets[position + 3];
    DoubleVector w0 = broadcast(SPECIES, scale * plan.weights[position]);
    DoubleVector w1 = broadcast(SPECIES, scale * plan.weights[position + 1]);
    DoubleVector w2 = broadcast(SPECIES, scale * plan.weights[position + 2]);
    DoubleVector w3 = broadcast(SPECIES, scale * plan.weights[position + 3]);
    int at = 0;
    int load = 0;
    for (int row = program[at++]; row != StencilPlan.END; row = program[at++]) {
      DoubleVector a0 = DoubleVector.zero(SPECIES);
      DoubleVector a1 = a0;
      DoubleVector a2 = a0;
      DoubleVector a3 = a0;
      if (laneWise) {
        for (int column = program[at++]; column != StencilPlan.END; column = program[at++]) {
          DoubleVector c = fromArray(SPECIES, coefficients, load * LANES);
          VectorShuffle<Double> shuffle = (VectorShuffle<Double>) shuffles[load++];
          a0 = fromArray(SPECIES, in, s0 + column).rearrange(shuffle).fma(c, a0);
          a1 = fromArray(SPECIES, in, s1 + column).rearrange(shuffle).fma(c, a1);
          a2 = fromArray(SPECIES, in, s2 + column).rearrange(shuffle).fma(c, a2);
          a3 = fromArray(SPECIES, in, s3 + column).rearrange(shuffle).fma(c, a3);
        }
      } else {
        for (int column = program[at++]; column != StencilPlan.END; column = program[at++]) {
          DoubleVector c = broadcast(SPECIES, coefficients[load++]);
          a0 = fromArray(SPECIES, in, s0 + column).fma(c, a0);
          a1 = fromArray(SPECIES, in, s1 + column).fma(c, a1);
          a2 = fromArray(SPECIES, in, s2 + column).fma(c, a2);
          a3 = fromArray(SPECIES, in, s3 + column).fma(c, a3);
        }
      }
      if (add) {
        a0 = a0.fma(w0, fromArray(SPECIES, out, t0 + row));
        a1 = a1.fma(w1, fromArray(SPECIES, out, t1 + row));
        a2 = a2.fma(w2, fromArray(SPECIES, out, t2 + row));
        a3 = a3.fma(w3, fromArray(SPECIES, out, t3 + row));
      }
      // Last to first, so that a position overwrites the padding that repeats it.
      a3.intoArray(out, t3 + row);
      a2.intoArray(out, t2 + row);
      a1.intoArray(out, t1 + row);
      a0.intoArray(out, t0 + row);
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
      for (int position = from; position < to; position += UNROLL) {
        correlateAt(plan, scale, left, right, sums, position);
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

  @SuppressWarnings("unchecked") // The plan holds what shuffle() made.
  private static void correlateAt(
      StencilPlan plan, double scale, double[] left, double[] right, double[] sums, int position) {
    int[] program = plan.program;
    Object[] shuffles = plan.shuffles;
    boolean laneWise = plan.laneWise;
    int s0 = plan.sources[position];
    int s1 = plan.sources[position + 1];
    int s2 = plan.sources[position + 2];
    int s3 = plan.sources[position + 3];
    int t0 = plan.targets[position];
    int t1 = plan.targets[position + 1];
    int t2 = plan.targets[position + 2];
    int t3 = plan.targets[position + 3];
    DoubleVector w0 = broadcast(SPECIES, scale * plan.weights[position]);
    DoubleVector w1 = broadcast(SPECIES, scale * plan.weights[position + 1]);
    DoubleVector w2 = broadcast(SPECIES, scale * plan.weights[position + 2]);
    DoubleVector w3 = broadcast(SPECIES, scale * plan.weights[position + 3]);
    int at = 0;
    int load = 0;
    for (int row = program[at++]; row != StencilPlan.END; row = program[at++]) {
      DoubleVector l0 = fromArray(SPECIES, left, t0 + row).mul(w0);
      DoubleVector l1 = fromArray(SPECIES, left, t1 + row).mul(w1);
      DoubleVector l2 = fromArray(SPECIES, left, t2 + row).mul(w2);
      DoubleVector l3 = fromArray(SPECIES, left, t3 + row).mul(w3);
      for (int column = program[at++]; column != StencilPlan.END; column = program[at++]) {
        DoubleVector r0 = fromArray(SPECIES, right, s0 + column);
        DoubleVector r1 = fromArray(SPECIES, right, s1 + column);
        DoubleVector r2 = fromArray(SPECIES, right, s2 + column);
        DoubleVector r3 = fromArray(SPECIES, right, s3 + column);
        if (laneWise) {
          VectorShuffle<Double> shuffle = (VectorShuffle<Double>) shuffles[load];
          r0 = r0.rearrange(shuffle);
          r1 = r1.rearrange(shuffle);
          r2 = r2.rearrange(shuffle);
          r3 = r3.rearrange(shuffle);
        }
        DoubleVector sum = fromArray(SPECIES, sums, load * LANES);
        r0.fma(l0, r1.fma(l1, r2.fma(l2, r3.fma(l3, sum)))).intoArray(sums, load++ * LANES);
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
        sum.fma(factor, fromArray(SPECIES, addend, row + column)).intoArray(out, row + column);
      }
    }
  }
}
