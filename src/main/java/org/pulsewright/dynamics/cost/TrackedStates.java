package org.pulsewright.dynamics.cost;

import java.util.List;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Settings;
import org.pulsewright.model.Target;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * The Hermitian matrices that J follows. With B_i the initial matrix and W_i the wanted one, J = Σ
 * weight_i · (tr(W_i ρ_0) − ½ Σ λ_p ‖ρ_p‖²). Each B_i has tr(B_i²) = 1, which is the division by
 * tr(ρ²) that mixed states need. Matrices are made on demand, as a gate may have thousands.
 */
public final class TrackedStates {
  private final Matrix inputs;
  private final Matrix outputs;
  private final Settings.GateStates kind;
  private final List<Double> weights;
  private final boolean countsKept;

  private TrackedStates(
      Problem problem, Settings.GateStates kind, List<Double> weights, boolean countsKept) {
    this.countsKept = countsKept;
    this.inputs = problem.target().inputs(problem.sites());
    this.outputs = ((Target.Isometry) problem.target()).outputs(problem.sites());
    this.kind = kind;
    this.weights = weights;
  }

  /** The states that the problem's settings choose. A state target has just the one. */
  public static TrackedStates of(Problem problem) {
    Settings settings = problem.settings();
    return problem.target().kets() == 1 || settings.gateStates() == Settings.GateStates.ALL
        ? all(problem)
        : new TrackedStates(problem, settings.gateStates(), settings.stateWeights(), false);
  }

  /**
   * An orthonormal Hermitian basis of the k×k matrices on the target's k kets, which gives the same
   * J as the matrix units. The first k are the projectors on those kets.
   */
  public static TrackedStates all(Problem problem) {
    return new TrackedStates(problem, Settings.GateStates.ALL, List.of(), false);
  }

  /**
   * States whose weighted overlaps add up to the fidelity: F = (Σ tr(W_i ρ_i) + kept) / (k² + k),
   * where kept is the population that the k projectors leave within the target's kets.
   */
  public static TrackedStates forFidelity(Problem problem) {
    return new TrackedStates(problem, Settings.GateStates.ALL, List.of(), true);
  }

  public int count() {
    return count(inputs.columns(), kind);
  }

  public static int count(int k, Settings.GateStates kind) {
    return switch (k == 1 ? Settings.GateStates.ALL : kind) {
      case ALL -> k * k;
      case D_PLUS_ONE -> k + 1;
      case THREE -> 3;
    };
  }

  public double weight(int state) {
    if (countsKept) {
      return 1.0 / (count() + inputs.columns());
    }
    return weights.isEmpty() ? 1.0 / count() : weights.get(state);
  }

  public Matrix initial(int state) {
    return between(inputs, state);
  }

  public Matrix wanted(int state) {
    Matrix wanted = between(outputs, state);
    return countsKept && state < inputs.columns() ? wanted.plus(projector(outputs)) : wanted;
  }

  private Matrix between(Matrix kets, int state) {
    int k = kets.columns();
    if (kind == Settings.GateStates.THREE && state != 1) {
      double[] diagonal = new double[2 * k * k];
      for (int i = 0; i < k; i++) {
        diagonal[2 * i * (k + 1)] = state == 0 ? k - i : 1;
      }
      Matrix mixed = Matrix.of(k, k, diagonal);
      return kets.times(mixed.times(1 / mixed.norm())).times(kets.dagger());
    }
    if (kind != Settings.GateStates.THREE && state < k) {
      return projector(kets.columns(state, state + 1));
    }
    if (kind != Settings.GateStates.ALL) {
      Matrix sum = Matrix.zero(kets.rows(), 1);
      for (int i = 0; i < k; i++) {
        sum = sum.plus(kets.columns(i, i + 1));
      }
      return projector(sum.times(1 / Math.sqrt(k)));
    }
    int row = (state - k) % k;
    int column = (row + state / k) % k;
    Matrix unit = kets.columns(row, row + 1).times(kets.columns(column, column + 1).dagger());
    Matrix half = row < column ? unit.times(Math.sqrt(0.5)) : unit.times(0, Math.sqrt(0.5));
    return half.plus(half.dagger());
  }

  private static Matrix projector(Matrix ket) {
    return ket.times(ket.dagger());
  }
}
