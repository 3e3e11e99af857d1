package org.pulsewright.numerics;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel in vector instructions. Short loops end on a sentinel or a pointer rather than a
 * count, since the JIT would wrap a counted loop in set-up that costs more than its few turns. It
 * multiplies and adds separately: a fused instruction that the processor lacks is emulated slowly.
 */
final class VectorKernel implements Kernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public void apply(
      StencilPlan plan, double scale, double[] in, double[] out, boolean add, int from, int to) {
    for (int position = from; position < to; position += UNROLL) {
      applyAt(plan, scale, in, out, add, position);
    }
  }

  private static void applyAt(
      StencilPlan plan, double scale, double[] in, double[] out, boolean add, int position) {
    int[] program = plan.program;
    double[] coefficients = plan.coefficients;
    boolean laneWise = plan.laneWise;
    int s0 = plan.sources[position];
    int s1 = plan.sources[position + 1];
    int s2 = plan.sources[position + 2];
    int s3 = plan.sources[position + 3];
    int t0 = plan.targets[position];
    int t1 = plan.targets[position + 1];
    int t2 = plan.targets[position + 2];
    int t3 = plan.targets[position + 3];
    DoubleVector w0 = DoubleVector.broadcast(SPECIES, scale * plan.weights[position]);
    DoubleVector w1 = DoubleVector.broadcast(SPECIES, scale * plan.weights[position + 1]);
    DoubleVector w2 = DoubleVector.broadcast(SPECIES, scale * plan.weights[position + 2]);
    DoubleVector w3 = DoubleVector.broadcast(SPECIES, scale * plan.weights[position + 3]);
    int at = 0;
    int entry = 0;
    for (int row = program[at++]; row != StencilPlan.END; row = program[at++]) {
      DoubleVector a0 = DoubleVector.zero(SPECIES);
      DoubleVector a1 = a0;
      DoubleVector a2 = a0;
      DoubleVector a3 = a0;
      for (int shift = program[at++]; shift != StencilPlan.END; shift = program[at++]) {
        DoubleVector c =
            laneWise
                ? load(coefficients, entry * LANES)
                : DoubleVector.broadcast(SPECIES, coefficients[entry]);
        entry++;
        a0 = load(in, s0 + shift).mul(c).add(a0);
        a1 = load(in, s1 + shift).mul(c).add(a1);
        a2 = load(in, s2 + shift).mul(c).add(a2);
        a3 = load(in, s3 + shift).mul(c).add(a3);
      }
      a0 = a0.mul(w0);
      a1 = a1.mul(w1);
      a2 = a2.mul(w2);
      a3 = a3.mul(w3);
      if (add) {
        a0 = a0.add(load(out, t0 + row));
        a1 = a1.add(load(out, t1 + row));
        a2 = a2.add(load(out, t2 + row));
        a3 = a3.add(load(out, t3 + row));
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
    for (int position = from; position < to; position += UNROLL) {
      correlateAt(plan, scale, left, right, sums, position);
    }
  }

  private static void correlateAt(
      StencilPlan plan, double scale, double[] left, double[] right, double[] sums, int position) {
    int[] program = plan.program;
    int s0 = plan.sources[position];
    int s1 = plan.sources[position + 1];
    int s2 = plan.sources[position + 2];
    int s3 = plan.sources[position + 3];
    int t0 = plan.targets[position];
    int t1 = plan.targets[position + 1];
    int t2 = plan.targets[position + 2];
    int t3 = plan.targets[position + 3];
    DoubleVector w0 = DoubleVector.broadcast(SPECIES, scale * plan.weights[position]);
    DoubleVector w1 = DoubleVector.broadcast(SPECIES, scale * plan.weights[position + 1]);
    DoubleVector w2 = DoubleVector.broadcast(SPECIES, scale * plan.weights[position + 2]);
    DoubleVector w3 = DoubleVector.broadcast(SPECIES, scale * plan.weights[position + 3]);
    int at = 0;
    int entry = 0;
    for (int row = program[at++]; row != StencilPlan.END; row = program[at++]) {
      DoubleVector l0 = load(left, t0 + row).mul(w0);
      DoubleVector l1 = load(left, t1 + row).mul(w1);
      DoubleVector l2 = load(left, t2 + row).mul(w2);
      DoubleVector l3 = load(left, t3 + row).mul(w3);
      for (int shift = program[at++]; shift != StencilPlan.END; shift = program[at++]) {
        DoubleVector first = load(right, s0 + shift).mul(l0).add(load(right, s1 + shift).mul(l1));
        DoubleVector second = load(right, s2 + shift).mul(l2).add(load(right, s3 + shift).mul(l3));
        first.add(second).add(load(sums, entry)).intoArray(sums, entry);
        entry += LANES;
      }
    }
  }

  @Override
  public void combine(double a, double[] x, double b, double[] y, double[] out, int from, int to) {
    DoubleVector va = DoubleVector.broadcast(SPECIES, a);
    DoubleVector vb = DoubleVector.broadcast(SPECIES, b);
    for (int i = from; i < to; i += LANES) {
      load(x, i).mul(va).add(load(y, i).mul(vb)).intoArray(out, i);
    }
  }

  @Override
  public void multiply(int n, double scale, double[] a, double[] b, double[] addend, double[] out) {
    DoubleVector factor = DoubleVector.broadcast(SPECIES, scale);
    int width = n * LANES;
    for (int row = 0; row != n * width; row += width) {
      for (int column = 0; column != width; column += LANES) {
        DoubleVector sum = DoubleVector.zero(SPECIES);
        for (int i = row, k = column; k < n * width; i += LANES, k += width) {
          sum = load(a, i).mul(load(b, k)).add(sum);
        }
        sum.mul(factor).add(load(addend, row + column)).intoArray(out, row + column);
      }
    }
  }

  private static DoubleVector load(double[] array, int index) {
    return DoubleVector.fromArray(SPECIES, array, index);
  }
}
