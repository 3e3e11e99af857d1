package org.pulsewright.dynamics.objective;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.generator.Generator;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.propagator.StatePropagation;
import org.pulsewright.dynamics.robustness.TaylorWeights;
import org.pulsewright.numerics.linalg.ComplexNumber;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * Propagates both halves of a pulse at once, for a gate that is too small to share out by kets.
 * With A the kets after the first half and B the propagator of the second, the Taylor terms of the
 * whole are U_p = Σ_(q+r=p) B_q A_r. It holds for any linear dynamics of kets.
 */
final class TwoHalvesPropagation implements StatePropagation {
  /** With fewer steps or kets, joining the halves would cost about what it saves. */
  private static final int LEAST_STEPS = 40;

  private static final int LEAST_KETS = 8;

  private final TaylorWeights weights;
  private final ExecutionContext execution;
  private final int length;
  private final double[] identity;
  private final int[] steps;
  private final StatePropagation[] halves;
  private final Coefficients[] stretches = new Coefficients[2];
  private final double[][][] ends = new double[2][][];
  private final double[][][] cotangents;
  private final double[][] last;

  /**
   * @param ofSteps makes the propagation of all kets through so many steps
   */
  TwoHalvesPropagation(
      Generator generator,
      TaylorWeights weights,
      IntFunction<StatePropagation> ofSteps,
      ExecutionContext execution) {
    this.weights = weights;
    this.execution = execution;
    length = 2 * generator.sites().dimension();
    identity = Matrix.identity(length / 2).toColumns();
    int all = generator.grid().steps();
    steps = new int[] {all / 2, all - all / 2};
    halves = Arrays.stream(steps).mapToObj(ofSteps).toArray(StatePropagation[]::new);
    last = new double[weights.terms().count()][identity.length];
    cotangents = new double[2][last.length][identity.length];
  }

  /** It needs as many kets as the space has dimensions, and pays only if they make one batch. */
  static boolean supports(Generator generator, int kets, int batch) {
    return generator.space() == StateSpace.KETS
        && kets == generator.sites().dimension()
        && kets == batch
        && kets >= LEAST_KETS
        && generator.grid().steps() >= LEAST_STEPS;
  }

  @Override
  public double[][] forward(
      Coefficients coefficients, double[] initial, int round, boolean forGradient) {
    execution.forEach(
        2,
        half -> {
          stretches[half] = coefficients.stretch(half * steps[0], steps[half]);
          ends[half] =
              halves[half].forward(
                  stretches[half], half == 0 ? initial : identity, round, forGradient);
        });
    execution.forEach(last.length, this::join);
    return last;
  }

  private void join(int p) {
    Arrays.fill(last[p], 0);
    int[] pairs = weights.splits(p);
    for (int i = 0; i < pairs.length; i += 2) {
      double[] b = ends[1][pairs[i]];
      double[] a = ends[0][pairs[i + 1]];
      for (int column = 0; column < a.length; column += length) {
        for (int row = 0; row < length; row += 2) {
          new ComplexNumber(a[column + row], a[column + row + 1])
              .addTimes(b, row / 2 * length, last[p], column, length);
        }
      }
    }
  }

  @Override
  public void backward(Coefficients coefficients, double[][] cotangent, double[] gradient) {
    Jobs.run(
        2,
        execution,
        gradient,
        (half, part) -> {
          Arrays.stream(cotangents[half]).forEach(block -> Arrays.fill(block, 0));
          for (int p = 0; p < cotangent.length; p++) {
            int[] pairs = weights.splits(p);
            for (int i = 0; i < pairs.length; i += 2) {
              pullBack(half, cotangent[p], pairs[i], pairs[i + 1]);
            }
          }
          halves[half].backward(stretches[half], cotangents[half], Objects.requireNonNull(part));
        });
  }

  /** The cotangent D of U_p gives B_q† D to A_r, and D A_r† to B_q. */
  private void pullBack(int half, double[] cotangent, int q, int r) {
    double[] a = ends[0][r];
    for (int column = 0; column < a.length; column += length) {
      for (int row = 0; row < length; row += 2) {
        if (half == 0) {
          ComplexNumber entry =
              ComplexNumber.inner(ends[1][q], row / 2 * length, cotangent, column, length);
          cotangents[0][r][column + row] += entry.re();
          cotangents[0][r][column + row + 1] += entry.im();
        } else {
          new ComplexNumber(a[column + row], -a[column + row + 1])
              .addTimes(cotangent, column, cotangents[1][q], row / 2 * length, length);
        }
      }
    }
  }
}
