package org.pulsewright.files.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
 * The folder of one run. Its result is written last and removed first, so a result that is there
 * always describes the pulse beside it.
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

  /** Whether the run got to its end, without being cancelled. */
  public static boolean isFinished(Path folder) {
    return holdsRun(folder)
        && result(folder).filter(result -> result.stop() != Stop.CANCELLED).isPresent();
  }

  public static StoredRun read(Path folder) {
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
    Optional<RunResult> result = result(folder);
    ProblemFile problem = ProblemFile.read(folder.resolve(PROBLEM));
    Path history = folder.resolve(HISTORY);
    return new StoredRun(
        problem.spec(),
        PulseFile.read(folder.resolve(PULSE), problem.resolve()),
        Files.exists(history)
            ? HistoryFile.parse(TextFile.read(history), history.toString())
            : List.of(),
        result);
  }

  /** How the run ended; empty while it goes on, or if it was killed. */
  public static Optional<RunResult> result(Path folder) {
    Path file = folder.resolve(RESULT);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    Json json = Json.read(file);
    Formats.requireKnown(json.get(Formats.KEY).whole(), file.toString());
    return Optional.of(RunResult.fromJson(json));
  }

  /** Saves a whole run, in place of any that the folder holds. */
  public static void write(Path folder, StoredRun run) {
    Problem problem = run.spec().resolve();
    delete(folder, RESULT, SHORTEST, ITERATES);
    ProblemFile.write(folder.resolve(PROBLEM), run.spec());
    writeProgress(folder, problem, run.pulse(), run.history());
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

  public static void writeProgress(
      Path folder, Problem problem, Pulse pulse, List<HistoryPoint> history) {
    AtomicFile.write(folder.resolve(HISTORY), HistoryFile.text(history));
    PulseFile.write(folder.resolve(PULSE), problem, pulse);
  }

  public static void writeResult(Path folder, RunResult result) {
    Map<String, Object> json = new LinkedHashMap<>(Map.of(Formats.KEY, Formats.CURRENT));
    json.putAll(result.toJson());
    AtomicFile.write(folder.resolve(RESULT), Json.text(json));
  }
}
