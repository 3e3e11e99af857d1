package org.pulsewright.dynamics.objective;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.noise.NoiseSensitivity;
import org.pulsewright.dynamics.noise.NoiseSensitivity.Estimate;
import org.pulsewright.model.Problem;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;

/**
 * The leading-order effect of the noises, as it is reported. The steps first resolve the pulse at
 * hand, and are then halved until the result agrees with that of steps twice as long.
 */
public final class ExactNoise {
  /** The error falls as h⁴, so it is about a fifteenth of the change that is allowed here. */
  private static final Tolerance WANTED = new Tolerance(1e-3, 1e-13);

  /** What must do where finer steps do not fit in memory. */
  private static final Tolerance LEAST = new Tolerance(0.05, 1e-9);

  private record Tolerance(double relative, double absolute) {
    boolean holds(Estimate[] estimates) {
      return Arrays.stream(estimates)
          .allMatch(
              each -> Math.abs(each.change()) <= relative * Math.abs(each.value()) + absolute);
    }
  }

  private final Problem problem;
  private final ExecutionContext execution;

  public ExactNoise(Problem problem, ExecutionContext execution) {
    this.problem = problem;
    this.execution = execution;
  }

  /** See {@link NoiseSensitivity#errors}. */
  public double[] errors(double[] amplitudes) {
    return Arrays.stream(converged(amplitudes, noise -> noise.errors(amplitudes)))
        .mapToDouble(Estimate::value)
        .toArray();
  }

  /** See {@link NoiseSensitivity#filterFunctions}. The steps resolve the pulse, and π per slice. */
  public double[][] filterFunctions(double[] amplitudes, double[] frequencies) {
    return on(first(amplitudes)).filterFunctions(amplitudes, frequencies);
  }

  /** What all noises take from J. Writes its gradient, if there is a place for it. */
  double penalty(double[] amplitudes, double @Nullable [] gradient) {
    return converged(
        amplitudes,
        noise -> {
          if (gradient != null) {
            Arrays.fill(gradient, 0);
          }
          return new Estimate[] {noise.penalty(amplitudes, gradient)};
        })[0]
        .value();
  }

  private Estimate[] converged(double[] amplitudes, Function<NoiseSensitivity, Estimate[]> figure) {
    for (Resolution steps = first(amplitudes); ; steps = steps.halved()) {
      Estimate[] estimates = figure.apply(on(steps));
      if (WANTED.holds(estimates)
          || (LEAST.holds(estimates) && !JobSize.noiseFits(problem, steps.halved()))) {
        return estimates;
      }
    }
  }

  private Resolution first(double[] amplitudes) {
    return Resolution.forNoise(problem, SliceAngles.of(problem.closed(), amplitudes));
  }

  private NoiseSensitivity on(Resolution steps) {
    if (!JobSize.noiseFits(problem, steps)) {
      throw new InputException(
          ("The error that the noise causes in this pulse needs %s steps or more, which do not fit"
                  + " in memory. Check the units of the pulse, the drift and the noise's frequencies.")
              .formatted(Numbers.rounded(steps.stepsPerSlice() * problem.grid().slices(), 2)));
    }
    return steps.noiseSensitivity(problem, NoiseSensitivity.Accuracy.CHECKED, execution);
  }
}
