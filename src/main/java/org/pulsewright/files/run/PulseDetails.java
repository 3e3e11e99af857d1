package org.pulsewright.files.run;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.analysis.noise.NoiseErrors;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.files.io.Json;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;

/**
 * The figures of a pulse that only some problems have.
 *
 * @param expectation ⟨O⟩, where the target is an observable
 * @param fidelityBound what no pulse can pass, for a mixed start that no decoherence can help
 * @param phases the best free phases in radians, where there are any
 * @param noiseErrors the leading-order error of each noise, by name
 */
public record PulseDetails(
    OptionalDouble expectation,
    OptionalDouble fidelityBound,
    List<Double> phases,
    Map<String, Double> noiseErrors) {
  public static final PulseDetails NONE =
      new PulseDetails(OptionalDouble.empty(), OptionalDouble.empty(), List.of(), Map.of());

  /** ⟨O⟩ is taken at a point, one ε per uncertainty, and the others with every error at zero. */
  public static PulseDetails of(
      Problem problem, Pulse pulse, double[] point, ExecutionContext execution) {
    return new PulseDetails(
        Evaluation.expectation(problem, pulse, point, execution),
        Evaluation.fidelityBound(problem),
        Arrays.stream(Evaluation.phases(problem, pulse, execution)).boxed().toList(),
        NoiseErrors.of(problem, pulse, execution));
  }

  /** Only ⟨O⟩, with every error at zero, and the bound: what a fidelity is to be read with. */
  public static PulseDetails ofTarget(Problem problem, Pulse pulse, ExecutionContext execution) {
    double[] nominal = new double[problem.uncertainties().size()];
    return new PulseDetails(
        Evaluation.expectation(problem, pulse, nominal, execution),
        Evaluation.fidelityBound(problem),
        List.of(),
        Map.of());
  }

  static PulseDetails fromJson(Json json) {
    Map<String, Double> noiseErrors = new LinkedHashMap<>();
    if (json.has("noise_error")) {
      Json byName = json.get("noise_error");
      byName.keys().forEach(name -> noiseErrors.put(name, byName.get(name).numberOrNaN()));
    }
    return new PulseDetails(
        number(json, "expectation"),
        number(json, "fidelity_bound"),
        json.has("phases")
            ? json.get("phases").items().stream().map(Json::numberOrNaN).toList()
            : List.of(),
        noiseErrors);
  }

  private static OptionalDouble number(Json json, String key) {
    return json.has(key) ? OptionalDouble.of(json.get(key).number()) : OptionalDouble.empty();
  }

  /** A key for each figure that the problem has. */
  public Map<String, Object> toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    expectation.ifPresent(value -> json.put("expectation", value));
    fidelityBound.ifPresent(value -> json.put("fidelity_bound", value));
    if (!phases.isEmpty()) {
      json.put("phases", phases);
    }
    if (!noiseErrors.isEmpty()) {
      json.put("noise_error", noiseErrors);
    }
    return json;
  }
}
