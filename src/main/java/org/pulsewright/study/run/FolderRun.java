package org.pulsewright.study.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.Design;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.design.run.Iterates;
import org.pulsewright.design.run.Snapshot;
import org.pulsewright.design.search.Designer;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.files.io.SaveException;
import org.pulsewright.files.io.TextFile;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.DamagedFile;
import org.pulsewright.files.run.FolderLock;
import org.pulsewright.files.run.IteratesFile;
import org.pulsewright.files.run.PulseFile;
import org.pulsewright.files.run.RunFolder;
import org.pulsewright.files.run.RunResult;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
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
    /** The same, but begin again where the problem or the pulse is damaged or missing. */
    RESUME_OR_RESTART,
    REPLACE
  }

  private final ProblemSpec spec;
  private final Problem problem;
  private final Path folder;
  private final List<String> warnings = new ArrayList<>();
  private boolean problemIsSaved;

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
      return run.design(
          run.prepare(existing, initial).checkedAgainst(run.problem), execution, listener);
    }
  }

  /** Checks what the folder holds, clears it for the run, and says where that begins. */
  InitialGuess prepare(Existing existing, InitialGuess initial) {
    boolean restarts = existing == Existing.RESUME_OR_RESTART;
    if (restarts) {
      DamagedFile.readOrReport(folder.resolve(RunFolder.PROBLEM), ProblemFile::load, this::setAside)
          .ifPresent(this::requireSamePhysics);
      writeProblem();
      DamagedFile.readOrReport(
          folder.resolve(RunFolder.PULSE), file -> PulseFile.read(file, problem), this::setAside);
    }
    if ((restarts || existing == Existing.RESUME) && RunFolder.holdsRun(folder)) {
      List<DamagedFile> damaged = new ArrayList<>();
      StoredRun stored = RunFolder.read(folder, damaged::add);
      requireSamePhysics(stored.spec().resolve());
      requireReplaceable();
      damaged.forEach(this::setAside);
      return new InitialGuess(Optional.of(stored.pulse()), initial.frozen(), stored.history());
    }
    if (existing != Existing.REPLACE && !restarts) {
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
    initial.pulse().ifPresent(guess -> save(guess, initial.history()));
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
                  + " already holds a run. Add --resume to go on from it or --force to replace it,"
                  + " or choose another folder.");
    }
    Path file = folder.resolve(RunFolder.PROBLEM);
    if (!Files.exists(file) || holdsThisProblem()) {
      return;
    }
    if (existing == Existing.REFUSE) {
      throw new InputException(
          file
              + " exists and differs from this run's problem. Add --force to replace it, or choose"
              + " another folder.");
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
    Optional<String> part = problem.difference(stored);
    if (part.isPresent()) {
      throw new InputException(
          "The run in %s cannot be resumed: its problem differs from this one in the %s. To start from its pulse, give it to --initial and choose another folder."
              .formatted(folder, part.get()));
    }
  }

  void setAside(DamagedFile damaged) {
    warnings.add(damaged.setAside());
  }

  /** Warns of each limit that a starting pulse breaks at its own duration, and says if any. */
  boolean warnsOfLimits(Pulse pulse) {
    return warnings.addAll(
        InitialGuess.from(pulse).checkedAgainst(problem.withGrid(pulse.grid())).warnings());
  }

  void writeProblem() {
    problemToSave().forEach((name, text) -> AtomicFile.write(folder.resolve(name), text));
  }

  /** Nothing where the folder's file says the same, since that may be the user's own. */
  Map<String, String> problemToSave() {
    return holdsThisProblem() ? Map.of() : Map.of(RunFolder.PROBLEM, ProblemFile.text(spec));
  }

  /** A resumed run keeps its old problem and result until this first succeeds. */
  private void save(Pulse pulse, List<HistoryPoint> history) {
    RunFolder.writeProgress(
        folder, problemIsSaved ? Map.of() : problemToSave(), problem, pulse, history);
    problemIsSaved = true;
  }

  /** Runs the final checks and saves their result, with the warnings about the folder. */
  RunResult finish(FinalChecks checks, Design design, ExecutionContext execution) {
    List<String> all = Stream.concat(warnings.stream(), design.warnings().stream()).toList();
    RunResult result = checks.finish(design.withWarnings(all), execution).result().orElseThrow();
    RunFolder.writeResult(folder, result);
    return result;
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
      if (!Files.exists(file)) {
        return false;
      }
      ProblemFile stored = ProblemFile.read(file);
      return stored.resolve().equals(problem)
          && stored.spec().parameters().equals(spec.parameters());
    } catch (InputException unreadable) {
      return false;
    }
  }

  private RunResult design(
      InitialGuess initial, ExecutionContext execution, Consumer<Snapshot> listener) {
    FinalChecks checks = new FinalChecks(spec, problem);
    Iterates iterates = new Iterates();
    List<Iterates.Iterate> earlier =
        IteratesFile.read(folder, problem, initial.history(), this::setAside);
    // The errors of pulses beyond the limits would be drawn as this run's.
    iterates.addAll(initial.warnings().isEmpty() ? earlier : List.of());
    CheckpointedSearch search =
        new CheckpointedSearch(snapshot -> save(snapshot.pulseToKeep(), snapshot.history()));
    Design design =
        search.run(
            execution,
            (saving, checkpoints) ->
                Designer.run(
                    checks.leavingTime(),
                    initial,
                    saving,
                    checkpoints.andThen(iterates::offer).andThen(listener)));
    save(design.best().pulse(), design.history());
    design.samples().ifPresent(samples -> recordSamples(samples, design.recordedIn(spec)));
    RunResult result = finish(checks, design, execution);
    IteratesFile.write(folder, problem, iterates.all());
    search.requireNotStoppedBySaving(design.stop());
    return result;
  }
}
