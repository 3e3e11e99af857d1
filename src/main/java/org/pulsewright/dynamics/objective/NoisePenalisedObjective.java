package org.pulsewright.dynamics.objective;

import org.jspecify.annotations.Nullable;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.noise.NoiseSensitivity;
import org.pulsewright.model.Problem;
import org.pulsewright.numerics.linalg.Doubles;

/** An objective on Taylor terms, less what the noises take from it to leading order. */
final class NoisePenalisedObjective extends Objective {
  private final Objective noiseless;
  private final NoiseSensitivity noise;

  NoisePenalisedObjective(
      Objective noiseless, Problem problem, int substeps, ExecutionContext execution) {
    this.noiseless = noiseless;
    noise = Resolution.noiseSensitivity(problem, substeps, execution.quiet());
  }

  @Override
  double[] run(double[] amplitudes, double @Nullable [] gradient) {
    double[] slopes = gradient == null ? null : new double[gradient.length];
    double value = noiseless.run(amplitudes, gradient)[0] - noise.penalty(amplitudes, slopes);
    if (gradient != null && slopes != null) {
      Doubles.addScaled(gradient, -1, slopes);
    }
    return new double[] {value};
  }
}
