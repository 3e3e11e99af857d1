package org.pulsewright.analysis.noise;

import java.util.LinkedHashMap;
import java.util.Map;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.objective.ExactNoise;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;

/**
 * The leading-order error that each noise causes: the overlap of its spectrum with the filter
 * function.
 */
public final class NoiseErrors {
  private NoiseErrors() {}

  /** By the noises' names, in their order. */
  public static Map<String, Double> of(Problem problem, Pulse pulse, ExecutionContext execution) {
    Map<String, Double> byName = new LinkedHashMap<>();
    if (!problem.noises().isEmpty()) {
      double[] errors = new ExactNoise(problem, execution).errors(pulse.toArray());
      problem.noises().forEach(noise -> byName.put(noise.name(), errors[byName.size()]));
    }
    return byName;
  }
}
