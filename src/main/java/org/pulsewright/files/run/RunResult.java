package org.pulsewright.files.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pulsewright.analysis.sampling.MeanError;
import org.pulsewright.design.run.Design;
import org.pulsewright.design.run.Stop;
import org.pulsewright.files.io.Json;

/**
 * How a run ended: what {@code result.json} holds. Fidelity and objective are exact.
 *
 * @param warnings sentences on why the result may not be what the user hoped for
 * @param meanError empty where it was not worked out
 * @param neededBandwidth the {@link NeededBandwidth} in Hz; empty where there is none
 */
public record RunResult(
    double fidelity,
    double objective,
    int iterations,
    double seconds,
    Stop stop,
    List<String> warnings,
    Optional<MeanError> meanError,
    OptionalDouble neededBandwidth,
    PulseDetails details) {
  public RunResult {
    warnings = List.copyOf(warnings);
  }

  public static RunResult of(Design design) {
    return new RunResult(
        design.best().fidelity(),
        design.best().objective(),
        design.iterations(),
        design.seconds(),
        design.stop(),
        design.warnings(),
        Optional.empty(),
        OptionalDouble.empty(),
        PulseDetails.NONE);
  }

  public RunResult withMeanError(Optional<MeanError> other) {
    return new RunResult(
        fidelity, objective, iterations, seconds, stop, warnings, other, neededBandwidth, details);
  }

  public RunResult withNeededBandwidth(OptionalDouble other) {
    return new RunResult(
        fidelity, objective, iterations, seconds, stop, warnings, meanError, other, details);
  }

  public RunResult withDetails(PulseDetails other) {
    return new RunResult(
        fidelity,
        objective,
        iterations,
        seconds,
        stop,
        warnings,
        meanError,
        neededBandwidth,
        other);
  }

  static RunResult fromJson(Json json) {

    return new RunResult(
        json.get("fidelity").numberOrNaN(),
        json.get("objective").numberOrNaN(),
        json.get("iterations").whole(),
        json.get("seconds").number(),
        json.get("stop").choice(Stop.values(), Stop::key),
        json.get("warnings").items().stream().map(Json::string).toList(),
        json.has("mean_error")
            ? Optional.of(
                new MeanError(
                    json.get("mean_error").number(),
                    json.get("mean_error_se").number(),
                    json.get("mean_error_samples").whole()))
            : Optional.empty(),
        json.has("needed_bandwidth_hz")
            ? OptionalDouble.of(json.get("needed_bandwidth_hz").number())
            : OptionalDouble.empty(),
        PulseDetails.fromJson(json));
  }

  /** The keys of the JSON object, in a map that the caller may add to. */
  public Map<String, Object> toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("fidelity", fidelity);
    json.put("objective", objective);
    // A number that is not finite is written as null.
    json.put("mean_error", meanError.map(MeanError::mean).orElse(Double.NaN));
    json.put("mean_error_se", meanError.map(MeanError::standardError).orElse(Double.NaN));
    json.put("mean_error_samples", meanError.map(MeanError::samples).orElse(0));
    json.put("needed_bandwidth_hz", neededBandwidth.orElse(Double.NaN));
    json.putAll(details.toJson());
    json.put("iterations", iterations);
    json.put("seconds", seconds);
    json.put("stop", stop.key());
    json.put("warnings", warnings);
    return json;
  }
}
