package org.pulsewright.files.run;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.Iterates;
import org.pulsewright.design.run.Iterates.Iterate;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.files.io.Formats;
import org.pulsewright.files.io.Json;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;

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

  /** None where the file is missing or damaged, or where there is no history to place them in. */
  public static List<Iterate> read(
      Path folder, Problem problem, List<HistoryPoint> history, Consumer<DamagedFile> onDamage) {
    return history.isEmpty()
        ? List.of()
        : DamagedFile.readOrReport(
                folder.resolve(RunFolder.ITERATES),
                file -> iterates(file, problem, history),
                onDamage)
            .orElse(List.of());
  }

  private static List<Iterate> iterates(Path file, Problem problem, List<HistoryPoint> history) {
    Json json = Json.read(file);
    Formats.requireKnown(json.get(Formats.KEY).whole(), file.toString());
    return json.get("iterates").items().stream()
        .map(one -> new Iterate(point(one, history), WorkFile.pulse(one.get(PULSE), problem)))
        .toList();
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
