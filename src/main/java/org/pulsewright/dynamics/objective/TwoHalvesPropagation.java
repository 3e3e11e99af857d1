package org.pulsewright.dynamics.objective;

import java.util.Arrays;
import java.util.Objects;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.cost.ComplexNumber;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.generator.Generator;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.robustness.Blocks;
import org.pulsewright.dynamics.robustness.TaylorWeights;
import org.pulsewright.model.Problem;
import org.pulsewright.model.TimeGrid;

/**
 * Runs both halves of a pulse at once, each from the identity, for a gate on qubits that is too
 * small to share out by kets. With A the first half and B the second, U_p = Σ_(q+r=p) B_q A_r.
 */
final class TwoHalvesPropagation implements KetPropagation {
  /** With fewer slices or kets, joining the halves would cost about what it saves. */
  private static final int LEAST_SLICES = 40;

  private static final int LEAST_KETS = 8;

  private final TaylorWeights score;
  private final ExecutionContext execution;
  private final int length;
  private final int[] slices;
  private final KetPropagation[] halves = new KetPropagation[2];
  private final double[][][] ends = new double[2][][];
  private final double[][][] derivatives;
  private final double[][] last;

  TwoHalvesPropagation(
      Problem problem,
      TaylorWeights score,
      double[] identity,
      int substeps,
      ExecutionContext execution) {
    this.score = score;
    this.execution = execution;
    length = 2 * problem.sites().dimension();
    TimeGrid grid = problem.grid();
    slices = new int[] {grid.slices() / 2, grid.slices() - grid.slices() / 2};
    Blocks blocks = new Blocks.Taylor(problem.uncertainties(), score.terms());
    for (int half = 0; half < 2; half++) {
      Problem part = problem.withGrid(new TimeGrid(grid.start(slices[half]), slices[half]));
      Generator generator = new Generator(part, StateSpace.KETS);
      halves[half] =
          new BatchedPropagation(
              generator, blocks, identity, substeps, Objective.within(execution, 2), 2);
    }
    last = new double[blocks.count()][identity.length];
    derivatives = new double[2][blocks.count()][identity.length];
  }

  static boolean suits(Problem problem, int kets, Blocks blocks) {
    return kets == problem.sites().dimension()
        && kets == problem.target().kets()
        && kets >= LEAST_KETS
        && problem.grid().slices() >= LEAST_SLICES
        && BatchedPropagation.batch(problem, kets, blocks) == kets;
  }

  @Override
  public double[][] forward(Coefficients coefficients, int round, boolean forGradient) {
    execution.forEach(
        2,
        half -> {
          Coefficients own = coefficients.stretch(half * slices[0], slices[half]);
          ends[half] = halves[half].forward(own, round, forGradient);
        });
    execution.forEach(last.length, this::join);
    return last;
  }

  private void join(int p) {
    Arrays.fill(last[p], 0);
    int[] pairs = score.splits(p);
    for (int i = 0; i < pairs.length; i += 2) {
      double[] b = ends[1][pairs[i]];
      double[] a = ends[0][pairs[i + 1]];
      for (int column = 0; column < a.length; column += length) {
        for (int row = 0; row < length; row += 2) {
          ComplexNumber entry = new ComplexNumber(a[column + row], a[column + row + 1]);
          entry.addTimes(b, row / 2 * length, last[p], column, length);
        }
      }
    }
  }

  @Override
  public double loss() {
    return 0;
  }

  @Override
  public void backward(double[][] derivative, double[] gradient) {
    Objective.share(
        2,
        execution,
        gradient,
        (half, part) -> {
          Arrays.stream(derivatives[half]).forEach(block -> Arrays.fill(block, 0));
          for (int p = 0; p < derivative.length; p++) {
            int[] pairs = score.splits(p);
            for (int i = 0; i < pairs.length; i += 2) {
              pullBack(half, derivative[p], pairs[i], pairs[i + 1]);
            }
          }
          halves[half].backward(derivatives[half], Objects.requireNonNull(part));
        });
  }

  /** The derivative D by U_p gives B_q† D to A_r, and D A_r† to B_q. */
  private void pullBack(int half, double[] derivative, int q, int r) {
    double[] a = ends[0][r];
    for (int column = 0; column < a.length; column += length) {
      for (int row = 0; row < length; row += 2) {
        if (half == 0) {
          ComplexNumber entry =
              ComplexNumber.inner(ends[1][q], row / 2 * length, derivative, column, length);
          derivatives[0][r][column + row] += entry.re();
          derivatives[0][r][column + row + 1] += entry.im();
        } else {
          ComplexNumber entry = new ComplexNumber(a[column + row], -a[column + row + 1]);
          entry.addTimes(derivative, column, derivatives[1][q], row / 2 * length, length);
        }
      }
    }
  }
}
