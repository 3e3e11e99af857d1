package org.pulsewright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import jdk.incubator.vector.DoubleVector;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.Models;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.objective.Objective;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.files.io.TextFile;
import org.pulsewright.model.Problem;
import org.pulsewright.numerics.optim.FiniteDifferences;
import org.pulsewright.numerics.tensor.Kernels;

/** A JVM chooses its kernel once, so each of the others is checked in a JVM of its own. */
class OtherKernelsTest {
  private static final String BOUNDS_CHECKS = "-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=2";

  @ParameterizedTest
  @CsvSource({
    "-Dpulsewright.scalar=true, false",
    "-XX:TieredStopAtLevel=1, false",
    "-XX:-UseFMA, false",
    "-XX:MaxVectorSize=16, true"
  })
  @Timeout(200)
  void givesTheReferenceValuesAndTheirGradient(
      String option, boolean vectorised, @TempDir Path scratch) throws Exception {
    Path log = scratch.resolve("log");
    Process process =
        ChildProcess.start(
            List.of(option, BOUNDS_CHECKS), OnThisKernel.class, Path.of("."), log, vectorised);
    try {
      assertThat(process.waitFor()).as(() -> TextFile.read(log)).isZero();
    } finally {
      process.destroyForcibly();
    }
  }

  static final class OnThisKernel {
    private OnThisKernel() {}

    public static void main(String[] args) {
      assertThat(Kernels.vectorised()).isEqualTo(Boolean.parseBoolean(args[0]));
      assertThat(Kernels.lanes()).isEqualTo(2);
      assertThatThrownBy(() -> DoubleVector.fromArray(DoubleVector.SPECIES_128, new double[2], 1))
          .isInstanceOf(IndexOutOfBoundsException.class);
      assertThat(EvaluateCommandTest.names())
          .isNotEmpty()
          .allSatisfy(new EvaluateCommandTest()::givesTheReferenceValues);
      Problem problem = Models.named("coupler");
      Objective split =
          Objective.on(
              StateSpace.DENSITY, problem, Models.expansion(problem), 1, ExecutionContext.on(1));
      FiniteDifferences.assertGradient(split::gradient, Models.amplitudes(problem), 1e-7);

      Problem qubits = Models.named("noisy gate").closed();
      RobustnessModel samples = Models.samples(qubits, 3);
      double[] amplitudes = Models.amplitudes(qubits);
      ExecutionContext one = ExecutionContext.on(1);
      Objective sampled = Objective.on(StateSpace.KETS, qubits, samples, 8, one);
      assertThat(sampled.value(amplitudes))
          .isCloseTo(Objective.exact(qubits, samples, one).value(amplitudes), within(1e-4));
      FiniteDifferences.assertGradient(sampled::gradient, amplitudes, 1e-7);
    }
  }
}
