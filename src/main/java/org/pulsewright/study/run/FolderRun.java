package org.pulsewright.study.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.Design;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.design.run.Snapshot;
import org.pulsewright.design.run.Stop;
import org.pulsewright.design.search.Designer;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.files.io.SaveException;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.Checkpoints;
import org.pulsewright.files.run.FolderLock;
import org.pulsewright.files.run.RunFolder;
import org.pulsewright.files.run.RunResult;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.model.Problem;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.text.InputException;

/**
 * Designs a pulse into a run folder, which holds the best pulse so far whatever happens to the run.
 */
public final class FolderRun {
  private static final Duration CHECKPOINT_INTERVAL = Duration.ofSeconds(2);

  /** What to do where the folder holds a run already. */
  public enum Existing {
    REFUSE,
    /** Go on from its pulse and history. Only {@code [optimize]} may have changed. */
    RESUME,
    REPLACE
  }

  private final ProblemSpec spec;
  private final Problem problem;
  private final Path folder;

  private FolderRun(ProblemSpec spec, Path folder) {
    this.spec = spec;
    this.problem = spec.resolve();
    this.folder = folder;
  }

  /**
   * Runs to the end or until it is cancelled, and saves the result with its {@link FinalChecks}.
   *
   * @param origin where the run begins, unless it resumes
   * @param listener as for {@link Designer#run}
   * @throws InputException before any work, where the job or the folder will not do
   * @throws SaveException where the result could not be saved
   */
  public static RunResult run(
      ProblemSpec spec,
      Path folder,
      Existing existing,
      InitialGuess origin,
      ExecutionContext execution,
      Consumer<Snapshot> listener) {
    FolderRun run = new FolderRun(spec, folder);
    JobSize.requireFits(run.problem);
    AtomicFile.requireWritableFolder(folder);
    try (FolderLock unused = FolderLock.take(folder)) {
      return run.design(run.prepare(existing, origin), execution, listener);
    }
  }

  private InitialGuess prepare(Existing existing, InitialGuess origin) {
    if (existing == Existing.RESUME && RunFolder.holdsRun(folder)) {
      StoredRun stored = RunFolder.read(folder);
      requireSamePhysics(stored.spec().resolve());
      requireReplaceable();
      RunFolder.delete(folder, RunFolder.RESULT);
      writeProblem();
      return new InitialGuess(Optional.of(stored.pulse()), origin.frozen(), stored.history());
    }
    if (existing != Existing.REPLACE) {
      requireNothingToLose(existing);
    }
    requireReplaceable();
    RunFolder.delete(folder, RunFolder.RESULT, RunFolder.PULSE, RunFolder.HISTORY);
    writeProblem();
    // The guess may have been the pulse that has just been removed.
    origin
        .pulse()
        .ifPresent(guess -> RunFolder.writeProgress(folder, problem, guess, origin.history()));
    return origin;
  }

  private void requireNothingToLose(Existing existing) {
    if (Files.exists(folder.resolve(RunFolder.PULSE))
        || Files.exists(folder.resolve(RunFolder.RESULT))) {
      throw new InputException(
          existing == Existing.RESUME
              ? "%s cannot be resumed, since %s or %s is missing. Use --force to replace what it holds."
                  .formatted(folder, RunFolder.PROBLEM, RunFolder.PULSE)
              : folder
                  + " already holds a run. Add --resume to go on from it or --force to replace it, or choose another folder.");
    }
    Path file = folder.resolve(RunFolder.PROBLEM);
    if (!Files.exists(file) || holdsThisProblem()) {
      return;
    }
    if (existing == Existing.REFUSE) {
      throw new InputException(
          file
              + " exists and differs from this run's problem. Add --force to replace it, or choose another folder.");
    }
    requireSamePhysics(ProblemFile.load(file));
  }

  private void requireReplaceable() {
    Stream.of(RunFolder.RESULT, RunFolder.PULSE, RunFolder.HISTORY)
        .map(folder::resolve)
        .filter(Files::exists)
        .forEach(AtomicFile::requireWritable);
  }

  private void requireSamePhysics(Problem stored) {
    Map<String, Function<Problem, Object>> parts = new LinkedHashMap<>();
    parts.put("sites", Problem::sites);
    parts.put("drift", Problem::drift);
    parts.put("drift that depends on time", Problem::modulatedDrifts);
    parts.put("controls", Problem::controls);
    parts.put("decoherence", Problem::jumps);
    parts.put("uncertainties", Problem::uncertainties);
    parts.put("noise", Problem::noises);
    parts.put("target", Problem::target);
    parts.put("duration or slices", Problem::grid);
    parts.put("shaping", Problem::shaping);
    parts.forEach(
        (name, part) -> {
          if (!part.apply(stored).equals(part.apply(problem))) {
            throw new InputException(
                "The run in %s cannot be resumed: its problem differs from this one in the %s. To start from its pulse, give it to --initial and choose another folder."
                    .formatted(folder, name));
          }
        });
  }

  /** A file that says the same is left alone, since it may be the user's own. */
  private void writeProblem() {
    if (!holdsThisProblem()) {
      ProblemFile.write(folder.resolve(RunFolder.PROBLEM), spec);
    }
  }

  private boolean holdsThisProblem() {
    Path file = folder.resolve(RunFolder.PROBLEM);
    try {
      return Files.exists(file) && ProblemFile.load(file).equals(problem);
    } catch (InputException unreadable) {
      return false;
    }
  }

  private RunResult design(
      InitialGuess origin, ExecutionContext execution, Consumer<Snapshot> listener) {
    FinalChecks checks = new FinalChecks(spec, problem);
    Checkpoints checkpoints =
        Checkpoints.start(
            snapshot ->
                RunFolder.writeProgress(
                    folder, problem, snapshot.pulseToKeep(), snapshot.history()),
            CHECKPOINT_INTERVAL);
    ExecutionContext whileSaving =
        execution.withCancellation(
            () -> execution.cancelled().getAsBoolean() || checkpoints.failure().isPresent());
    Design design;
    try (checkpoints) {
      design =
          Designer.run(checks.leavingTime(), origin, whileSaving, checkpoints.andThen(listener));
    } catch (RuntimeException | OutOfMemoryError failure) {
      checkpoints.saveRest();
      throw failure;
    }
    RunFolder.writeProgress(folder, problem, design.best().pulse(), design.history());
    RunResult result = checks.result(design, execution);
    RunFolder.writeResult(folder, result);
    if (design.stop() == Stop.CANCELLED && checkpoints.failure().isPresent()) {
      SaveException cause = checkpoints.failure().get();
      throw new SaveException(
          "The run was stopped, since its checkpoints kept failing. " + cause.getMessage(), cause);
    }
    return result;
  }
}
