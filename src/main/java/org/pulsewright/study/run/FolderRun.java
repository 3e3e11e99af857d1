package org.pulsewright.study.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.Design;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.design.run.Iterates;
import org.pulsewright.design.run.Snapshot;
import org.pulsewright.design.search.Designer;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.files.io.SaveException;
import org.pulsewright.files.io.TextFile;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.FolderLock;
import org.pulsewright.files.run.IteratesFile;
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

  FolderRun(ProblemSpec spec, Problem problem, Path folder) {
    this.spec = spec;
    this.problem = problem;
    this.folder = folder;
  }

  /**
   * Runs to the end or until it is cancelled, and saves the result with its {@link FinalChecks}.
   *
   * @param initial where the run begins, unless it resumes
   * @param listener as for {@link Designer#run}
   * @throws InputException before any work, where the job or the folder will not do
   * @throws SaveException where the result could not be saved
   */
  public static RunResult run(
      ProblemSpec spec,
      Path folder,
      Existing existing,
      InitialGuess initial,
      ExecutionContext execution,
      Consumer<Snapshot> listener) {
    FolderRun run = new FolderRun(spec, spec.resolve(), folder);
    JobSize.requireFits(run.problem);
    AtomicFile.requireWritableFolder(folder);
    try (FolderLock unused = FolderLock.take(folder)) {
      return run.design(run.prepare(existing, initial), execution, listener);
    }
  }

  /** Checks what the folder holds, clears it for the run, and says where that begins. */
  InitialGuess prepare(Existing existing, InitialGuess initial) {
    if (existing == Existing.RESUME && RunFolder.holdsRun(folder)) {
      StoredRun stored = RunFolder.read(folder);
      requireSamePhysics(stored.spec().resolve());
      requireReplaceable();
      RunFolder.delete(folder, RunFolder.RESULT, RunFolder.SHORTEST);
      writeProblem();
      return new InitialGuess(Optional.of(stored.pulse()), initial.frozen(), stored.history());
    }
    if (existing != Existing.REPLACE) {
      requireNothingToLose(existing);
    }
    requireReplaceable();
    RunFolder.delete(
        folder,
        RunFolder.RESULT,
        RunFolder.SHORTEST,
        RunFolder.ITERATES,
        RunFolder.PULSE,
        RunFolder.HISTORY);
    writeProblem();
    // The guess may have been the pulse that has just been removed.
    initial
        .pulse()
        .ifPresent(guess -> RunFolder.writeProgress(folder, problem, guess, initial.history()));
    return initial;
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

  void requireReplaceable() {
    Stream.of(RunFolder.RESULT, RunFolder.PULSE, RunFolder.HISTORY)
        .map(folder::resolve)
        .filter(Files::exists)
        .forEach(AtomicFile::requireWritable);
  }

  void requireSamePhysics(Problem stored) {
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
  void writeProblem() {
    if (!holdsThisProblem()) {
      ProblemFile.write(folder.resolve(RunFolder.PROBLEM), spec);
    }
  }

  /** Adds one line where it can, since the file may be the user's own, with their comments. */
  private void recordSamples(int samples, ProblemSpec recorded) {
    Path file = folder.resolve(RunFolder.PROBLEM);
    String text;
    try {
      text =
          TextFile.read(file)
              .replaceFirst("(?m)^\\[optimize].*(\\R)", "$0samples = " + samples + "$1");
      text =
          ProblemFile.parse(text, file.toString()).resolve().equals(recorded.resolve()) ? text : "";
    } catch (InputException unusual) {
      text = "";
    }
    AtomicFile.write(file, text.isEmpty() ? ProblemFile.text(recorded) : text);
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
      InitialGuess initial, ExecutionContext execution, Consumer<Snapshot> listener) {
    FinalChecks checks = new FinalChecks(spec, problem);
    Iterates iterates = new Iterates();
    iterates.addAll(IteratesFile.read(folder, problem, initial.history()));
    CheckpointedSearch search =
        new CheckpointedSearch(
            snapshot ->
                RunFolder.writeProgress(
                    folder, problem, snapshot.pulseToKeep(), snapshot.history()));
    Design design =
        search.run(
            execution,
            (saving, checkpoints) ->
                Designer.run(
                    checks.leavingTime(),
                    initial,
                    saving,
                    checkpoints.andThen(iterates::offer).andThen(listener)));
    RunFolder.writeProgress(folder, problem, design.best().pulse(), design.history());
    IteratesFile.write(folder, problem, iterates.take());
    design.samples().ifPresent(samples -> recordSamples(samples, design.recordedIn(spec)));
    RunResult result = checks.result(design, execution);
    RunFolder.writeResult(folder, result);
    search.requireNotStoppedBySaving(design.stop());
    return result;
  }
}
