package org.pulsewright.analysis.trajectory;

import java.util.List;
import java.util.Optional;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.objective.Evolution;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Sites;
import org.pulsewright.model.Target;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * The gate that a pulse achieves on the target's basis, without decoherence, beside the target.
 * Where population leaks, the achieved matrix is not unitary. An encoding, whose wanted kets leave
 * the basis, has its rows in those kets, so that its target is the identity.
 *
 * @param target with its free phases as they are calibrated for the pulse
 * @param achieved with the global phase that brings it nearest to the target
 * @param rows a name for each row's ket, as {@code columns} has for each column's
 */
public record GateComparison(
    Matrix target, Matrix achieved, List<String> rows, List<String> columns) {
  private static final double ROUND_OFF = 1e-9;

  /** Compares at a point, which is one ε per uncertainty. Empty unless the target is a gate. */
  public static Optional<GateComparison> of(
      Problem problem, Pulse pulse, double[] point, ExecutionContext execution) {
    if (!isGate(problem.target())
        || !(Evaluation.calibrated(problem, pulse, execution).target()
            instanceof Target.Isometry gate)) {
      return Optional.empty();
    }
    Sites sites = problem.sites();
    Matrix inputs = gate.inputs(sites);
    Matrix outputs = gate.outputs(sites);
    boolean encodes = inputs.dagger().times(outputs).norm() < (1 - ROUND_OFF) * outputs.norm();
    Matrix rows = encodes ? outputs : inputs;
    Matrix wanted = rows.dagger().times(outputs);
    Matrix block =
        rows.dagger().times(Evolution.kets(problem.closed(), pulse, inputs, point, execution));
    Matrix overlap = wanted.dagger().times(block);
    double phase = Math.atan2(overlap.times(0, -1).trace(), overlap.trace());
    return Optional.of(
        new GateComparison(
            wanted,
            block.times(Math.cos(phase), -Math.sin(phase)),
            KetNames.of(rows, sites),
            KetNames.of(inputs, sites)));
  }

  /** Whether a target maps several kets, so that it has a matrix and a choice of inputs. */
  public static boolean isGate(Target target) {
    return target instanceof Target.Isometry && target.kets() > 1;
  }

  /** The process error 1 − |tr(target† achieved)|²/d². */
  public double processError() {
    double overlap = target.dagger().times(achieved).trace() / target.rows();
    return Math.max(0, 1 - overlap * overlap);
  }
}
