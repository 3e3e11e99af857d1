package org.pulsewright.study.reproduce;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.constraints.PulseParameterization;
import org.pulsewright.design.run.Design;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.files.run.DamagedFile;
import org.pulsewright.files.run.RunFolder;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.study.run.FolderRun;

/**
 * Where and how an experiment runs.
 *
 * @param afresh whether to run again what the folder already holds
 * @param status hears in a few words what is going on
 */
public record ExperimentContext(
    Size size, Path folder, boolean afresh, ExecutionContext execution, Consumer<String> status) {
  /**
   * Designs a pulse in a run folder. A finished run is read back, and an interrupted one resumes.
   */
  Design design(String name, ProblemSpec spec) {
    return design(name, spec, InitialGuess.RANDOM);
  }

  /** The same from the white noise that the paper's methods start from, whatever the method. */
  Design designFromWhiteNoise(String name, ProblemSpec spec) {
    Problem problem = spec.resolve();
    PulseParameterization parameterization = PulseParameterization.of(problem, InitialGuess.RANDOM);
    Pulse guess = parameterization.pulse(parameterization.guess(problem.settings().seed()));
    return design(name, spec, InitialGuess.from(guess));
  }

  private Design design(String name, ProblemSpec spec, InitialGuess guess) {
    Path run = runs().resolve(name);
    boolean kept = !afresh && RunFolder.holdsRun(run);
    List<DamagedFile> damaged = new ArrayList<>();
    if (kept && RunFolder.isFinished(run)) {
      StoredRun stored = RunFolder.read(run, damaged::add);
      if (damaged.isEmpty()) {
        return stored.design().orElseThrow();
      }
    }
    status.accept(name);
    FolderRun.run(
        spec,
        run,
        kept ? FolderRun.Existing.RESUME : FolderRun.Existing.REPLACE,
        guess,
        execution,
        snapshot -> status.accept(name + ", iteration " + snapshot.latest().iteration()));
    execution.checkCancelled();
    return RunFolder.read(run).design().orElseThrow();
  }

  Path runs() {
    return folder.resolve("runs");
  }

  /** The execution context, reporting its progress after a label. */
  ExecutionContext withProgress(String label) {
    return execution.withProgress(done -> status.accept(label + " " + (int) (100 * done) + " %"));
  }
}
