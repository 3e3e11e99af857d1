package org.pulsewright.numerics.tensor;

/**
 * The four inner loops of all propagation. They work on groups of {@link #lanes} neighbouring
 * doubles, and allocate nothing.
 */
interface Kernel {
  /** Positions that a stencil visits together, which hides the latency of each sum. */
  int UNROLL = 4;

  /**
   * Evenly spaced positions that it visits together where it can. Work is cut at multiples of this.
   */
  int RUN = 8;

  /**
   * Their spacing in doubles where a map is in the way of adjacent ones: four qubits of a density
   * matrix.
   */
  int STRIDE = 256;

  int lanes();

  /**
   * Whether it moves entries between lanes by shuffles. Otherwise it loads from shifted addresses.
   */
  boolean shuffles();

  /** This kernel's own form of a shuffle, in which lane i takes lane {@code from[i]}. */
  Object shuffle(int[] from);

  /**
   * out = stencil · in or, to {@code add}, out += scale · weight · stencil · in, at the positions
   * between two multiples of {@link #RUN}.
   */
  void apply(
      StencilPlan plan, double scale, double[] in, double[] out, boolean add, int from, int to);

  /** Adds scale · left[row] · right[column] to the lanes of each entry in {@code sums}. */
  void correlate(
      StencilPlan plan,
      double scale,
      double[] left,
      double[] right,
      double[] sums,
      int from,
      int to);

  /** out = a·x + b·y over a whole number of lane groups. The arrays may be the same. */
  void combine(double a, double[] x, double b, double[] y, double[] out, int from, int to);

  /** out = addend + scale·a·b for n×n matrices, one to a lane. {@code out} may be the addend. */
  void multiply(int n, double scale, double[] a, double[] b, double[] addend, double[] out);
}
