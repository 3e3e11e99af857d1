package org.pulsewright.study.bench;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.files.io.Bundled;
import org.pulsewright.files.io.Json;
import org.pulsewright.files.io.TextFile;
import org.pulsewright.log.Log;

/** A Python interpreter that has QuTiP, and with it NumPy and SciPy, to run the peers' scripts. */
public record Python(String command) {
  private static final List<String> COMMANDS = List.of("python3", "/usr/bin/python3", "python");
  private static final long POLL_MILLISECONDS = 100;

  public static Optional<Python> find(ExecutionContext execution) {
    return COMMANDS.stream()
        .map(Python::new)
        .filter(python -> python.run("import qutip", "", execution).isPresent())
        .findFirst();
  }

  /**
   * Runs a bundled script that reads and writes JSON. Empty if it fails, which the log tells of.
   */
  Optional<Json> call(String script, Map<String, Object> input, ExecutionContext execution) {
    return run(Bundled.text(Python.class, script), Json.text(input), execution)
        .map(output -> Json.parse(output, "the output of " + script));
  }

  /**
   * The script, its input and its output go through files: Windows mangles quotes and line breaks
   * in arguments, and a full pipe would block Python.
   */
  private Optional<String> run(String script, String input, ExecutionContext execution) {
    try {
      Path folder = Files.createTempDirectory("pulsewright-peers");
      List<Path> files = Stream.of("script.py", "in", "out", "err").map(folder::resolve).toList();
      try {
        ProcessBuilder builder =
            new ProcessBuilder(command, Files.writeString(files.get(0), script).toString())
                .redirectInput(Files.writeString(files.get(1), input).toFile())
                .redirectOutput(files.get(2).toFile())
                .redirectError(files.get(3).toFile());
        // Linear algebra gets as many threads as we do.
        builder.environment().put("OMP_NUM_THREADS", String.valueOf(execution.threads()));
        return succeeds(builder, execution)
            ? Optional.of(TextFile.read(files.get(2)))
            : Optional.empty();
      } finally {
        Stream.concat(files.stream(), Stream.of(folder)).map(Path::toFile).forEach(File::delete);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException("Could not write a temporary file for Python.", failure);
    }
  }

  private static boolean succeeds(ProcessBuilder builder, ExecutionContext execution) {
    String python = builder.command().get(0);
    Process process;
    try {
      process = builder.start();
    } catch (IOException notInstalled) {
      Log.failure(python + " did not start: " + notInstalled.getMessage());
      return false;
    }
    try {
      while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        execution.checkCancelled();
      }
      if (process.exitValue() != 0) {
        Log.failure(python + " failed:\n" + TextFile.read(builder.redirectError().file().toPath()));
      }
      return process.exitValue() == 0;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      process.destroyForcibly();
    }
  }
}
