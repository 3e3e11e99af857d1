package org.pulsewright.design;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.dynamics.Effort;
import org.pulsewright.dynamics.Errors;
import org.pulsewright.dynamics.Objective;
import org.pulsewright.dynamics.Space;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Settings;
import org.pulsewright.numerics.Work;

/** Checks pulses by the exact dynamics, and keeps the best. */
final class Judge {
  /** J̃ has parted from the sampled fidelity when it hides this share of the error. */
  private static final double HIDDEN_SHARE = 0.5;

  private static final double LEAST_PARTING = 1e-4;

  private final Problem problem;
  private final Waveform waveform;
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

  Judge(Problem problem, Waveform waveform, Work work) {
    this.problem = problem;
    this.waveform = waveform;
    Errors errors = Evaluation.errors(problem);
    Errors zero = new Errors.Samples(List.of(new double[problem.uncertainties().size()]));
    Effort effort = new Effort(problem);
    double first = effort.seconds(Objective.exactSpace(problem, errors), errors, Objective.EXACT);
    seconds = first + effort.seconds(Objective.exactSpace(problem, zero), zero, Objective.EXACT);
    objective = Objective.exact(problem, errors, work.part(0, first / seconds));
    nominal = Objective.exact(problem, zero, work.part(first / seconds, 1));
    sampled =
        problem.settings().objective() == Settings.Objective.AVERAGE
            ? Objective.on(
                Space.KETS, problem, Evaluation.samples(problem), Objective.EXACT, work.quiet())
            : null;
  }

  /** The {@link Effort} of a check. */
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
