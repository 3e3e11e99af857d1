package org.pulsewright.ui.dynamics;

import java.util.Arrays;
import java.util.List;
import org.pulsewright.analysis.BlochVector;
import org.pulsewright.analysis.Trajectory;
import org.pulsewright.model.Matrix;
import org.pulsewright.model.Problem;
import org.pulsewright.numerics.Work;
import org.pulsewright.ui.workspace.Shown;

/**
 * How one run moves the input state.
 *
 * @param chosen the path at the error clicked on the map; the nominal one where there is none
 * @param fan the paths under sampled errors; empty until they are ready
 * @param wanted where the target would leave each site
 */
public record Motion(
    Shown run,
    Trajectory nominal,
    Trajectory chosen,
    List<Trajectory> fan,
    List<BlochVector> wanted) {
  static final int FAN_SIZE = 16;

  /** Computes all but the fan. */
  static Motion of(Shown run, Matrix ket, double[] point, Work work) {
    Problem problem = run.problem();
    double[] zero = new double[point.length];
    Trajectory nominal = Trajectory.of(problem, run.pulse(), ket, zero, work);
    Trajectory chosen =
        Arrays.equals(point, zero)
            ? nominal
            : Trajectory.of(problem, run.pulse(), ket, point, work);
    return new Motion(run, nominal, chosen, List.of(), InputStates.wanted(problem, ket));
  }

  Motion withFan(Matrix ket, Work work) {
    List<Trajectory> paths = Trajectory.fan(run.problem(), run.pulse(), ket, FAN_SIZE, work);
    return new Motion(run, nominal, chosen, paths, wanted);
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
