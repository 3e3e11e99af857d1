package org.pulsewright.study.run;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.Verified;
import org.pulsewright.design.shortest.DurationBracket;
import org.pulsewright.design.shortest.ShortestState;
import org.pulsewright.design.shortest.Trial;
import org.pulsewright.files.io.Formats;
import org.pulsewright.files.io.Json;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;

/**
 * Reads and writes {@code shortest.json}. It holds its own copy of the pulses, because a run that
 * is killed between two files can leave a folder's problem and pulse at different durations.
 */
public final class ShortestFile {
  private static final String DURATION = "duration_ns";
  private static final String AMPLITUDES = "amplitudes_rad_per_ns";

  private ShortestFile() {}

  /** The interval that is still open, and the trials, as the keys of a JSON object. */
  public static Map<String, Object> summary(ShortestState state) {
    Map<String, Object> json = new LinkedHashMap<>();
    DurationBracket bracket = state.bracket();
    // A number that is not finite is written as null.
    json.put("interval_ns", List.of(bracket.lower(), bracket.upper().orElse(Double.NaN)));
    json.put("trials", state.trials().stream().map(ShortestFile::toJson).toList());
    return json;
  }

  static String text(ShortestState state) {
    Map<String, Object> json = new LinkedHashMap<>(Map.of(Formats.KEY, Formats.CURRENT));
    json.putAll(summary(state));
    state.best().ifPresent(best -> json.put("best", toJson(best)));
    state.samples().ifPresent(samples -> json.put("samples", samples));
    state.latest().ifPresent(latest -> json.put("latest", toJson(latest)));
    return Json.text(json);
  }

  static ShortestState read(Path file, Problem problem, List<HistoryPoint> history) {
    Json json = Json.read(file);
    Formats.requireKnown(json.get(Formats.KEY).whole(), file.toString());
    List<Trial> trials = json.get("trials").items().stream().map(ShortestFile::trial).toList();
    Optional<Verified> best = Optional.empty();
    if (!trials.isEmpty() || json.has("best")) {
      Json kept = json.get("best");
      best =
          Optional.of(
              new Verified(
                  pulse(kept, problem),
                  kept.get("fidelity").number(),
                  kept.get("objective").number()));
    }
    Optional<Pulse> latest =
        json.has("latest") ? Optional.of(pulse(json.get("latest"), problem)) : Optional.empty();
    OptionalInt samples =
        json.has("samples") ? OptionalInt.of(json.get("samples").whole()) : OptionalInt.empty();
    return new ShortestState(trials, best, samples, latest, history);
  }

  private static Map<String, Object> toJson(Trial trial) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put(DURATION, trial.duration());
    json.put("fresh", trial.fresh());
    json.put("error", trial.error());
    json.put("met", trial.met());
    return json;
  }

  private static Map<String, Object> toJson(Verified best) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("fidelity", best.fidelity());
    json.put("objective", best.objective());
    json.putAll(toJson(best.pulse()));
    return json;
  }

  private static Map<String, Object> toJson(Pulse pulse) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put(DURATION, pulse.grid().duration());
    json.put(AMPLITUDES, pulse.toArray());
    return json;
  }

  private static Trial trial(Json json) {
    return new Trial(
        duration(json),
        json.get("fresh").bool(),
        json.get("error").number(),
        json.get("met").bool());
  }

  private static Pulse pulse(Json json, Problem problem) {
    double[] amplitudes = json.get(AMPLITUDES).items().stream().mapToDouble(Json::number).toArray();
    int controls = problem.controls().size();
    if (amplitudes.length == 0 || amplitudes.length % controls != 0) {
      throw json.get(AMPLITUDES).expected("as many numbers for each of " + controls + " controls");
    }
    return new Pulse(new TimeGrid(duration(json), amplitudes.length / controls), amplitudes);
  }

  private static double duration(Json json) {
    double duration = json.get(DURATION).number();
    if (duration <= 0) {
      throw json.get(DURATION).expected("a duration above 0");
    }
    return duration;
  }
}
