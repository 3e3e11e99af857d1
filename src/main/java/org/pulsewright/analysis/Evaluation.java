package org.pulsewright.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.cost.FidelityRange;
import org.pulsewright.dynamics.objective.Objective;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.dynamics.robustness.TaylorWeights;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Settings;
import org.pulsewright.model.Target;
import org.pulsewright.numerics.linalg.Matrix;

/** The exact values of a pulse. */
public final class Evaluation {
  private Evaluation() {}

  /** The state fidelity or average gate fidelity with every uncertainty at zero. */
  public static double fidelity(Problem problem, Pulse pulse, ExecutionContext execution) {
    return fidelities(problem, pulse, new double[1][problem.uncertainties().size()], execution)[0];
  }

  /**
   * The fidelity at each point, as {@link RobustnessModel.Samples} defines one. Without jumps, as
   * for {@link Problem#closed}, this runs on kets and is far cheaper.
   */
  public static double[] fidelities(
      Problem problem, Pulse pulse, double[][] points, ExecutionContext execution) {
    if (points.length == 0) {
      return new double[0];
    }
    RobustnessModel errors = new RobustnessModel.Samples(List.of(points));
    return Objective.exact(problem, errors, execution).each(pulse.toArray());
  }

  /**
   * The free phases that are best with every error at zero, in radians; none without {@code
   * free_phases}.
   */
  public static double[] phases(Problem problem, Pulse pulse, ExecutionContext execution) {
    return Objective.bestPhases(problem, pulse, execution);
  }

  /** The problem with its free phases fixed at their {@link #phases} for this pulse. */
  public static Problem calibrated(Problem problem, Pulse pulse, ExecutionContext execution) {
    if (problem.target() instanceof Target.Subspace target && target.freePhases().isPresent()) {
      Matrix wanted =
          target.freePhases().get().apply(target.becomes(), phases(problem, pulse, execution));
      return problem.withTarget(new Target.Subspace(target.basis(), wanted, Optional.empty()));
    }
    return problem;
  }

  /** The target, where it is the user's observable. */
  public static Optional<Target.Expectation> observable(Problem problem) {
    return problem.target() instanceof Target.Expectation target && !target.ofState()
        ? Optional.of(target)
        : Optional.empty();
  }

  /** The fidelity that no pulse can pass, for a mixed start that no decoherence can help. */
  public static OptionalDouble fidelityBound(Problem problem) {
    return FidelityRange.ofMixedStart(problem).stream().mapToDouble(FidelityRange::bound).findAny();
  }

  /** ⟨O⟩ at a point, where the target is the user's observable. */
  public static OptionalDouble expectation(
      Problem problem, Pulse pulse, double[] point, ExecutionContext execution) {
    Target.Expectation target = observable(problem).orElse(null);
    if (target == null) {
      return OptionalDouble.empty();
    }
    // With the eigenvalues taken as 0 and 1 the fidelity is ⟨O⟩ itself, also where the trace falls.
    Problem unscaled =
        problem.withTarget(
            new Target.Expectation(target.ensemble(), target.observable(), 0, 1, false));
    return OptionalDouble.of(fidelities(unscaled, pulse, new double[][] {point}, execution)[0]);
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
