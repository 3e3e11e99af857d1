package org.pulsewright.files.example;

import java.util.Optional;
import org.pulsewright.files.io.Bundled;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.files.run.HistoryFile;
import org.pulsewright.files.run.PulseFile;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.model.Problem;
import org.pulsewright.model.spec.ProblemSpec;

/**
 * The pulse that {@code optimize} made for each example, with the history of that search. No result
 * is stored: whoever shows the pulse computes its figures.
 */
public final class ExampleRuns {
  private static final String FOLDER = "/org/pulsewright/assets/examples/runs/";

  private ExampleRuns() {}

  /** Empty where the example has no stored pulse yet. */
  public static Optional<StoredRun> read(String id) {
    ProblemSpec spec = Examples.spec(id);
    String pulse = id + "/pulse.csv";
    String history = id + "/history.csv";
    if (ExampleRuns.class.getResource(FOLDER + pulse) == null) {
      return Optional.empty();
    }
    Problem problem = spec.resolve();
    return Optional.of(
        new StoredRun(
            spec,
            PulseFile.parse(text(pulse), pulse, problem),
            HistoryFile.parse(text(history), history),
            Optional.empty()));
  }

  private static String text(String name) {
    return Bundled.text(ExampleRuns.class, FOLDER + name);
  }
}
