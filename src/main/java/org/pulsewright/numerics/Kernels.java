package org.pulsewright.numerics;

/** Chooses the kernel that this JVM runs best. */
public final class Kernels {
  private static final int SCALAR_LANES = 4;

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
    if (!Boolean.getBoolean("pulsewright.scalar")) {
      try {
        Kernel vector = new VectorKernel();
        if (vector.lanes() > 1) {
          return vector;
        }
      } catch (LinkageError noVectorModule) {
        return new ScalarKernel(SCALAR_LANES);
      }
    }
    return new ScalarKernel(SCALAR_LANES);
  }
}
