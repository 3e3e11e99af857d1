package org.pulsewright.numerics.tensor;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.pulsewright.numerics.tensor.VectorKernel.EXACT;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * Sweeps one {@link Tile} over positions of one pair of blocks. With the coefficients in registers,
 * a multiply-add needs almost no other instruction, which makes large tensors two to three times as
 * fast as the program does. It is written out in full for the reasons in {@link VectorKernel}.
 */
final class VectorTiles {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  private VectorTiles() {}

  static void applySquare(
      StencilPlan plan,
      Tile tile,
      double weight,
      double[] in,
      double[] out,
      boolean add,
      int from,
      int to) {
    int[] sources = plan.sources;
    int[] loads = tile.loads();
    int shift = plan.targets[from] - sources[from];
    double[] values = plan.coefficients;
    int k0 = tile.columns()[0];
    int k1 = tile.columns()[1];
    int k2 = tile.columns()[2];
    int k3 = tile.columns()[3];
    int r0 = tile.rows()[0] + shift;
    int r1 = tile.rows()[1] + shift;
    int r2 = tile.rows()[2] + shift;
    int r3 = tile.rows()[3] + shift;
    DoubleVector c00 = broadcast(SPECIES, weight * values[loads[0]]);
    DoubleVector c01 = broadcast(SPECIES, weight * values[loads[1]]);
    DoubleVector c02 = broadcast(SPECIES, weight * values[loads[2]]);
    DoubleVector c03 = broadcast(SPECIES, weight * values[loads[3]]);
    DoubleVector c10 = broadcast(SPECIES, weight * values[loads[4]]);
    DoubleVector c11 = broadcast(SPECIES, weight * values[loads[5]]);
    DoubleVector c12 = broadcast(SPECIES, weight * values[loads[6]]);
    DoubleVector c13 = broadcast(SPECIES, weight * values[loads[7]]);
    DoubleVector c20 = broadcast(SPECIES, weight * values[loads[8]]);
    DoubleVector c21 = broadcast(SPECIES, weight * values[loads[9]]);
    DoubleVector c22 = broadcast(SPECIES, weight * values[loads[10]]);
    DoubleVector c23 = broadcast(SPECIES, weight * values[loads[11]]);
    DoubleVector c30 = broadcast(SPECIES, weight * values[loads[12]]);
    DoubleVector c31 = broadcast(SPECIES, weight * values[loads[13]]);
    DoubleVector c32 = broadcast(SPECIES, weight * values[loads[14]]);
    DoubleVector c33 = broadcast(SPECIES, weight * values[loads[15]]);
    for (int position = from; position != to; position++) {
      int at = sources[position];
      DoubleVector x0 = fromArray(SPECIES, in, at + k0);
      DoubleVector x1 = fromArray(SPECIES, in, at + k1);
      DoubleVector x2 = fromArray(SPECIES, in, at + k2);
      DoubleVector x3 = fromArray(SPECIES, in, at + k3);
      DoubleVector y0 = x3.fma(c03, x2.fma(c02, x1.fma(c01, x0.mul(c00))));
      DoubleVector y1 = x3.fma(c13, x2.fma(c12, x1.fma(c11, x0.mul(c10))));
      DoubleVector y2 = x3.fma(c23, x2.fma(c22, x1.fma(c21, x0.mul(c20))));
      DoubleVector y3 = x3.fma(c33, x2.fma(c32, x1.fma(c31, x0.mul(c30))));
      if (add) {
        y0 = y0.add(fromArray(SPECIES, out, at + r0));
        y1 = y1.add(fromArray(SPECIES, out, at + r1));
        y2 = y2.add(fromArray(SPECIES, out, at + r2));
        y3 = y3.add(fromArray(SPECIES, out, at + r3));
      }
      // Last to first, so that a row overwrites the padding that repeats it.
      y3.intoArray(out, at + r3);
      y2.intoArray(out, at + r2);
      y1.intoArray(out, at + r1);
      y0.intoArray(out, at + r0);
    }
  }

