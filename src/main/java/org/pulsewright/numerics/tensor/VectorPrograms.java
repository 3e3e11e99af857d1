package org.pulsewright.numerics.tensor;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.pulsewright.numerics.tensor.VectorKernel.EXACT;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * Runs a stencil's program at one or four positions, which share the instructions that read it. It
 * is written out in full for the reasons in {@link VectorKernel}.
 */
@SuppressWarnings("unchecked") // The plan holds what the kernel's shuffle() made.
final class VectorPrograms {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  private static final boolean SHUFFLES = VectorKernel.SHUFFLES;

  private VectorPrograms() {}

  static void applyFour(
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
          DoubleVector x0 = fromArray(SPECIES, in, s0 + column);
          DoubleVector x1 = fromArray(SPECIES, in, s1 + column);
          DoubleVector x2 = fromArray(SPECIES, in, s2 + column);
          DoubleVector x3 = fromArray(SPECIES, in, s3 + column);
          if (SHUFFLES) {
            VectorShuffle<Double> shuffle = (VectorShuffle<Double>) shuffles[load];
            x0 = x0.rearrange(shuffle);
            x1 = x1.rearrange(shuffle);
            x2 = x2.rearrange(shuffle);
            x3 = x3.rearrange(shuffle);
          }
          load++;
          a0 = x0.fma(c, a0);
          a1 = x1.fma(c, a1);
          a2 = x2.fma(c, a2);
          a3 = x3.fma(c, a3);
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
        a0 = w0.fma(a0, fromArray(SPECIES, out, t0 + row));
        a1 = w1.fma(a1, fromArray(SPECIES, out, t1 + row));
        a2 = w2.fma(a2, fromArray(SPECIES, out, t2 + row));
        a3 = w3.fma(a3, fromArray(SPECIES, out, t3 + row));
      }
      // Last to first, so that a position overwrites the padding that repeats it.
      EXACT.cast(a3).intoArray(out, t3 + row);
      EXACT.cast(a2).intoArray(out, t2 + row);
      EXACT.cast(a1).intoArray(out, t1 + row);
      EXACT.cast(a0).intoArray(out, t0 + row);
    }
  }

  static void applyOne(
      StencilPlan plan, double scale, double[] in, double[] out, boolean add, int position) {
    int[] program = plan.program;
    double[] coefficients = plan.coefficients;
    Object[] shuffles = plan.shuffles;
    boolean laneWise = plan.laneWise;
    int source = plan.sources[position];
    int target = plan.targets[position];
    DoubleVector weight = broadcast(SPECIES, scale * plan.weights[position]);
    int at = 0;
    int load = 0;
    for (int row = program[at++]; row != StencilPlan.END; row = program[at++]) {
      DoubleVector sum = DoubleVector.zero(SPECIES);
      for (int column = program[at++]; column != StencilPlan.END; column = program[at++], load++) {
        DoubleVector x = fromArray(SPECIES, in, source + column);
        if (SHUFFLES && laneWise) {
          x = x.rearrange((VectorShuffle<Double>) shuffles[load]);
        }
        if (laneWise) {
          sum = x.fma(fromArray(SPECIES, coefficients, load * LANES), sum);
        } else {
          sum = x.fma(broadcast(SPECIES, coefficients[load]), sum);
        }
      }
      if (add) {
        sum = weight.fma(sum, fromArray(SPECIES, out, target + row));
      }
      EXACT.cast(sum).intoArray(out, target + row);
    }
  }

  static void correlateFour(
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
        if (SHUFFLES && laneWise) {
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

  static void correlateOne(
      StencilPlan plan, double scale, double[] left, double[] right, double[] sums, int position) {
    int[] program = plan.program;
    Object[] shuffles = plan.shuffles;
    boolean laneWise = plan.laneWise;
    int source = plan.sources[position];
    int target = plan.targets[position];
    DoubleVector weight = broadcast(SPECIES, scale * plan.weights[position]);
    int at = 0;
    int load = 0;
    for (int row = program[at++]; row != StencilPlan.END; row = program[at++]) {
      DoubleVector y = fromArray(SPECIES, left, target + row).mul(weight);
      for (int column = program[at++]; column != StencilPlan.END; column = program[at++], load++) {
        DoubleVector x = fromArray(SPECIES, right, source + column);
        if (SHUFFLES && laneWise) {
          x = x.rearrange((VectorShuffle<Double>) shuffles[load]);
        }
        x.fma(y, fromArray(SPECIES, sums, load * LANES)).intoArray(sums, load * LANES);
      }
    }
  }
}
