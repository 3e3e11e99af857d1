package org.pulsewright.numerics;

/** Chooses the kernel that this JVM runs best. */
public final class Kernels {
  /**
   * Processors with narrower vectors may lack fused multiply-adds or shuffles of doubles, which the
   * JVM then emulates far more slowly than plain loops run.
   */
  private static final int LEAST_LANES = 4;

  private static final int SCALAR_LANES = 2;

  static final Kernel BEST = choose();

  private Kernels() {}

  /** The doubles in one vector. */
  public static int lanes() {
    return BEST.lanes();
  }

  public static boolean vectorised() {
    return !(BEST instanceof ScalarKernel);
  }

  private static Kernel choose() {
    Kernel scalar = new ScalarKernel(SCALAR_LANES);
    if (Boolean.getBoolean("pulsewright.scalar")) {
      return scalar;
    }
    try {
      Kernel vector = new VectorKernel();
      return vector.lanes() >= LEAST_LANES ? vector : scalar;
    } catch (LinkageError noVectorModule) {
      return scalar;
    }
  }
}
