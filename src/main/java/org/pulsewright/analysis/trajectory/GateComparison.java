package org.pulsewright.analysis.trajectory;

import java.util.Optional;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.objective.Evolution;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Target;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * The gate that a pulse achieves on levels 0 and 1, decoherence left out, beside its target. Where
 * population leaks, the achieved matrix is not unitary.
 *
 * @param achieved with the global phase that brings it nearest to the target
 */
public record GateComparison(Matrix target, Matrix achieved) {
  /** Compares at a point, which is one ε per uncertainty. Empty for a state target. */
  public static Optional<GateComparison> of(
      Problem problem, Pulse pulse, double[] point, ExecutionContext execution) {
    if (!(problem.target() instanceof Target.Gate gate)) {
      return Optional.empty();
    }
    Matrix inputs = gate.inputs(problem.sites());
    Matrix block = inputs.dagger().times(Evolution.kets(problem, pulse, inputs, point, execution));
    Matrix overlap = gate.unitary().dagger().times(block);
    double phase = Math.atan2(overlap.times(0, -1).trace(), overlap.trace());
    return Optional.of(
        new GateComparison(gate.unitary(), block.times(Math.cos(phase), -Math.sin(phase))));
  }

  /** The process error 1 − |tr(target† achieved)|²/d². */
  public double processError() {
    double overlap = target.dagger().times(achieved).trace() / target.rows();
    return Math.max(0, 1 - overlap * overlap);
  }
}
