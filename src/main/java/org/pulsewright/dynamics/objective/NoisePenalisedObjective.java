package org.pulsewright.dynamics.objective;

import org.jspecify.annotations.Nullable;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.noise.NoiseSensitivity;
import org.pulsewright.dynamics.noise.NoiseSensitivity.Accuracy;
import org.pulsewright.model.Problem;
import org.pulsewright.numerics.linalg.Doubles;

/** An objective on Taylor terms, less what the noises take from it to leading order. */
final class NoisePenalisedObjective extends Objective {
  /** What the noises take. It writes its gradient into zeros, if there is a place for it. */
  @FunctionalInterface
  private interface Penalty {
    double of(double[] amplitudes, double @Nullable [] gradient);
  }

  private final Objective noiseless;
  private final Penalty penalty;

  private NoisePenalisedObjective(Objective noiseless, Penalty penalty) {
    this.noiseless = noiseless;
    this.penalty = penalty;
  }

  /** On steps that are fixed beforehand. */
  static Objective forSearch(
      Objective noiseless, Problem problem, int substeps, ExecutionContext execution) {
    Accuracy accuracy = substeps == EXACT ? Accuracy.EXTRAPOLATED : Accuracy.PLAIN;
    NoiseSensitivity noise =
        Resolution.forNoise(problem, substeps)
            .noiseSensitivity(problem, accuracy, execution.quiet());
    return new NoisePenalisedObjective(
        noiseless, (amplitudes, gradient) -> noise.penalty(amplitudes, gradient).value());
  }

  /** On as many steps as each pulse needs. */
  static Objective forResult(Objective noiseless, Problem problem, ExecutionContext execution) {
    return new NoisePenalisedObjective(
        noiseless, new ExactNoise(problem, execution.quiet())::penalty);
  }

  @Override
  double[] run(double[] amplitudes, double @Nullable [] gradient) {
    double[] slopes = gradient == null ? null : new double[gradient.length];
    double value = noiseless.run(amplitudes, gradient)[0] - penalty.of(amplitudes, slopes);
    if (gradient != null && slopes != null) {
      Doubles.addScaled(gradient, -1, slopes);
    }
    return new double[] {value};
  }
}
