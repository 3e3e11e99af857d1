package org.pulsewright.numerics.tensor;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Chooses the kernel that this JVM runs best. */
public final class Kernels {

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
    if (Boolean.getBoolean("pulsewright.scalar") || !hasOptimisingCompiler()) {
      return scalar;
    }
    try {
      Kernel vector = new VectorKernel();
      return vector.lanes() >= 2 && hasFusedMultiplyAdd() ? vector : scalar;
    } catch (LinkageError noVectorModule) {
      return scalar;
    }
  }

  /**
   * Only HotSpot's C2 and Graal turn the Vector API into instructions. Without them it is over ten
   * times slower than plain loops.
   */
  private static boolean hasOptimisingCompiler() {
    String mode = System.getProperty("java.vm.info", "");
    return System.getProperty("java.vm.name", "").contains("Server VM")
        && !mode.contains("interpreted")
        && !mode.contains("emulated-client");
  }

  /**
   * Old x86 processors lack it, and many virtual machines hide it although they have AVX2. The JVM
   * then emulates it thousands of times more slowly.
   */
  private static boolean hasFusedMultiplyAdd() {
    return System.getProperty("os.arch", "").equals("aarch64")
        || Boolean.parseBoolean(
            ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                .getVMOption("UseFMA")
                .getValue());
  }
}
