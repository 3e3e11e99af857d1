package org.pulsewright.numerics.tensor;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;

/** Chooses the kernel that this JVM runs best. */
public final class Kernels {

  private static final int SCALAR_LANES = 2;

  private static final int WARM_UP_ROUNDS = 2000;

  static final Kernel BEST = choose();

  private Kernels() {}

  /** The doubles in one vector. */
  public static int lanes() {
    return BEST.lanes();
  }

  public static boolean vectorised() {
    return !(BEST instanceof ScalarKernel);
  }

  /**
   * Has the JIT compile the kernel for small tensors, which takes some tenths of a second. Until
   * then vector code runs hundreds of times slower, so a program calls this on a spare thread as it
   * starts.
   */
  public static void warmUp() {
    TensorLayout layout = new TensorLayout(new int[] {2, 4, 4, 2}, 2, 1);
    List<Stencil> stencils = new ArrayList<>();
    for (int axis : new int[] {0, 2}) {
      int[] axes = {axis};
      SparseMap map = SparseMap.of(axes, layout.count(axes), (row, column) -> 1, 0);
      stencils.add(Stencil.of(layout, map, BlockPairs.inPlace(layout.blocks())));
    }
    double[] zeros = layout.allocate();
    double[] out = layout.allocate();
    for (int round = 0; round < WARM_UP_ROUNDS; round++) {
      for (Stencil stencil : stencils) {
        stencil.assign(zeros, out);
        stencil.add(1, zeros, out);
        stencil.correlate(1, zeros, out);
      }
      layout.scale(1, zeros, out);
      BEST.multiply(2, 1, zeros, zeros, zeros, out);
    }
  }

  private static Kernel choose() {
    Kernel scalar = new ScalarKernel(SCALAR_LANES);
    if (Boolean.getBoolean("pulsewright.scalar") || !hasOptimisingCompiler()) {
      return scalar;
    }
    try {
      Kernel vector = new VectorKernel();
      return vector.lanes() > 2 || (vector.lanes() == 2 && hasFusedMultiplyAdd()) ? vector : scalar;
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

  /** Old x86 processors lack it, and the JVM then emulates it thousands of times more slowly. */
  private static boolean hasFusedMultiplyAdd() {
    return System.getProperty("os.arch", "").equals("aarch64")
        || Boolean.parseBoolean(
            ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                .getVMOption("UseFMA")
                .getValue());
  }
}
