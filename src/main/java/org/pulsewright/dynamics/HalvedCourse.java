package org.pulsewright.dynamics;

import java.util.Arrays;
import java.util.Objects;
import org.pulsewright.model.Problem;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.numerics.Work;

/**
 * Runs both halves of a pulse at once, each from the identity, for a gate on qubits that is too
 * small to share out by kets. With A the first half and B the second, U_p = Σ_(q+r=p) B_q A_r.
 */
final class HalvedCourse implements Course {
  /** With fewer slices or kets, joining the halves would cost about what it saves. */
  private static final int LEAST_SLICES = 40;

  private static final int LEAST_KETS = 8;

  private final Score score;
  private final Work work;
  private final int length;
  private final int[] slices;
  private final Course[] halves = new Course[2];
  private final double[][][] ends = new double[2][][];
  private final double[][][] derivatives;
  private final double[][] last;

  HalvedCourse(Problem problem, Score score, double[] identity, int substeps, Work work) {
    this.score = score;
    this.work = work;
    length = 2 * problem.sites().dimension();
    TimeGrid grid = problem.grid();
    slices = new int[] {grid.slices() / 2, grid.slices() - grid.slices() / 2};
    Blocks blocks = new Blocks.Taylor(problem.uncertainties(), score.terms());
    for (int half = 0; half < 2; half++) {
      Problem part = problem.withGrid(new TimeGrid(grid.start(slices[half]), slices[half]));
      Generator generator = new Generator(part, Space.KETS);
      halves[half] =
          new BatchedCourse(generator, blocks, identity, substeps, Objective.within(work, 2), 2);
    }
    last = new double[blocks.count()][identity.length];
    derivatives = new double[2][blocks.count()][identity.length];
  }

  static boolean suits(Problem problem, int kets, Blocks blocks) {
    return kets == problem.sites().dimension()
        && kets == problem.target().kets()
        && kets >= LEAST_KETS
        && problem.grid().slices() >= LEAST_SLICES
        && BatchedCourse.batch(problem, kets, blocks) == kets;
  }

  @Override
  public double[][] forward(Drive drive, int round, boolean forGradient) {
    work.forEach(
        2,
        half -> {
          Drive own = drive.stretch(half * slices[0], slices[half]);
          ends[half] = halves[half].forward(own, round, forGradient);
        });
    work.forEach(last.length, this::join);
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
          Complex entry = new Complex(a[column + row], a[column + row + 1]);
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
        work,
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
          Complex entry = Complex.inner(ends[1][q], row / 2 * length, derivative, column, length);
          derivatives[0][r][column + row] += entry.re();
          derivatives[0][r][column + row + 1] += entry.im();
        } else {
          Complex entry = new Complex(a[column + row], -a[column + row + 1]);
          entry.addTimes(derivative, column, derivatives[1][q], row / 2 * length, length);
        }
      }
    }
  }
}
