package org.pulsewright.ui.document;

import java.util.Optional;
import org.pulsewright.files.example.ExampleRuns;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.model.Problem;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.ui.workspace.Runs;

/** A problem to start from, with its stored pulse if it is an example. */
public record StartingPoint(ProblemSpec spec, Optional<ExampleRun> example) {
  /** A stored run with its resolved problem. */
  public record ExampleRun(Problem problem, StoredRun stored) {}

  /** This reads resources, so call it off the JavaFX thread. */
  public static StartingPoint ofExample(String id) {
    return of(Examples.spec(id), id);
  }

  /** With a stored pulse if the problem is exactly the example of this id; otherwise alone. */
  public static StartingPoint of(ProblemSpec spec, String id) {
    return new StartingPoint(
        spec, ExampleRuns.matching(id, spec).map(stored -> new ExampleRun(spec.resolve(), stored)));
  }

  static StartingPoint of(ProblemSpec spec) {
    return new StartingPoint(spec, Optional.empty());
  }

  void addTo(Runs runs) {
    example.ifPresent(run -> runs.addExample(run.problem(), run.stored()));
  }
}
