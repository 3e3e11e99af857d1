package org.pulsewright.files.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A Python with NumPy and QuTiP, as an outside check. Tests skip themselves where there is none.
 */
public final class Python {
  /** With this variable set, as it is in CI, a missing Python fails the tests. */
  private static final String REQUIRED = "PULSEWRIGHT_REQUIRE_PYTHON";

  /** Names the Python to use, such as one with another version of QuTiP. */
  private static final String CHOSEN = "PULSEWRIGHT_TEST_PYTHON";

  private static final String PROBE =
      "import importlib.util, sys; sys.exit(importlib.util.find_spec('qutip') is None)";
  private static final Optional<String> PROGRAM =
      Optional.ofNullable(System.getenv(CHOSEN))
          .or(() -> Stream.of("/usr/bin/python3", "python3").filter(Python::hasQutip).findFirst());

  private Python() {}

  /**
   * The Python that a search found. With none, the test is skipped, or fails if one is required.
   */
  public static <T> T orSkip(Optional<T> found) {
    assumeTrue(found.isPresent() || System.getenv(REQUIRED) != null, "QuTiP is not installed");
    return found.orElseThrow(
        () -> new AssertionError(REQUIRED + " is set, but no Python has QuTiP."));
  }

  /** Runs code in a folder and returns the lines that it printed. */
  static List<String> run(Path folder, String code) throws IOException, InterruptedException {
    Path errors = folder.resolve("python-errors.txt");
    ProcessBuilder builder = new ProcessBuilder(orSkip(PROGRAM), "-c", code);
    builder.environment().put("OPENBLAS_NUM_THREADS", "1");
    Process process = builder.directory(folder.toFile()).redirectError(errors.toFile()).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
    return output.lines().toList();
  }

  private static boolean hasQutip(String program) {
    try {
      return new ProcessBuilder(program, "-c", PROBE).start().waitFor() == 0;
    } catch (IOException | InterruptedException absent) {
      return false;
    }
  }
}
