package org.pulsewright.numerics.tensor;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.pulsewright.numerics.tensor.VectorKernel.EXACT;
import static org.pulsewright.numerics.tensor.VectorKernel.MASK;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Runs a stencil's program at eight positions that are a constant apart. A multiply-add then needs
 * no address of its own, and takes a third of the instructions. The constant must be known to the
 * JIT, so each has a method of its own.
 */
final class VectorRuns {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final int STRIDE = Kernel.STRIDE;

  private VectorRuns() {}

  static void applyAdjacent(
      StencilPlan plan, double scale, double[] in, double[] out, boolean add, int position) {
    int[] program = plan.program;
    double[] coefficients = plan.coefficients;
    int source = plan.sources[position];
    int target = plan.targets[position];
    DoubleVector weight = broadcast(SPECIES, scale * plan.weights[position]);
    int at = 0;
    int load = 0;
    for (int row = program[at++]; row != StencilPlan.END; row = program[at++]) {
      DoubleVector a0 = DoubleVector.zero(SPECIES);
      DoubleVector a1 = a0;
      DoubleVector a2 = a0;
      DoubleVector a3 = a0;
      DoubleVector a4 = a0;
      DoubleVector a5 = a0;
      DoubleVector a6 = a0;
      DoubleVector a7 = a0;
      for (int column = program[at++]; column != StencilPlan.END; column = program[at++]) {
        DoubleVector c = broadcast(SPECIES, coefficients[load++]);
        int s = (source + column) & MASK;
        a0 = c.fma(fromArray(SPECIES, in, s), a0);
        a1 = c.fma(fromArray(SPECIES, in, s + LANES), a1);
        a2 = c.fma(fromArray(SPECIES, in, s + 2 * LANES), a2);
        a3 = c.fma(fromArray(SPECIES, in, s + 3 * LANES), a3);
        a4 = c.fma(fromArray(SPECIES, in, s + 4 * LANES), a4);
        a5 = c.fma(fromArray(SPECIES, in, s + 5 * LANES), a5);
        a6 = c.fma(fromArray(SPECIES, in, s + 6 * LANES), a6);
        a7 = c.fma(fromArray(SPECIES, in, s + 7 * LANES), a7);
      }
      int t = (target + row) & MASK;
      if (add) {
        a0 = weight.fma(a0, fromArray(SPECIES, out, t));
        a1 = weight.fma(a1, fromArray(SPECIES, out, t + LANES));
        a2 = weight.fma(a2, fromArray(SPECIES, out, t + 2 * LANES));
        a3 = weight.fma(a3, fromArray(SPECIES, out, t + 3 * LANES));
        a4 = weight.fma(a4, fromArray(SPECIES, out, t + 4 * LANES));
        a5 = weight.fma(a5, fromArray(SPECIES, out, t + 5 * LANES));
        a6 = weight.fma(a6, fromArray(SPECIES, out, t + 6 * LANES));
        a7 = weight.fma(a7, fromArray(SPECIES, out, t + 7 * LANES));
      }
      EXACT.cast(a0).intoArray(out, t);
      EXACT.cast(a1).intoArray(out, t + LANES);
      EXACT.cast(a2).intoArray(out, t + 2 * LANES);
      EXACT.cast(a3).intoArray(out, t + 3 * LANES);
      EXACT.cast(a4).intoArray(out, t + 4 * LANES);
      EXACT.cast(a5).intoArray(out, t + 5 * LANES);
      EXACT.cast(a6).intoArray(out, t + 6 * LANES);
      EXACT.cast(a7).intoArray(out, t + 7 * LANES);
    }
  }

  /** The plan must be lane-wise, without shuffles. */
  static void applyStrided(
      StencilPlan plan, double scale, double[] in, double[] out, boolean add, int position) {
    int[] program = plan.program;
    double[] coefficients = plan.coefficients;
    int source = plan.sources[position];
    int target = plan.targets[position];
    DoubleVector weight = broadcast(SPECIES, scale * plan.weights[position]);
    int at = 0;
    int load = 0;
    for (int row = program[at++]; row != StencilPlan.END; row = program[at++]) {
      DoubleVector a0 = DoubleVector.zero(SPECIES);
      DoubleVector a1 = a0;
      DoubleVector a2 = a0;
      DoubleVector a3 = a0;
      DoubleVector a4 = a0;
      DoubleVector a5 = a0;
      DoubleVector a6 = a0;
      DoubleVector a7 = a0;
      for (int column = program[at++]; column != StencilPlan.END; column = program[at++]) {
        DoubleVector c = fromArray(SPECIES, coefficients, load & MASK);
        load += LANES;
        int s = (source + column) & MASK;
        a0 = c.fma(fromArray(SPECIES, in, s), a0);
        a1 = c.fma(fromArray(SPECIES, in, s + STRIDE), a1);
        a2 = c.fma(fromArray(SPECIES, in, s + 2 * STRIDE), a2);
        a3 = c.fma(fromArray(SPECIES, in, s + 3 * STRIDE), a3);
        a4 = c.fma(fromArray(SPECIES, in, s + 4 * STRIDE), a4);
        a5 = c.fma(fromArray(SPECIES, in, s + 5 * STRIDE), a5);
        a6 = c.fma(fromArray(SPECIES, in, s + 6 * STRIDE), a6);
        a7 = c.fma(fromArray(SPECIES, in, s + 7 * STRIDE), a7);
      }
      int t = (target + row) & MASK;
      if (add) {
        a0 = weight.fma(a0, fromArray(SPECIES, out, t));
        a1 = weight.fma(a1, fromArray(SPECIES, out, t + STRIDE));
        a2 = weight.fma(a2, fromArray(SPECIES, out, t + 2 * STRIDE));
        a3 = weight.fma(a3, fromArray(SPECIES, out, t + 3 * STRIDE));
        a4 = weight.fma(a4, fromArray(SPECIES, out, t + 4 * STRIDE));
        a5 = weight.fma(a5, fromArray(SPECIES, out, t + 5 * STRIDE));
        a6 = weight.fma(a6, fromArray(SPECIES, out, t + 6 * STRIDE));
        a7 = weight.fma(a7, fromArray(SPECIES, out, t + 7 * STRIDE));
      }
      EXACT.cast(a0).intoArray(out, t);
      EXACT.cast(a1).intoArray(out, t + STRIDE);
      EXACT.cast(a2).intoArray(out, t + 2 * STRIDE);
      EXACT.cast(a3).intoArray(out, t + 3 * STRIDE);
      EXACT.cast(a4).intoArray(out, t + 4 * STRIDE);
      EXACT.cast(a5).intoArray(out, t + 5 * STRIDE);
      EXACT.cast(a6).intoArray(out, t + 6 * STRIDE);
      EXACT.cast(a7).intoArray(out, t + 7 * STRIDE);
    }
  }
}
