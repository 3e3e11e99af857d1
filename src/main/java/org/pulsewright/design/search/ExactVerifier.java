package org.pulsewright.design.search;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.constraints.PulseParameterization;
import org.pulsewright.design.run.Stop;
import org.pulsewright.design.run.Verified;
import org.pulsewright.dynamics.cost.FidelityRange;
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

  private final PulseParameterization parameterization;
  private final ExecutionContext execution;

  /** J̃ is a truncated series and can pass 1, so pulses are ranked by what it stands for. */
  private final @Nullable Objective sampled;

  private final FidelityRange range;

  /** The goal or, without one that can be met, the value at which the bound is reached. */
  private final double enough;

  private Objectives exact;
  private @Nullable Verified best;
  private double bestMerit = Double.NEGATIVE_INFINITY;
  private double lastMerit;
  private double lastAttained;
  private boolean lastParted;
  private boolean everParted;

  /** The two values of a check, and its modelled time. */
  private record Objectives(
      Problem problem, Objective objective, Objective fidelity, double seconds) {
    static Objectives of(Problem problem, ExecutionContext execution) {
      RobustnessModel errors = Evaluation.errors(problem);
      RobustnessModel zero = RobustnessModel.Samples.nominal(problem);
      double first = exactSeconds(problem, errors);
      double seconds = first + (objectiveIsFidelity(problem) ? 0 : exactSeconds(problem, zero));
      return new Objectives(
          problem,
          Objective.exact(problem, errors, execution.part(0, first / seconds)),
          Objective.exact(problem, zero, execution.part(first / seconds, 1)),
          seconds);
    }
  }

  ExactVerifier(
      Problem problem, PulseParameterization parameterization, ExecutionContext execution) {
    this.parameterization = parameterization;
    this.execution = execution;
    exact = Objectives.of(problem, execution);
    range = FidelityRange.of(problem);
    enough =
        problem.settings().goal().stream()
            .filter(goal -> !range.excludes(goal))
            .findAny()
            .orElse(range.reachedAt());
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

  static double exactSeconds(Problem problem, RobustnessModel errors) {
    return new RunTimeModel(problem)
        .seconds(Objective.exactSpace(problem, errors), errors, Objective.EXACT);
  }

  /** The modelled time of a check. */
  double seconds() {
    return exact.seconds;
  }

  /** Returns the exact objective. */
  double check(Pulse pulse) {
    double[] amplitudes = pulse.toArray();
    double value = exact.objective.value(amplitudes);
    double penalty = parameterization.penalty(pulse);
    double standing = sampled == null ? value : guard(pulse, value);
    lastAttained = value;
    lastMerit = standing - penalty;
    if (best == null || lastMerit > bestMerit) {
      double fidelity =
          objectiveIsFidelity(exact.problem) ? value : exact.fidelity.value(amplitudes);
      Verified verified = new Verified(pulse, fidelity, value);
      lastAttained = attained(verified);
      lastMerit = (goalCoversFidelity() ? Math.min(standing, fidelity) : standing) - penalty;
      if (best == null || lastMerit > bestMerit) {
        best = verified;
        bestMerit = lastMerit;
      }
    }
    return value;
  }

  /** Whether the number of samples is the search's to choose. */
  boolean choosesSamples() {
    Settings settings = exact.problem.settings();
    return settings.objective() == Settings.Objective.SAMPLED
        && settings.isAutomatic(Settings.Choice.SAMPLES)
        && !exact.problem.errorCouplings().isEmpty();
  }

  OptionalInt chosenSamples() {
    return choosesSamples()
        ? OptionalInt.of(exact.problem.settings().samples())
        : OptionalInt.empty();
  }

  /**
   * Adds samples until others agree with them on this pulse, within a modelled time. The best pulse
   * is then checked again. Returns whether it added any.
   */
  boolean addSamplesFor(Pulse pulse, double seconds) {
    Problem enough = SampleCount.enoughFor(exact.problem, pulse, seconds, execution.quiet());
    if (enough.settings().samples() == exact.problem.settings().samples()) {
      return false;
    }
    Objectives more = Objectives.of(enough, execution);
    if (best != null) {
      double value = more.objective.value(best.pulse().toArray());
      best = new Verified(best.pulse(), best.fidelity(), value);
      bestMerit = attained(best) - parameterization.penalty(best.pulse());
    }
    exact = more;
    return true;
  }

  /** The objective as kets estimate it, without a splitting. */
  double onKets(Pulse pulse) {
    RobustnessModel errors = Evaluation.errors(exact.problem);
    return Objective.on(StateSpace.KETS, exact.problem, errors, Objective.EXACT, execution.quiet())
        .value(pulse.toArray());
  }

  /** Returns the sampled fidelity that a value of J̃ stands for, and notes whether they part. */
  double guard(Pulse pulse, double average) {
    double mean = Objects.requireNonNull(sampled).value(pulse.toArray());
    lastParted = average - mean > Math.max(LEAST_PARTING, HIDDEN_SHARE * (range.bound() - mean));
    everParted |= lastParted;
    return mean;
  }

  Optional<Verified> best() {
    return Optional.ofNullable(best);
  }

  FidelityRange range() {
    return range;
  }

  double enough() {
    return enough;
  }

  /** The goal or the bound, if the best pulse has reached it. */
  Optional<Stop> reached() {
    if (best == null) {
      return Optional.empty();
    }
    if (attained(best) >= exact.problem.settings().goal().orElse(Double.POSITIVE_INFINITY)) {
      return Optional.of(Stop.GOAL);
    }
    // The merit counts robustness and the power penalty, which may still gain at the bound.
    return Math.min(bestMerit, best.fidelity()) >= Math.max(enough, range.reachedAt())
        ? Optional.of(Stop.BOUND)
        : Optional.empty();
  }

  /** What the pulse last checked has to set against a goal. */
  double lastAttained() {
    return lastAttained;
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

  private double attained(Verified verified) {
    return goalCoversFidelity()
        ? Math.min(verified.objective(), verified.fidelity())
        : verified.objective();
  }

  /** A gate's objective may follow too few states to bound its fidelity. */
  private boolean goalCoversFidelity() {
    Settings settings = exact.problem.settings();
    return settings.goal().isPresent()
        && exact.problem.target().kets() > 1
        && settings.isAutomatic(Settings.Choice.GATE_STATES);
  }

  private static boolean objectiveIsFidelity(Problem problem) {
    boolean plainJ =
        problem.settings().objective() == Settings.Objective.SENSITIVITY
            && problem.settings().order() == 0;
    return problem.target().kets() == 1
        && problem.noises().isEmpty()
        && (plainJ || problem.uncertainties().isEmpty());
  }
}
