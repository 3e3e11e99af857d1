package org.pulsewright.dynamics.cost;

import java.util.List;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Settings;
import org.pulsewright.model.Sites;
import org.pulsewright.model.Target;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * The Hermitian matrices that an objective follows. With B_i the initial matrix and W_i the wanted
 * one, J = Σ weight_i · (tr(W_i ρ_0) − ½ Σ λ_p ‖ρ_p‖²). Each B_i is scaled to tr(B_i²) = 1.
 */
public interface TrackedStates {
  int count();

  double weight(int state);

  Matrix initial(int state);

  Matrix wanted(int state);

  /** The states that the problem's settings choose for J. */
  static TrackedStates of(Problem problem) {
    return of(problem, problem.settings().gateStates(), problem.settings().stateWeights(), false);
  }

  /** States whose weighted overlaps add up to the fidelity. */
  static TrackedStates forFidelity(Problem problem) {
    return of(problem, Settings.GateStates.ALL, List.of(), true);
  }

  private static TrackedStates of(
      Problem problem, Settings.GateStates kind, List<Double> weights, boolean forFidelity) {
    Sites sites = problem.sites();
    return problem
        .target()
        .match(
            new Target.Cases<TrackedStates>() {
              @Override
              public TrackedStates isometry(Target.Isometry target) {
                return new IsometryStates(
                    target.inputs(sites), target.outputs(sites), kind, weights, forFidelity);
              }

              @Override
              public TrackedStates expectation(Target.Expectation target) {
                Matrix rho = target.ensemble().times(target.ensemble().dagger());
                return new Single(rho.times(1 / rho.norm()), target.wanted().times(rho.norm()));
              }
            });
  }

  /** How many states a choice of {@code gate_states} gives, without making them. */
  static int count(Target target, Settings.GateStates kind) {
    return target instanceof Target.Isometry ? IsometryStates.count(target.kets(), kind) : 1;
  }

  /** One initial matrix and its wanted one. */
  record Single(Matrix start, Matrix end) implements TrackedStates {
    @Override
    public int count() {
      return 1;
    }

    @Override
    public double weight(int state) {
      return 1;
    }

    @Override
    public Matrix initial(int state) {
      return start;
    }

    @Override
    public Matrix wanted(int state) {
      return end;
    }
  }
}
