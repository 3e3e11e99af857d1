package org.pulsewright.dynamics.objective;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.cost.TrackedStates;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.model.FreePhases;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Settings;
import org.pulsewright.model.Target;

/**
 * A figure of merit of a pulse, to be maximised. Amplitudes are in the order of {@link
 * Pulse#toArray}. Results do not depend on the number of threads. One thread at a time may call it.
 */
public abstract sealed class Objective
    permits AdaptiveObjective,
        FixedTargetObjective,
        FreePhaseObjective,
        NoisePenalisedObjective,
        NominalSurvivalObjective {
  /** In place of a number of sub-steps: the exact propagator. */
  public static final int EXACT = 0;

  private static final double ROUND_OFF = 1e-11;

  /**
   * J or J̃ for an expansion, or the mean fidelity over samples.
   *
   * @param space kets are far cheaper, and only estimate the jumps; see {@link #ketsSuffice}
   * @param substeps in each slice, of the Trotter splitting or, for a modulated problem, of the
   *     Magnus method; or {@link #EXACT}
   */
  public static Objective on(
      StateSpace space,
      Problem problem,
      RobustnessModel robustness,
      int substeps,
      ExecutionContext execution) {
    if (space == StateSpace.KETS
        && Batching.survivalDependsOnPath(problem)
        && Batching.usesLanes(problem, robustness.terms(problem), robustness, substeps)) {
      return new NominalSurvivalObjective(problem, robustness, substeps, execution);
    }
    Objective objective =
        unpenalised(space, problem, robustness, Stepping.of(problem, substeps), execution);
    return penalisesNoise(problem, robustness)
        ? NoisePenalisedObjective.forSearch(objective, problem, substeps, execution)
        : objective;
  }

  /** The exact objective, as it is reported, in the cheapest space that gives it. */
  public static Objective exact(
      Problem problem, RobustnessModel robustness, ExecutionContext execution) {
    Objective objective =
        unpenalised(
            exactSpace(problem, robustness), problem, robustness, Stepping.EXACT, execution);
    return penalisesNoise(problem, robustness)
        ? NoisePenalisedObjective.forResult(objective, problem, execution)
        : objective;
  }

  /**
   * The fidelity at zero error, where the steps under a line or a formula in t need only keep a
   * final state within a tolerance.
   */
  public static double roughFidelity(
      Problem problem, Pulse pulse, double tolerance, ExecutionContext execution) {
    RobustnessModel nominal = RobustnessModel.Samples.nominal(problem);
    StateSpace space = exactSpace(problem, nominal);
    double[] amplitudes = pulse.toArray();
    Stepping stepping =
        MagnusTrial.stepping(problem, space, amplitudes, new double[0], tolerance, execution);
    return unpenalised(space, problem, nominal, stepping, execution).value(amplitudes);
  }

  private static Objective unpenalised(
      StateSpace space,
      Problem problem,
      RobustnessModel robustness,
      Stepping stepping,
      ExecutionContext execution) {
    if (stepping.equals(Stepping.EXACT) && MagnusTrial.isNeeded(problem)) {
      return new AdaptiveObjective(
          problem,
          space,
          robustness,
          found -> unpenalised(space, problem, robustness, found, execution),
          execution);
    }
    return freePhases(problem).isPresent()
        ? new FreePhaseObjective(problem, space, robustness, stepping, execution)
        : new FixedTargetObjective(problem, space, robustness, stepping, execution);
  }

  private static boolean penalisesNoise(Problem problem, RobustnessModel robustness) {
    return robustness instanceof RobustnessModel.Expansion && !problem.noises().isEmpty();
  }

  public static StateSpace exactSpace(Problem problem, RobustnessModel robustness) {
    boolean densities =
        robustness instanceof RobustnessModel.Expansion
            ? needsDensities(problem)
            : problem.mixesStates();
    return densities ? StateSpace.DENSITY : StateSpace.KETS;
  }

  /**
   * Whether kets can guide a search. They estimate what weak jumps take from a state or a gate.
   * Jumps may also raise an observable, as in a reset, so there kets leave them out.
   */
  public static boolean ketsSuffice(Problem problem) {
    return !problem.mixesStates() || problem.target() instanceof Target.Isometry;
  }

  /** The free phases that are best with every error at zero; none where the target has none. */
  public static double[] bestPhases(Problem problem, Pulse pulse, ExecutionContext execution) {
    if (freePhases(problem).isEmpty()) {
      return new double[0];
    }
    RobustnessModel nominal = RobustnessModel.Samples.nominal(problem);
    StateSpace space = exactSpace(problem, nominal);
    Stepping stepping =
        MagnusTrial.stepping(
            problem, space, pulse.toArray(), new double[0], MagnusTrial.SINGLE, execution);
    return new FreePhaseObjective(problem, space, nominal, stepping, execution)
        .calibrate(pulse.toArray())
        .phases();
  }

  static Optional<FreePhases> freePhases(Problem problem) {
    return problem.target() instanceof Target.Isometry isometry
        ? isometry.freePhases()
        : Optional.empty();
  }

  /** Kets give the exact J unless there are jumps, or a gate follows mixed states. */
  static boolean needsDensities(Problem problem) {
    Settings.GateStates states = problem.settings().gateStates();
    return problem.mixesStates()
        || (states == Settings.GateStates.THREE
            && TrackedStates.count(problem.target(), states) > 1);
  }

  public final double value(double[] amplitudes) {
    return mean(each(amplitudes));
  }

  /** The fidelity at each sample, or the one value of an expansion. */
  public final double[] each(double[] amplitudes) {
    double[] values = run(amplitudes, null);
    // A perfect pulse would otherwise show a fidelity a little above 1.
    Arrays.setAll(values, i -> values[i] > 1 && values[i] < 1 + ROUND_OFF ? 1 : values[i]);
    return values;
  }

  /** Returns the value, and overwrites {@code gradient} with its gradient. */
  public final double gradient(double[] amplitudes, double[] gradient) {
    Arrays.fill(gradient, 0);
    return mean(run(amplitudes, gradient));
  }

  /** Returns {@link #each}, and adds the gradient of its mean if there is a place for it. */
  abstract double[] run(double[] amplitudes, double @Nullable [] gradient);

  static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }
}
