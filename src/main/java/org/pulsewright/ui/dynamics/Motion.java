package org.pulsewright.ui.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.analysis.trajectory.BlochVector;
import org.pulsewright.analysis.trajectory.Trajectory;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.model.Problem;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.ui.workspace.Shown;

/**
 * How one run moves the input state.
 *
 * @param ket the input; several columns K for a mixed state K K†
 * @param point the error clicked on the map, as an ε per uncertainty; zeros for none
 * @param chosen the path at that error
 * @param fan the paths under sampled errors; empty until they are ready
 * @param wanted where the target would leave each site; empty where it names no such state
 */
public record Motion(
    Shown run,
    Matrix ket,
    List<Double> point,
    Trajectory nominal,
    Trajectory chosen,
    List<Trajectory> fan,
    List<BlochVector> wanted) {
  static final int FAN_SIZE = 16;

  /** Computes all but the fan. */
  static Motion of(Shown run, Matrix ket, double[] point, ExecutionContext execution) {
    Problem problem = run.problem();
    double[] zero = new double[point.length];
    Trajectory nominal = Trajectory.of(problem, run.pulse(), ket, zero, execution);
    Trajectory chosen =
        Arrays.equals(point, zero)
            ? nominal
            : Trajectory.of(problem, run.pulse(), ket, point, execution);
    List<Double> at = DoubleStream.of(point).boxed().toList();
    Problem calibrated = Evaluation.calibrated(problem, run.pulse(), execution.quiet());
    return new Motion(
        run, ket, at, nominal, chosen, List.of(), InputStates.wanted(calibrated, ket));
  }

  /** Whether {@link #of} would give the same paths for these. */
  boolean answers(Shown other, Matrix otherKet, double[] otherPoint) {
    return run.equals(other)
        && ket.equals(otherKet)
        && point.equals(DoubleStream.of(otherPoint).boxed().toList());
  }

  Motion withFan(ExecutionContext execution) {
    if (!fan.isEmpty()) {
      return this;
    }
    List<Trajectory> paths = Trajectory.fan(run.problem(), run.pulse(), ket, FAN_SIZE, execution);
    return new Motion(run, ket, point, nominal, chosen, paths, wanted);
  }

  /** The frame at a time, or the last for NaN. */
  int frameAt(double time) {
    return Double.isNaN(time) ? nominal.frames() - 1 : nominal.frameAt(time);
  }

  /** How far a site's fan lies from its nominal path at a time, or at the end for NaN. */
  public double spread(int site, double time) {
    return nominal.spread(fan, site, frameAt(time));
  }
}
