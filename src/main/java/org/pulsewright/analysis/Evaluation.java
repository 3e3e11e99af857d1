package org.pulsewright.analysis;

import java.util.List;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.objective.Objective;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.dynamics.robustness.TaylorWeights;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Settings;

/** The exact values of a pulse. */
public final class Evaluation {
  private Evaluation() {}

  /** The state fidelity or average gate fidelity with every uncertainty at zero. */
  public static double fidelity(Problem problem, Pulse pulse, ExecutionContext execution) {
    return fidelities(problem, pulse, new double[1][problem.uncertainties().size()], execution)[0];
  }

  /**
   * The fidelity at each point, a point being one ε per uncertainty. Without decoherence, as for
   * {@link Problem#closed}, this runs on kets and is far cheaper.
   */
  public static double[] fidelities(
      Problem problem, Pulse pulse, double[][] points, ExecutionContext execution) {
    if (points.length == 0) {
      return new double[0];
    }
    RobustnessModel errors = new RobustnessModel.Samples(List.of(points));
    return Objective.exact(problem, errors, execution).each(pulse.toArray());
  }

  /** The objective that the problem's settings choose. */
  public static double objective(Problem problem, Pulse pulse, ExecutionContext execution) {
    return Objective.exact(problem, errors(problem), execution).value(pulse.toArray());
  }

  /** How that objective looks at the uncertainties. */
  public static RobustnessModel errors(Problem problem) {
    return problem.settings().objective() == Settings.Objective.SAMPLED
        ? samples(problem)
        : new RobustnessModel.Expansion(TaylorWeights.of(problem));
  }

  /** The errors that the sampled objective averages over. */
  public static RobustnessModel samples(Problem problem) {
    return new RobustnessModel.Samples(
        List.of(BalancedErrors.of(problem, problem.settings().samples())));
  }
}