  @SuppressWarnings("unchecked") // The plan holds what the kernel's shuffle() made.
  static void applyStrip(
      StencilPlan plan,
      Tile tile,
      double weight,
      double[] in,
      double[] out,
      boolean add,
      int from,
      int to) {
    int[] sources = plan.sources;
    int[] loads = tile.loads();
    int shift = plan.targets[from] - sources[from];
    int k0 = tile.columns()[0];
    int k1 = tile.columns()[1];
    int k2 = tile.columns()[2];
    int k3 = tile.columns()[3];
    int row = tile.rows()[0] + shift;
    DoubleVector factor = broadcast(SPECIES, weight);
    DoubleVector c0 = fromArray(SPECIES, plan.coefficients, loads[0] * LANES).mul(factor);
    DoubleVector c1 = fromArray(SPECIES, plan.coefficients, loads[1] * LANES).mul(factor);
    DoubleVector c2 = fromArray(SPECIES, plan.coefficients, loads[2] * LANES).mul(factor);
    DoubleVector c3 = fromArray(SPECIES, plan.coefficients, loads[3] * LANES).mul(factor);
    VectorShuffle<Double> h0 = (VectorShuffle<Double>) plan.shuffles[loads[0]];
    VectorShuffle<Double> h1 = (VectorShuffle<Double>) plan.shuffles[loads[1]];
    VectorShuffle<Double> h2 = (VectorShuffle<Double>) plan.shuffles[loads[2]];
    VectorShuffle<Double> h3 = (VectorShuffle<Double>) plan.shuffles[loads[3]];
    for (int position = from; position != to; position++) {
      int at = sources[position];
      DoubleVector x0 = fromArray(SPECIES, in, at + k0);
      DoubleVector x1 = fromArray(SPECIES, in, at + k1);
      DoubleVector x2 = fromArray(SPECIES, in, at + k2);
      DoubleVector x3 = fromArray(SPECIES, in, at + k3);
      if (VectorKernel.SHUFFLES) {
        x0 = x0.rearrange(h0);
        x1 = x1.rearrange(h1);
        x2 = x2.rearrange(h2);
        x3 = x3.rearrange(h3);
      }
      DoubleVector y = x3.fma(c3, x2.fma(c2, x1.fma(c1, x0.mul(c0))));
      if (add) {
        y = y.add(fromArray(SPECIES, out, at + row));
      }
      y.intoArray(out, at + row);
    }
  }

  /** Takes half of the rows at a time, since more sums would not fit the registers of AVX2. */
  static void correlateSquare(
      StencilPlan plan,
      Tile tile,
      double weight,
      double[] left,
      double[] right,
      double[] sums,
      int from,
      int to) {
    int[] sources = plan.sources;
    int[] loads = tile.loads();
    int shift = plan.targets[from] - sources[from];
    int k0 = tile.columns()[0];
    int k1 = tile.columns()[1];
    int k2 = tile.columns()[2];
    int k3 = tile.columns()[3];
    DoubleVector factor = broadcast(SPECIES, weight);
    for (int row = 0; row != Tile.SIDE; row += 2) {
      int r0 = tile.rows()[row] + shift;
      int r1 = tile.rows()[row + 1] + shift;
      DoubleVector s0 = DoubleVector.zero(SPECIES);
      DoubleVector s1 = s0;
      DoubleVector s2 = s0;
      DoubleVector s3 = s0;
      DoubleVector s4 = s0;
      DoubleVector s5 = s0;
      DoubleVector s6 = s0;
      DoubleVector s7 = s0;
      for (int position = from; position != to; position++) {
        int at = sources[position];
        DoubleVector x0 = fromArray(SPECIES, right, at + k0);
        DoubleVector x1 = fromArray(SPECIES, right, at + k1);
        DoubleVector x2 = fromArray(SPECIES, right, at + k2);
        DoubleVector x3 = fromArray(SPECIES, right, at + k3);
        DoubleVector y0 = fromArray(SPECIES, left, at + r0);
        DoubleVector y1 = fromArray(SPECIES, left, at + r1);
        s0 = x0.fma(y0, s0);
        s1 = x1.fma(y0, s1);
        s2 = x2.fma(y0, s2);
        s3 = x3.fma(y0, s3);
        s4 = x0.fma(y1, s4);
        s5 = x1.fma(y1, s5);
        s6 = x2.fma(y1, s6);
        s7 = x3.fma(y1, s7);
      }
      int load = row * Tile.SIDE;
      int sum = loads[load] * LANES;
      EXACT.cast(s0).fma(factor, fromArray(SPECIES, sums, sum)).intoArray(sums, sum);
      sum = loads[load + 1] * LANES;
      EXACT.cast(s1).fma(factor, fromArray(SPECIES, sums, sum)).intoArray(sums, sum);
      sum = loads[load + 2] * LANES;
      EXACT.cast(s2).fma(factor, fromArray(SPECIES, sums, sum)).intoArray(sums, sum);
      sum = loads[load + 3] * LANES;
      EXACT.cast(s3).fma(factor, fromArray(SPECIES, sums, sum)).intoArray(sums, sum);
      sum = loads[load + 4] * LANES;
      EXACT.cast(s4).fma(factor, fromArray(SPECIES, sums, sum)).intoArray(sums, sum);
      sum = loads[load + 5] * LANES;
      EXACT.cast(s5).fma(factor, fromArray(SPECIES, sums, sum)).intoArray(sums, sum);
      sum = loads[load + 6] * LANES;
      EXACT.cast(s6).fma(factor, fromArray(SPECIES, sums, sum)).intoArray(sums, sum);
      sum = loads[load + 7] * LANES;
      EXACT.cast(s7).fma(factor, fromArray(SPECIES, sums, sum)).intoArray(sums, sum);
    }
  }

