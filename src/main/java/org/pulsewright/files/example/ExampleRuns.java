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
    return read(id, Examples.spec(id));
  }

  /**
   * Empty unless the problem is exactly the example of this id, with or without its electronics.
   */
  public static Optional<StoredRun> matching(String id, ProblemSpec spec) {
    if (!Examples.ids().contains(id)) {
      return Optional.empty();
    }
    Template example = Template.ofExample(id);
    if (spec.equals(example.spec())) {
      return read(id, spec);
    }
    return spec.equals(example.withElectronics().spec())
        ? read(id + Examples.ELECTRONICS, spec)
        : Optional.empty();
  }

  private static Optional<StoredRun> read(String folder, ProblemSpec spec) {
    String pulse = folder + "/pulse.csv";
    String history = folder + "/history.csv";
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
