package org.pulsewright.dynamics.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.model.Problem;
import org.pulsewright.numerics.linalg.Eigensystem;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.numerics.linalg.MatrixExponential;

/**
 * The middle of a split step as one matrix: U = U_1 … U_Q U_eff U_Q … U_1. Each U_q is half a step
 * of a group of commuting controls, which are diagonalised once, so it is a row of phases in its
 * own basis. The second half takes the groups in reverse; in one order the step is only first
 * order.
 */
final class ControlGroups {
  private static final double COMMUTING = 1e-13;

  private final double halfStep;
  private final List<List<Integer>> groups = new ArrayList<>();

  /** The eigenvalues of each control, in the basis of its group. */
  private final double[][] levels;

  /** R_q† R_q−1: from the basis of one group, or the standard one, into that of the next. */
  private final List<SquareMatrix> into = new ArrayList<>();

  private final List<SquareMatrix> back = new ArrayList<>();

  /** U_eff in the basis of the last group. */
  private final SquareMatrix drift;

  ControlGroups(AugmentedSystem system, ExecutionContext execution) {
    Problem problem = system.problem();
    halfStep = problem.grid().step() / 2;
    List<Matrix> operators =
        problem.controls().stream().map(c -> c.operator().dense(problem.sites())).toList();
    for (int control = 0; control < operators.size(); control++) {
      execution.checkCancelled();
      groupFor(system, operators, control).add(control);
    }
    levels = new double[operators.size()][problem.sites().dimension()];
    SquareMatrix[] scratch = system.matrices(2);
    Matrix basis = Matrix.identity(scratch[0].size());
    for (List<Integer> group : groups) {
      execution.checkCancelled();
      Matrix next = commonBasis(group.stream().map(operators::get).toList());
      Matrix change = next.dagger().times(basis);
      into.add(SquareMatrix.of(change));
      back.add(SquareMatrix.of(change.dagger()));
      basis = next;
      for (int control : group) {
        SquareMatrix diagonal = SquareMatrix.of(operators.get(control));
        diagonal.conjugateBy(SquareMatrix.of(basis.dagger()), scratch);
        Arrays.setAll(levels[control], a -> diagonal.row(a)[2 * a]);
      }
    }
    execution.checkCancelled();
    Matrix effective = MatrixExponential.of(system.effectiveDrift().times(0, -2 * halfStep));
    drift = SquareMatrix.of(basis.dagger().times(effective).times(basis));
  }

  /** Writes U for the amplitudes of a slice. */
  void multiply(double[] u, SquareMatrix product, SquareMatrix scratch) {
    double[][] phases = new double[groups.size()][];
    Arrays.setAll(phases, group -> phases(group, u, -1));
    product.set(into.get(0));
    for (int group = 0; group < groups.size(); group++) {
      product.scaleRows(phases[group]);
      product.leftMultiply(group + 1 < groups.size() ? into.get(group + 1) : drift, scratch);
    }
    for (int group = groups.size() - 1; group >= 0; group--) {
      product.scaleRows(phases[group]);
      product.leftMultiply(back.get(group), scratch);
    }
  }

  /**
   * Adds 2 Re tr(∂U/∂u_c · G) to each slope. For a factor in the first half, that is (Δt/2)·2 Im
   * tr(H_c · GU), with GU carried forward to it. For one in the second half, UG is carried back.
   */
  void addSlopes(
      double[] u,
      SquareMatrix product,
      SquareMatrix weight,
      double[] slopes,
      SquareMatrix[] scratch) {
    SquareMatrix carried = scratch[2];
    for (int sign = -1; sign <= 1; sign += 2) {
      scratch[0].setProduct(sign < 0 ? weight : product, sign < 0 ? product : weight);
      carried.setTwiceImaginaryPart(scratch[0]);
      for (int group = 0; group < groups.size(); group++) {
        scratch[3].set(into.get(group));
        scratch[3].scaleRows(phases(group, u, sign));
        carried.conjugateBy(scratch[3], scratch);
        for (int control : groups.get(group)) {
          for (int a = 0; a < carried.size(); a++) {
            slopes[control] += halfStep * levels[control][a] * carried.row(a)[2 * a];
          }
        }
      }
    }
  }

  /** The diagonal of exp(sign·i Σ u_c H_c Δt/2) over a group. */
  private double[] phases(int group, double[] u, int sign) {
    double[] phases = new double[2 * drift.size()];
    for (int a = 0; a < drift.size(); a++) {
      double angle = 0;
      for (int control : groups.get(group)) {
        angle += sign * halfStep * u[control] * levels[control][a];
      }
      phases[2 * a] = Math.cos(angle);
      phases[2 * a + 1] = Math.sin(angle);
    }
    return phases;
  }

  /** The first group with all of which a control commutes, or a new one. */
  private List<Integer> groupFor(AugmentedSystem system, List<Matrix> operators, int control) {
    SquareMatrix own = SquareMatrix.of(operators.get(control));
    for (List<Integer> group : groups) {
      if (group.stream().allMatch(other -> commute(system.controls().get(other), own))) {
        return group;
      }
    }
    List<Integer> group = new ArrayList<>();
    groups.add(group);
    return group;
  }

  /** Hermitian matrices commute if their product is Hermitian. */
  private static boolean commute(SparseOperator first, SquareMatrix second) {
    SquareMatrix product = new SquareMatrix(second.size());
    first.addProduct(1, 0, second, product);
    SquareMatrix commutator = new SquareMatrix(second.size());
    commutator.setTwiceImaginaryPart(product);
    return Math.sqrt(commutator.dot(commutator)) <= COMMUTING * Math.sqrt(product.dot(product));
  }

  /** A generic mixture of commuting matrices has no eigenvectors but those that they share. */
  private static Matrix commonBasis(List<Matrix> commuting) {
    SplittableRandom generic = new SplittableRandom(1);
    Matrix mixture = commuting.get(0).times(0);
    for (Matrix matrix : commuting) {
      if (matrix.norm() > 0) {
        mixture = mixture.plus(matrix.times(generic.nextDouble(1, 2) / matrix.norm()));
      }
    }
    return Eigensystem.of(mixture).vectors();
  }
}
