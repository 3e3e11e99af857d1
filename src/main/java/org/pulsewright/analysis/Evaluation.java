package org.pulsewright.analysis;

import java.util.List;
import org.pulsewright.dynamics.Errors;
import org.pulsewright.dynamics.Objective;
import org.pulsewright.dynamics.Score;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Settings;
import org.pulsewright.numerics.Work;

/** The exact values of a pulse. */
public final class Evaluation {
  private Evaluation() {}

  /** The state fidelity or average gate fidelity with every uncertainty at zero. */
  public static double fidelity(Problem problem, Pulse pulse, Work work) {
    return fidelities(problem, pulse, new double[1][problem.uncertainties().size()], work)[0];
  }

  /**
   * The fidelity at each point, a point being one ε per uncertainty. Without decoherence, as for
   * {@link Problem#closed}, this runs on kets and is far cheaper.
   */
  public static double[] fidelities(Problem problem, Pulse pulse, double[][] points, Work work) {
    if (points.length == 0) {
      return new double[0];
    }
    Errors errors = new Errors.Samples(List.of(points));
    return Objective.exact(problem, errors, work).each(pulse.toArray());
  }

  /** The objective that the problem's settings choose. */
  public static double objective(Problem problem, Pulse pulse, Work work) {
    return Objective.exact(problem, errors(problem), work).value(pulse.toArray());
  }

  /** How that objective looks at the uncertainties. */
  public static Errors errors(Problem problem) {
    return problem.settings().objective() == Settings.Objective.SAMPLED
        ? samples(problem)
        : new Errors.Expansion(Score.of(problem));
  }

  /** The errors that the sampled objective averages over. */
  public static Errors samples(Problem problem) {
    return new Errors.Samples(List.of(BalancedErrors.of(problem, problem.settings().samples())));
  }
}
