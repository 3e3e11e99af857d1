package org.pulsewright.design.search;

import org.pulsewright.analysis.Evaluation;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.objective.Objective;
import org.pulsewright.dynamics.objective.RunTimeModel;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;

/** Finds how many samples the reported objective needs, so that many more would agree with it. */
final class SampleCount {
  /** Two means agree when their errors differ by less than this share, or by round-off. */
  private static final double AGREEMENT = 0.04;

  private static final double ROUND_OFF = 1e-10;
  private static final int MOST_REFERENCE_SAMPLES = 4096;

  private SampleCount() {}

  /**
   * The problem with its samples doubled as often as needed. The comparison runs on kets.
   *
   * @param seconds the modelled time allowed to the comparison, and to a check with the result
   */
  static Problem enoughFor(
      Problem problem, Pulse pulse, double seconds, ExecutionContext execution) {
    int count = problem.settings().samples();
    RobustnessModel errors = Evaluation.samples(problem);
    double onKets = new RunTimeModel(problem).seconds(StateSpace.KETS, errors, Objective.EXACT);
    double most = count * seconds / ExactVerifier.exactSeconds(problem, errors);
    int reference = (int) Math.min(MOST_REFERENCE_SAMPLES, count * seconds / onKets);
    most = Math.min(most, reference / 2.0);
    if (2 * count > most) {
      return problem;
    }
    double error = error(withSamples(problem, reference), pulse, execution);
    while (2 * count <= most
        && Math.abs(error(withSamples(problem, count), pulse, execution) - error)
            > AGREEMENT * error + ROUND_OFF) {
      count *= 2;
    }
    return withSamples(problem, count);
  }

  private static Problem withSamples(Problem problem, int count) {
    return problem.withSettings(problem.settings().withSamples(count));
  }

  private static double error(Problem problem, Pulse pulse, ExecutionContext execution) {
    RobustnessModel errors = Evaluation.samples(problem);
    return 1
        - Objective.on(StateSpace.KETS, problem, errors, Objective.EXACT, execution)
            .value(pulse.toArray());
  }
}
