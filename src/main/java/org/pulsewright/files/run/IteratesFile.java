package org.pulsewright.files.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.Iterates;
import org.pulsewright.design.run.Iterates.Iterate;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.files.io.Formats;
import org.pulsewright.files.io.Json;
import org.pulsewright.log.Log;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.text.InputException;

/**
 * {@code iterates.json}: a few pulses that a search passed through. Whoever plots the run estimates
 * their errors, which would add a large share to a short run.
 */
public final class IteratesFile {
  private static final int MOST_PULSES = 24;
  private static final int LEAST_PULSES = 6;

  /** Of long pulses fewer are kept, so that the file holds about this many amplitudes. */
  private static final int AMPLITUDES = 30_000;

  private static final String PULSE = "pulse_rad_per_ns";

  private IteratesFile() {}

  public static void write(Path folder, Problem problem, List<Iterate> iterates) {
    int fitting = AMPLITUDES / (problem.controls().size() * problem.grid().slices());
    List<Iterate> few =
        Iterates.evenly(iterates, Math.max(LEAST_PULSES, Math.min(MOST_PULSES, fitting)));
    Map<String, Object> json = new LinkedHashMap<>(Map.of(Formats.KEY, Formats.CURRENT));
    json.put("iterates", few.stream().map(IteratesFile::json).toList());
    AtomicFile.write(folder.resolve(RunFolder.ITERATES), Json.text(json));
  }

  /** None where the file is missing or does not fit the run, which is whole without it. */
  public static List<Iterate> read(Path folder, Problem problem, List<HistoryPoint> history) {
    Path file = folder.resolve(RunFolder.ITERATES);
    if (!Files.exists(file)) {
      return List.of();
    }
    try {
      Json json = Json.read(file);
      Formats.requireKnown(json.get(Formats.KEY).whole(), file.toString());
      return json.get("iterates").items().stream()
          .map(one -> new Iterate(point(one, history), WorkFile.pulse(one.get(PULSE), problem)))
          .toList();
    } catch (InputException unusable) {
      Log.failure("The pulses along a history were not read", unusable);
      return List.of();
    }
  }

  /** Single precision is enough for an estimate, and halves the file. */
  private static Map<String, Object> json(Iterate iterate) {
    Pulse pulse = iterate.pulse();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("iteration", iterate.at().iteration());
    json.put("start", iterate.at().start());
    json.put(
        PULSE,
        IntStream.range(0, pulse.controls())
            .mapToObj(
                control ->
                    Arrays.stream(pulse.waveform(control))
                        .mapToObj(value -> (float) value)
                        .toList())
            .toList());
    return json;
  }

  private static HistoryPoint point(Json json, List<HistoryPoint> history) {
    int iteration = json.get("iteration").whole();
    int start = json.get("start").whole();
    return history.stream()
        .filter(point -> point.iteration() == iteration && point.start() == start)
        .findFirst()
        .orElseThrow(
            () ->
                json.wrong(
                    "The history has no iteration " + iteration + " in start " + start + "."));
  }
}
