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
import org.pulsewright.model.Problem;

/**
 * Times the benchmark's step in Python: by QuTiP's ODE solver, and by the paper's splitting in
 * NumPy.
 *
 * @param qutipSeconds per slice
 * @param numpySeconds per slice
 * @param deltaSt the relative distance between their final states
 */
public record Peers(double qutipSeconds, double numpySeconds, double deltaSt) {
  private static final List<String> INTERPRETERS = List.of("python3", "/usr/bin/python3", "python");
  private static final long POLL_MILLISECONDS = 100;

  /** The first Python that has QuTiP, which brings NumPy and SciPy. */
  public static Optional<String> python(ExecutionContext execution) {
    return INTERPRETERS.stream()
        .filter(python -> run(python, "import qutip", "", execution).isPresent())
        .findFirst();
  }

  /** Runs the problem and pulse of {@link PropagationBench}. It is empty if Python fails. */
  public static Optional<Peers> measure(String python, int qubits, ExecutionContext execution) {
    Problem problem = PropagationBench.problem(qubits);
    String input =
        Json.text(
            Map.of(
                "qubits", qubits,
                "step", problem.grid().step(),
                "coupling", problem.drift().terms().get(0).matrix().re(1, 2) / 2,
                "rate", problem.jumps().get(0).rate(),
                "amplitudes", PropagationBench.pulse(problem).toArray()));
    return run(python, Bundled.text(Peers.class, "peers.py"), input, execution)
        .map(output -> Json.parse(output, "the output of " + python))
        .map(
            json ->
                new Peers(
                    json.get("qutip").number(),
                    json.get("numpy").number(),
                    json.get("delta").number()));
  }

  /**
   * The script, its input and its output go through files: Windows mangles quotes and line breaks
   * in arguments, and a full pipe would block Python.
   */
  private static Optional<String> run(
      String python, String script, String input, ExecutionContext execution) {
    try {
      Path folder = Files.createTempDirectory("pulsewright-peers");
      List<Path> files = Stream.of("peers.py", "in", "out", "err").map(folder::resolve).toList();
      try {
        ProcessBuilder builder =
            new ProcessBuilder(python, Files.writeString(files.get(0), script).toString())
                .redirectInput(Files.writeString(files.get(1), input).toFile())
                .redirectOutput(files.get(2).toFile())
                .redirectError(files.get(3).toFile());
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
