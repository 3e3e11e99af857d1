package org.pulsewright.files.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.Stop;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.files.io.Formats;
import org.pulsewright.files.io.Json;
import org.pulsewright.files.io.SaveException;
import org.pulsewright.files.io.TextFile;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.text.InputException;

/**
 * The folder of one run. Its result is removed just before the pulse changes, and written after it,
 * so a result that is there always describes the pulse beside it.
 */
public final class RunFolder {
  public static final String PROBLEM = "problem.toml";
  public static final String PULSE = "pulse.csv";
  public static final String HISTORY = "history.csv";
  public static final String ITERATES = "iterates.json";
  public static final String RESULT = "result.json";

  /** The state of a search for the shortest pulse, where the run is one. */
  public static final String SHORTEST = "shortest.json";

  private RunFolder() {}

  /** The path itself, or a folder's problem file. */
  public static Path problemAt(Path path) {
    return Files.isDirectory(path) ? path.resolve(PROBLEM) : path;
  }

  /** The path itself, or a folder's pulse file. */
  public static Path pulseAt(Path path) {
    return Files.isDirectory(path) ? path.resolve(PULSE) : path;
  }

  /** Whether there is a problem with a pulse, from a run that has ended or not. */
  public static boolean holdsRun(Path folder) {
    return Files.isRegularFile(folder.resolve(PROBLEM))
        && Files.isRegularFile(folder.resolve(PULSE));
  }

  /** Whether the run got to its end, without being cancelled, and its result can be read. */
  public static boolean isFinished(Path folder) {
    return finalResult(folder, damaged -> {}).isPresent();
  }

  /** The result of a run that {@link #isFinished}. */
  public static Optional<RunResult> finalResult(Path folder, Consumer<DamagedFile> onDamage) {
    return result(folder, onDamage)
        .filter(result -> result.stop() != Stop.CANCELLED && holdsRun(folder));
  }

  /** Reads a run of which every file must be whole. */
  public static StoredRun read(Path folder) {
    return read(folder, RunFolder::refuse);
  }

  /** Reads a run, without its history or its result where they are damaged. */
  public static StoredRun read(Path folder, Consumer<DamagedFile> onDamage) {
    if (!holdsRun(folder)) {
      throw new InputException(
          Files.exists(folder)
              ? folder
                  + ": This is not a run folder, which holds "
                  + PROBLEM
                  + " and "
                  + PULSE
                  + "."
              : folder + ": There is no such folder.");
    }
    Optional<RunResult> result = result(folder, onDamage);
    ProblemFile problem = ProblemFile.read(folder.resolve(PROBLEM));
    return new StoredRun(
        problem.spec(),
        PulseFile.read(folder.resolve(PULSE), problem.resolve()),
        history(folder, onDamage),
        result);
  }

  public static List<HistoryPoint> history(Path folder, Consumer<DamagedFile> onDamage) {
    return DamagedFile.readOrReport(
            folder.resolve(HISTORY),
            file -> HistoryFile.parse(TextFile.read(file), file.toString()),
            onDamage)
        .orElse(List.of());
  }

  /** How the run ended; empty while it goes on, or if it was killed. */
  public static Optional<RunResult> result(Path folder) {
    return result(folder, RunFolder::refuse);
  }

  public static Optional<RunResult> result(Path folder, Consumer<DamagedFile> onDamage) {
    return DamagedFile.readOrReport(
        folder.resolve(RESULT),
        file -> {
          Json json = Json.read(file);
          Formats.requireKnown(json.get(Formats.KEY).whole(), file.toString());
          return RunResult.fromJson(json);
        },
        onDamage);
  }

  private static void refuse(DamagedFile damaged) {
    throw new InputException(damaged.cause());
  }

  /** Saves a whole run, in place of any that the folder holds. */
  public static void write(Path folder, StoredRun run) {
    writeProgress(
        folder,
        Map.of(PROBLEM, ProblemFile.text(run.spec())),
        run.spec().resolve(),
        run.pulse(),
        run.history());
    delete(folder, ITERATES);
    run.result().ifPresent(result -> writeResult(folder, result));
  }

  /** Removes a run's files, and nothing else that the folder holds. */
  public static void delete(Path folder) {
    delete(folder, RESULT, SHORTEST, ITERATES, PULSE, HISTORY, PROBLEM);
  }

  public static void delete(Path folder, String... names) {
    for (String name : names) {
      try {
        Files.deleteIfExists(folder.resolve(name));
      } catch (IOException failure) {
        throw new SaveException(
            "Could not replace " + folder.resolve(name) + ": " + AtomicFile.reason(failure) + ".",
            failure);
      }
    }
  }

  /**
   * Saves a pulse and its history, and removes the result and any state of a search for the
   * shortest pulse, which describe the pulse before. Where the disk is full, nothing changes.
   *
   * @param others the texts of files that must change with the pulse, by name and in order
   */
  public static void writeProgress(
      Path folder,
      Map<String, String> others,
      Problem problem,
      Pulse pulse,
      List<HistoryPoint> history) {
    Map<Path, String> texts = new LinkedHashMap<>();
    others.forEach((name, text) -> texts.put(folder.resolve(name), text));
    texts.put(folder.resolve(HISTORY), HistoryFile.text(history));
    texts.put(folder.resolve(PULSE), PulseFile.text(problem, pulse));
    String[] outdated =
        Stream.of(RESULT, SHORTEST)
            .filter(name -> !others.containsKey(name) && Files.isRegularFile(folder.resolve(name)))
            .toArray(String[]::new);
    AtomicFile.writeTogether(texts, () -> delete(folder, outdated));
  }

  public static void writeResult(Path folder, RunResult result) {
    Map<String, Object> json = new LinkedHashMap<>(Map.of(Formats.KEY, Formats.CURRENT));
    json.putAll(result.toJson());
    AtomicFile.write(folder.resolve(RESULT), Json.text(json));
  }
}
