package org.pulsewright.study.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.files.io.Json;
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
    return run(python, script(), input, execution)
        .map(output -> Json.parse(output, "the output of " + python))
        .map(
            json ->
                new Peers(
                    json.get("qutip").number(),
                    json.get("numpy").number(),
                    json.get("delta").number()));
  }

  private static String script() {
    try (InputStream in = Objects.requireNonNull(Peers.class.getResourceAsStream("peers.py"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private static Optional<String> run(
      String python, String script, String input, ExecutionContext execution) {
    Process process;
    try {
      process =
          new ProcessBuilder(python, "-c", script, input)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
    } catch (IOException notInstalled) {
      return Optional.empty();
    }
    try {
      while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        execution.checkCancelled();
      }
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return process.exitValue() == 0 ? Optional.of(output) : Optional.empty();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      process.destroyForcibly();
    }
  }
}
