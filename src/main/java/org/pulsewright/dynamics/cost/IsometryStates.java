package org.pulsewright.dynamics.cost;

import java.util.List;
import org.pulsewright.model.Settings;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * The Hermitian matrices on the span of an isometry's k kets, made on demand: there may be
 * thousands.
 */
final class IsometryStates implements TrackedStates {
  private final Matrix inputs;
  private final Matrix outputs;
  private final Settings.GateStates kind;
  private final List<Double> weights;
  private final boolean forFidelity;

  /**
   * @param kind for {@code all}, an orthonormal Hermitian basis, which gives the same J as the
   *     matrix units. Its first k are the projectors on the kets
   * @param weights empty for equal ones
   * @param forFidelity whether the overlaps of {@code all} should add up to the fidelity (Σ tr(W_i
   *     ρ_i) + kept) / (k² + k), where kept is the population that the k projectors leave in the
   *     span of the outputs
   */
  IsometryStates(
      Matrix inputs,
      Matrix outputs,
      Settings.GateStates kind,
      List<Double> weights,
      boolean forFidelity) {
    this.inputs = inputs;
    this.outputs = outputs;
    this.kind = inputs.columns() == 1 ? Settings.GateStates.ALL : kind;
    this.weights = weights;
    this.forFidelity = forFidelity;
  }

  @Override
  public int count() {
    return count(inputs.columns(), kind);
  }

  static int count(int k, Settings.GateStates kind) {
    return switch (k == 1 ? Settings.GateStates.ALL : kind) {
      case ALL -> k * k;
      case D_PLUS_ONE -> k + 1;
      case THREE -> 3;
    };
  }

  @Override
  public double weight(int state) {
    if (forFidelity) {
      return 1.0 / (count() + inputs.columns());
    }
    return weights.isEmpty() ? 1.0 / count() : weights.get(state);
  }

  @Override
  public Matrix initial(int state) {
    return between(inputs, state);
  }

  @Override
  public Matrix wanted(int state) {
    Matrix wanted = between(outputs, state);
    return forFidelity && state < inputs.columns() ? wanted.plus(projector(outputs)) : wanted;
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
