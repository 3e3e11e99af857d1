package org.pulsewright.numerics.tensor;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Multiply-adds per nanosecond of each kernel, on the three blocks of six qubits. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
    value = 1,
    jvmArgs = {
      "--add-modules=jdk.incubator.vector",
      "-XX:+UseParallelGC",
      "-XX:ObjectAlignmentInBytes=64",
      "-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0"
    })
public class KernelBenchmark {
  private static final int DOUBLES = 3 * 4096;
  private static final int SMALL_DOUBLES = 2048;

  @Param({"vector", "scalar"})
  public String kernel;

  private TensorLayout layout;
  private Stencil high;
  private Stencil low;
  private Stencil dense;
  private double[] in;
  private double[] out;

  @Setup
  public void prepare() {
    Kernel chosen = kernel.equals("vector") ? new VectorKernel() : new ScalarKernel(2);
    layout = new TensorLayout(chosen, new int[] {4, 4, 4, 4, 4, 4}, 3, 1);
    high = full(layout, 1);
    low = full(layout, 5);
    dense = full(new TensorLayout(chosen, new int[] {4, 512}, 1, 1), 0);
    in = layout.allocate();
    out = layout.allocate();
    Arrays.fill(in, 1);
  }

  private static Stencil full(TensorLayout layout, int... axes) {
    SparseMap map = SparseMap.of(axes, layout.count(axes), (row, column) -> 0.1, 0);
    return Stencil.of(layout, map, BlockPairs.inPlace(layout.blocks()));
  }

  /** The kernel at its best: one full tile, on data in the first-level cache. */
  @Benchmark
  @OperationsPerInvocation(4 * SMALL_DOUBLES)
  public void peak() {
    dense.assign(in, out);
  }

  @Benchmark
  @OperationsPerInvocation(4 * DOUBLES)
  public void siteOnHighAxis() {
    high.assign(in, out);
  }

  @Benchmark
  @OperationsPerInvocation(4 * DOUBLES)
  public void siteOnLowAxis() {
    low.assign(in, out);
  }

  @Benchmark
  @OperationsPerInvocation(4 * DOUBLES)
  public void correlate() {
    high.correlate(1, in, out);
  }

  @Benchmark
  @OperationsPerInvocation(2 * DOUBLES)
  public void combine() {
    layout.combine(0.5, in, 0.5, out, out);
  }
}
