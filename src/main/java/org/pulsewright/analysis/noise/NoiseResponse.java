package org.pulsewright.analysis.noise;

import java.util.List;
import java.util.Map;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;

/** A pulse's filter function for one noise, and the leading-order error that this noise causes. */
public record NoiseResponse(FilterFunction filter, double error) {
  /** One for each noise of a problem. */
  public static List<NoiseResponse> of(Problem problem, Pulse pulse, ExecutionContext execution) {
    Map<String, Double> errors = NoiseErrors.of(problem, pulse, execution.part(0, 0.2));
    return FilterFunction.of(problem, pulse, execution.part(0.2, 1)).stream()
        .map(filter -> new NoiseResponse(filter, errors.getOrDefault(filter.noise().name(), 0.0)))
        .toList();
  }
}
