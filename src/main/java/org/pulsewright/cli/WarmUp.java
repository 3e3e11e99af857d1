package org.pulsewright.cli;

import java.util.List;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.files.Json;
import org.pulsewright.files.ProblemFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.numerics.Work;

/**
 * Loads the classes that nearly every command needs on a second core, while the first parses the
 * command line. It does so by evaluating the smallest of problems.
 */
final class WarmUp {
  private static final String PROBLEM =
      """
      [system]
      sites = 1
      [[control]]
      name = "x"
      operator = "X[i]"
      limit = "1 MHz"
      [target]
      state = "1"
      [pulse]
      duration = "1 ns"
      slices = 1
      """;

  private WarmUp() {}

  static void start() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(WarmUp::load, "pulsewright-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private static void load() {
    Problem problem = ProblemFile.parse(PROBLEM, "warm-up").resolve();
    Json.text(List.of(Evaluation.fidelity(problem, Pulse.zero(problem), Work.on(1))));
  }
}
