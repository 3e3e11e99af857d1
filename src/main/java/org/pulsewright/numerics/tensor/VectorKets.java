package org.pulsewright.numerics.tensor;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.pulsewright.numerics.tensor.VectorKernel.EXACT;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The inner loops of {@link LaneKets}, written out for the reasons in {@link VectorKernel}. Lists
 * of places end with {@link StencilPlan#END}.
 */
final class VectorKets {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final int MASK = VectorKernel.MASK;

  /** The rows that {@link #apply} sums together. */
  static final int ROWS = 8;

  private VectorKets() {}

  /** An amplitude is a vector of real parts and then one of imaginary parts. */
  static void rotate(
      double[][] quaternion, int at, double sign, int[] pairs, int stride, double[] kets) {
    DoubleVector plus = broadcast(SPECIES, sign);
    DoubleVector minus = broadcast(SPECIES, -1.0);
    DoubleVector w = fromArray(SPECIES, quaternion[0], at);
    DoubleVector x = fromArray(SPECIES, quaternion[1], at).mul(plus);
    DoubleVector y = fromArray(SPECIES, quaternion[2], at).mul(plus);
    DoubleVector z = fromArray(SPECIES, quaternion[3], at).mul(plus);
    DoubleVector minusX = x.mul(minus);
    DoubleVector minusY = y.mul(minus);
    DoubleVector minusZ = z.mul(minus);
    for (int next = 0, pair = pairs[0]; pair != StencilPlan.END; pair = pairs[++next]) {
      int a = pair & MASK;
      int b = (pair + stride) & MASK;
      DoubleVector aRe = fromArray(SPECIES, kets, a);
      DoubleVector aIm = fromArray(SPECIES, kets, a + LANES);
      DoubleVector bRe = fromArray(SPECIES, kets, b);
      DoubleVector bIm = fromArray(SPECIES, kets, b + LANES);
      x.fma(bIm, minusY.fma(bRe, z.fma(aIm, w.mul(aRe)))).intoArray(kets, a);
      minusX.fma(bRe, minusY.fma(bIm, minusZ.fma(aRe, w.mul(aIm)))).intoArray(kets, a + LANES);
      x.fma(aIm, y.fma(aRe, minusZ.fma(bIm, w.mul(bRe)))).intoArray(kets, b);
      minusX.fma(aRe, y.fma(aIm, z.fma(bRe, w.mul(bIm)))).intoArray(kets, b + LANES);
    }
  }

  static void addTorque(
      int[] pairs, int stride, double[] left, double[] right, double[][] torque, int at) {
    DoubleVector plusX = fromArray(SPECIES, torque[0], at);
    DoubleVector plusY = fromArray(SPECIES, torque[1], at);
    DoubleVector plusZ = fromArray(SPECIES, torque[2], at);
    DoubleVector minusX = DoubleVector.zero(SPECIES);
    DoubleVector minusY = minusX;
    DoubleVector minusZ = minusX;
    for (int next = 0, pair = pairs[0]; pair != StencilPlan.END; pair = pairs[++next]) {
      int a = pair & MASK;
      int b = (pair + stride) & MASK;
      DoubleVector aRe = fromArray(SPECIES, right, a);
      DoubleVector aIm = fromArray(SPECIES, right, a + LANES);
      DoubleVector bRe = fromArray(SPECIES, right, b);
      DoubleVector bIm = fromArray(SPECIES, right, b + LANES);
      DoubleVector re = fromArray(SPECIES, left, a);
      DoubleVector im = fromArray(SPECIES, left, a + LANES);
      plusX = re.fma(bIm, plusX);
      minusX = im.fma(bRe, minusX);
      minusY = im.fma(bIm, re.fma(bRe, minusY));
      plusZ = re.fma(aIm, plusZ);
      minusZ = im.fma(aRe, minusZ);
      re = fromArray(SPECIES, left, b);
      im = fromArray(SPECIES, left, b + LANES);
      plusX = re.fma(aIm, plusX);
      minusX = im.fma(aRe, minusX);
      plusY = im.fma(aIm, re.fma(aRe, plusY));
      plusZ = im.fma(bRe, plusZ);
      minusZ = re.fma(bIm, minusZ);
    }
    EXACT.cast(plusX).sub(minusX).intoArray(torque[0], at);
    EXACT.cast(plusY).sub(minusY).intoArray(torque[1], at);
    EXACT.cast(plusZ).sub(minusZ).intoArray(torque[2], at);
  }

  /**
   * @param program for each group of rows, the columns that it loads, END and its rows; then END
   * @param entries for each load, a vector for each row of its group
   */
  static void apply(int[] program, double[] entries, int[] positions, double[] in, double[] out) {
    for (int next = 0, base = positions[0]; base != StencilPlan.END; base = positions[++next]) {
      int entry = TensorLayout.MARGIN;
      for (int at = 0; program[at] != StencilPlan.END; at += ROWS) {
        DoubleVector a0 = DoubleVector.zero(SPECIES);
        DoubleVector a1 = a0;
        DoubleVector a2 = a0;
        DoubleVector a3 = a0;
        DoubleVector a4 = a0;
        DoubleVector a5 = a0;
        DoubleVector a6 = a0;
        DoubleVector a7 = a0;

        for (int column = program[at++]; column != StencilPlan.END; column = program[at++]) {
          DoubleVector x = fromArray(SPECIES, in, base + column);
          int first = entry & MASK;
          a0 = x.fma(fromArray(SPECIES, entries, first), a0);
          a1 = x.fma(fromArray(SPECIES, entries, first + LANES), a1);
          a2 = x.fma(fromArray(SPECIES, entries, first + 2 * LANES), a2);
          a3 = x.fma(fromArray(SPECIES, entries, first + 3 * LANES), a3);
          a4 = x.fma(fromArray(SPECIES, entries, first + 4 * LANES), a4);
          a5 = x.fma(fromArray(SPECIES, entries, first + 5 * LANES), a5);
          a6 = x.fma(fromArray(SPECIES, entries, first + 6 * LANES), a6);
          a7 = x.fma(fromArray(SPECIES, entries, first + 7 * LANES), a7);
          entry += ROWS * LANES;
        }
        EXACT.cast(a0).intoArray(out, base + program[at]);
        EXACT.cast(a1).intoArray(out, base + program[at + 1]);
        EXACT.cast(a2).intoArray(out, base + program[at + 2]);
        EXACT.cast(a3).intoArray(out, base + program[at + 3]);
        EXACT.cast(a4).intoArray(out, base + program[at + 4]);
        EXACT.cast(a5).intoArray(out, base + program[at + 5]);
        EXACT.cast(a6).intoArray(out, base + program[at + 6]);
        EXACT.cast(a7).intoArray(out, base + program[at + 7]);
      }
    }
  }
}