  @SuppressWarnings("unchecked") // The plan holds what the kernel's shuffle() made.
  static void correlateStrip(
      StencilPlan plan,
      Tile tile,
      double weight,
      double[] left,
      double[] right,
      double[] sums,
      int from,
      int to) {
    int[] sources = plan.sources;
    int[] loads = tile.loads();
    int shift = plan.targets[from] - sources[from];
    int k0 = tile.columns()[0];
    int k1 = tile.columns()[1];
    int k2 = tile.columns()[2];
    int k3 = tile.columns()[3];
    int row = tile.rows()[0] + shift;
    VectorShuffle<Double> h0 = (VectorShuffle<Double>) plan.shuffles[loads[0]];
    VectorShuffle<Double> h1 = (VectorShuffle<Double>) plan.shuffles[loads[1]];
    VectorShuffle<Double> h2 = (VectorShuffle<Double>) plan.shuffles[loads[2]];
    VectorShuffle<Double> h3 = (VectorShuffle<Double>) plan.shuffles[loads[3]];
    DoubleVector s0 = DoubleVector.zero(SPECIES);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    for (int position = from; position != to; position++) {
      int at = sources[position];
      DoubleVector y = fromArray(SPECIES, left, at + row);
      DoubleVector x0 = fromArray(SPECIES, right, at + k0);
      DoubleVector x1 = fromArray(SPECIES, right, at + k1);
      DoubleVector x2 = fromArray(SPECIES, right, at + k2);
      DoubleVector x3 = fromArray(SPECIES, right, at + k3);
      if (VectorKernel.SHUFFLES) {
        x0 = x0.rearrange(h0);
        x1 = x1.rearrange(h1);
        x2 = x2.rearrange(h2);
        x3 = x3.rearrange(h3);
      }
      s0 = x0.fma(y, s0);
      s1 = x1.fma(y, s1);
      s2 = x2.fma(y, s2);
      s3 = x3.fma(y, s3);
    }
    DoubleVector factor = broadcast(SPECIES, weight);
    EXACT
        .cast(s0)
        .fma(factor, fromArray(SPECIES, sums, loads[0] * LANES))
        .intoArray(sums, loads[0] * LANES);
    EXACT
        .cast(s1)
        .fma(factor, fromArray(SPECIES, sums, loads[1] * LANES))
        .intoArray(sums, loads[1] * LANES);
    EXACT
        .cast(s2)
        .fma(factor, fromArray(SPECIES, sums, loads[2] * LANES))
        .intoArray(sums, loads[2] * LANES);
    EXACT
        .cast(s3)
        .fma(factor, fromArray(SPECIES, sums, loads[3] * LANES))
        .intoArray(sums, loads[3] * LANES);
  }
}
