package org.pulsewright.dynamics.objective;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Settings;
import org.pulsewright.numerics.linalg.Doubles;

/**
 * A figure of merit of a pulse, to be maximised. Amplitudes are in the order of {@link
 * Pulse#toArray}. Results do not depend on the number of threads. One thread at a time may call it.
 */
public abstract sealed class Objective permits KetObjective, DensityObjective {
  /** In place of a number of sub-steps: the exact propagator rather than a splitting. */
  public static final int EXACT = 0;

  /** The share of the heap that all tapes together may take. */
  private static final double TAPE_SHARE = 0.3;

  private static final double ROUND_OFF = 1e-11;

  final Problem problem;
  final RobustnessModel errors;
  final int substeps;
  final ExecutionContext execution;

  Objective(Problem problem, RobustnessModel errors, int substeps, ExecutionContext execution) {
    this.problem = problem;
    this.errors = errors;
    this.substeps = substeps;
    this.execution = execution;
  }

  /**
   * The score of an expansion, or the mean fidelity over samples.
   *
   * @param space kets are far cheaper, and only estimate what {@link #needsDensities}
   * @param substeps of the splitting in each slice, or {@link #EXACT}
   */
  public static Objective on(
      StateSpace space,
      Problem problem,
      RobustnessModel errors,
      int substeps,
      ExecutionContext execution) {
    return space == StateSpace.KETS
        ? new KetObjective(problem, errors, substeps, execution)
        : new DensityObjective(problem, errors, substeps, execution);
  }

  /** The exact objective, by the cheapest way to it. */
  public static Objective exact(
      Problem problem, RobustnessModel errors, ExecutionContext execution) {
    return on(exactSpace(problem, errors), problem, errors, EXACT, execution);
  }

  public static StateSpace exactSpace(Problem problem, RobustnessModel errors) {
    boolean densities =
        errors instanceof RobustnessModel.Expansion
            ? needsDensities(problem)
            : !problem.jumps().isEmpty();
    return densities ? StateSpace.DENSITY : StateSpace.KETS;
  }

  /** Kets give the exact J unless there is decoherence, or there are mixed states to follow. */
  static boolean needsDensities(Problem problem) {
    boolean mixed =
        problem.target().kets() > 1 && problem.settings().gateStates() == Settings.GateStates.THREE;
    return mixed || !problem.jumps().isEmpty();
  }

  public final double value(double[] amplitudes) {
    return mean(each(amplitudes));
  }

  /** The fidelity at each sample, or the one value of an expansion. */
  public final double[] each(double[] amplitudes) {
    double[] values = run(new Coefficients(amplitudes, problem.grid().slices()), null);
    // A perfect pulse would otherwise show a fidelity a little above 1.
    Arrays.setAll(values, i -> values[i] > 1 && values[i] < 1 + ROUND_OFF ? 1 : values[i]);
    return values;
  }

  /** Returns the value, and overwrites {@code gradient} with its gradient. */
  public final double gradient(double[] amplitudes, double[] gradient) {
    Arrays.fill(gradient, 0);
    return mean(run(new Coefficients(amplitudes, problem.grid().slices()), gradient));
  }

  /** Returns {@link #each}, and adds the gradient of its mean if there is a place for it. */
  abstract double[] run(Coefficients coefficients, double @Nullable [] gradient);

  /** The length of {@link #each}. */
  final int values() {
    return errors instanceof RobustnessModel.Samples samples ? samples.points().size() : 1;
  }

  /**
   * Runs jobs on the threads, each with a gradient of its own, and adds those up in a fixed order.
   */
  static void share(int jobs, ExecutionContext execution, double @Nullable [] gradient, Job job) {
    double[][] parts = gradient == null ? null : new double[jobs][gradient.length];
    execution.forEach(jobs, index -> job.run(index, parts == null ? null : parts[index]));
    if (gradient != null && parts != null) {
      for (double[] part : parts) {
        Doubles.addScaled(gradient, 1, part);
      }
    }
  }

  @FunctionalInterface
  interface Job {
    void run(int index, double @Nullable [] gradient);
  }

  /** The terms for each of several jobs: it gets the threads that they leave over. */
  static ExecutionContext within(ExecutionContext execution, int jobs) {
    return jobs == 1
        ? execution
        : execution.quiet().withThreads(Math.max(1, execution.threads() / jobs));
  }

  static double tapeBytes(int propagators) {
    return TAPE_SHARE * Runtime.getRuntime().maxMemory() / propagators;
  }

  private static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }
}
