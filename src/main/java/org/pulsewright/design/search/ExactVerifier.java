package org.pulsewright.design.search;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.constraints.PulseParameterization;
import org.pulsewright.design.run.Verified;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.objective.Objective;
import org.pulsewright.dynamics.objective.RunTimeModel;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Settings;

/** Checks pulses by the exact dynamics, and keeps the best. */
final class ExactVerifier {
  /** J̃ has parted from the sampled fidelity when it hides this share of the error. */
  private static final double HIDDEN_SHARE = 0.5;

  private static final double LEAST_PARTING = 1e-4;

  private final Problem problem;
  private final PulseParameterization waveform;
  private final Objective objective;
  private final Objective nominal;
  private final double seconds;

  /** J̃ is a truncated series and can pass 1, so pulses are ranked by what it stands for. */
  private final @Nullable Objective sampled;

  private @Nullable Verified best;
  private double bestMerit = Double.NEGATIVE_INFINITY;
  private double lastMerit;
  private boolean lastParted;
  private boolean everParted;

  ExactVerifier(Problem problem, PulseParameterization waveform, ExecutionContext execution) {
    this.problem = problem;
    this.waveform = waveform;
    RobustnessModel errors = Evaluation.errors(problem);
    RobustnessModel zero =
        new RobustnessModel.Samples(List.of(new double[problem.uncertainties().size()]));
    RunTimeModel effort = new RunTimeModel(problem);
    double first = effort.seconds(Objective.exactSpace(problem, errors), errors, Objective.EXACT);
    seconds = first + effort.seconds(Objective.exactSpace(problem, zero), zero, Objective.EXACT);
    objective = Objective.exact(problem, errors, execution.part(0, first / seconds));
    nominal = Objective.exact(problem, zero, execution.part(first / seconds, 1));
    sampled =
        problem.settings().objective() == Settings.Objective.AVERAGE
            ? Objective.on(
                StateSpace.KETS,
                problem,
                Evaluation.samples(problem),
                Objective.EXACT,
                execution.quiet())
            : null;
  }

  /** The {@link RunTimeModel} of a check. */
  double seconds() {
    return seconds;
  }

  /** Returns the exact objective. */
  double check(Pulse pulse) {
    double[] amplitudes = pulse.toArray();
    double value = objective.value(amplitudes);
    double standing = sampled == null ? value : guard(pulse, value);
    lastMerit = standing - waveform.penalty(pulse);
    if (best == null || lastMerit > bestMerit) {
      best = new Verified(pulse, isFidelity() ? value : nominal.value(amplitudes), value);
      bestMerit = lastMerit;
    }
    return value;
  }

  /** Returns the sampled fidelity that a value of J̃ stands for, and notes whether they part. */
  double guard(Pulse pulse, double average) {
    double mean = Objects.requireNonNull(sampled).value(pulse.toArray());
    lastParted = average - mean > Math.max(LEAST_PARTING, HIDDEN_SHARE * (1 - mean));
    everParted |= lastParted;
    return mean;
  }

  Optional<Verified> best() {
    return Optional.ofNullable(best);
  }

  /** Whether the pulse last checked has a J̃ that is too good to be true, and is not the best. */
  boolean ranAway() {
    return lastParted && lastMerit < bestMerit;
  }

  /** Whether J̃ was too good to be true when last looked at. */
  boolean parted() {
    return lastParted;
  }

  boolean everParted() {
    return everParted;
  }

  private boolean isFidelity() {
    boolean plainJ =
        problem.settings().objective() == Settings.Objective.SENSITIVITY
            && problem.settings().order() == 0;
    return problem.target().kets() == 1 && (plainJ || problem.uncertainties().isEmpty());
  }
}
