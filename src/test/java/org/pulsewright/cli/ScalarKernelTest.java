package org.pulsewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.pulsewright.files.io.TextFile;
import org.pulsewright.numerics.tensor.Kernels;

/** A JVM chooses its kernel once, so the scalar one is checked in a JVM of its own. */
class ScalarKernelTest {
  @Test
  @Timeout(200)
  void givesTheReferenceValues(@TempDir Path scratch) throws Exception {
    Path log = scratch.resolve("log");
    Process process = ChildProcess.start(OnScalarKernel.class, Path.of("."), log);
    try {
      assertThat(process.waitFor()).as(() -> TextFile.read(log)).isZero();
    } finally {
      process.destroyForcibly();
    }
  }

  static final class OnScalarKernel {
    private OnScalarKernel() {}

    public static void main(String[] args) {
      System.setProperty("pulsewright.scalar", "true");
      assertThat(Kernels.vectorised()).isFalse();
      assertThat(EvaluateCommandTest.names())
          .isNotEmpty()
          .allSatisfy(new EvaluateCommandTest()::givesTheReferenceValues);
    }
  }
}
