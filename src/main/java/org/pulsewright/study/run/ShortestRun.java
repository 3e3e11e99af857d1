package org.pulsewright.study.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.design.run.Snapshot;
import org.pulsewright.design.run.Stop;
import org.pulsewright.design.run.Verified;
import org.pulsewright.design.shortest.Durations;
import org.pulsewright.design.shortest.ShortestPulse;
import org.pulsewright.design.shortest.ShortestState;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.DamagedFile;
import org.pulsewright.files.run.FolderLock;
import org.pulsewright.files.run.PulseFile;
import org.pulsewright.files.run.RunFolder;
import org.pulsewright.files.run.RunResult;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Settings;
import org.pulsewright.model.spec.ProblemSpec;

/**
 * Finds the shortest pulse into a run folder, which holds the problem and the pulse at the shortest
 * duration so far, and the state of the search.
 */
public final class ShortestRun {
  /** The result, with the problem at the duration found. */
  public record Outcome(RunResult result, Problem problem, ShortestState state) {}

  private final ProblemSpec spec;
  private final Problem problem;
  private final Durations durations;
  private final Path folder;
  private final FolderRun longest;
  private Optional<Pulse> saved = Optional.empty();

  private ShortestRun(ProblemSpec spec, Path folder) {
    this.spec = spec;
    this.problem = spec.resolve();
    this.durations = new Durations(spec, problem);
    this.folder = folder;
    longest = new FolderRun(spec, problem, folder);
  }

  /** As {@link FolderRun#run}, with the listener of {@link ShortestPulse#run}. */
  public static Outcome run(
      ProblemSpec spec,
      Path folder,
      FolderRun.Existing existing,
      Optional<Pulse> guess,
      ExecutionContext execution,
      BiConsumer<ShortestState, Snapshot> listener) {
    ShortestRun run = new ShortestRun(spec, folder);
    ShortestPulse.goalOf(run.problem);
    JobSize.requireFits(run.problem);
    AtomicFile.requireWritableFolder(folder);
    try (FolderLock unused = FolderLock.take(folder)) {
      boolean resumes = existing == FolderRun.Existing.RESUME && holdsSearch(folder);
      return run.search(resumes ? run.stored() : run.prepare(existing, guess), execution, listener);
    }
  }

  /**
   * Whether resuming a folder with this problem means going on with a search for the shortest
   * pulse. With the problem of a finished search it means improving that pulse instead.
   */
  public static boolean awaits(Path folder, Problem given) {
    return holdsSearch(folder)
        && (!RunFolder.result(folder, damaged -> {})
                .map(result -> result.stop() == Stop.GOAL)
                .orElse(false)
            || !ProblemFile.load(folder.resolve(RunFolder.PROBLEM)).grid().equals(given.grid()));
  }

  public static boolean holdsSearch(Path folder) {
    return Files.exists(folder.resolve(RunFolder.SHORTEST))
        && Files.exists(folder.resolve(RunFolder.PROBLEM));
  }

  private ShortestState prepare(FolderRun.Existing existing, Optional<Pulse> guess) {
    InitialGuess initial = guess.map(InitialGuess::from).orElse(InitialGuess.RANDOM);
    ShortestState state = ShortestState.from(longest.prepare(existing, initial).pulse());
    state.latest().ifPresent(longest::warnsOfLimits);
    RunFolder.delete(folder, RunFolder.ITERATES);
    AtomicFile.write(folder.resolve(RunFolder.SHORTEST), ShortestFile.text(state));
    return state;
  }

  /**
   * Trials hold for one goal, objective and set of limits. After a change only their pulse is kept.
   */
  private ShortestState stored() {
    Problem before = ProblemFile.load(folder.resolve(RunFolder.PROBLEM));
    FolderRun same = at(before.grid().duration());
    same.requireSamePhysics(before);
    same.requireReplaceable();
    RunFolder.result(folder, longest::setAside);
    List<HistoryPoint> history = RunFolder.history(folder, longest::setAside);
    Optional<ShortestState> read =
        DamagedFile.readOrReport(
            folder.resolve(RunFolder.SHORTEST),
            file -> ShortestFile.read(file, problem, history),
            longest::setAside);
    if (read.isEmpty()) {
      return ShortestState.from(
          DamagedFile.readOrReport(
              folder.resolve(RunFolder.PULSE),
              file -> PulseFile.read(file, before),
              longest::setAside));
    }
    ShortestState state = read.get();
    Optional<Pulse> pulse = state.best().map(Verified::pulse).or(state::latest);
    boolean beyondLimits = pulse.map(longest::warnsOfLimits).orElse(false);
    boolean holds =
        !beyondLimits
            && criteria(before.settings()).equals(criteria(problem.settings()))
            && state
                .bracket()
                .upper()
                .map(upper -> upper <= problem.grid().duration())
                .orElse(before.grid().equals(problem.grid()));
    return holds ? state : ShortestState.from(pulse);
  }

  private static List<Object> criteria(Settings settings) {
    return List.of(
        settings.goal(),
        settings.objective(),
        settings.order(),
        settings.weights(),
        settings.gateStates(),
        settings.stateWeights());
  }

  private Outcome search(
      ShortestState from,
      ExecutionContext execution,
      BiConsumer<ShortestState, Snapshot> listener) {
    FinalChecks checks = new FinalChecks(spec, problem);
    AtomicReference<Map.Entry<ShortestState, Snapshot>> newest = new AtomicReference<>();
    CheckpointedSearch search =
        new CheckpointedSearch(snapshot -> checkpoint(Objects.requireNonNull(newest.get())));
    ShortestPulse.Result found =
        search.run(
            execution,
            (saving, checkpoints) ->
                ShortestPulse.run(
                    spec,
                    checks.leavingTime(),
                    from,
                    saving,
                    (state, snapshot) -> {
                      newest.set(Map.entry(state, snapshot));
                      checkpoints.accept(snapshot);
                      listener.accept(state, snapshot);
                    }));
    save(found.state(), found.design().best().pulse(), found.design().history());
    new FolderRun(found.spec(), found.problem(), folder).writeProblem();
    RunResult result =
        longest.finish(checks.at(found.spec(), found.problem()), found.design(), execution);
    search.requireNotStoppedBySaving(result.stop());
    return new Outcome(result, found.problem(), found.state());
  }

  private void checkpoint(Map.Entry<ShortestState, Snapshot> newest) {
    Snapshot snapshot = newest.getValue();
    ShortestState state = newest.getKey().withLatest(snapshot.pulseToKeep());
    Pulse pulse =
        state.trials().isEmpty() ? snapshot.pulseToKeep() : state.best().orElseThrow().pulse();
    save(state, pulse, state.history().isEmpty() ? snapshot.history() : state.history());
  }

  private void save(ShortestState state, Pulse pulse, List<HistoryPoint> history) {
    Map<String, String> others =
        new LinkedHashMap<>(Map.of(RunFolder.SHORTEST, ShortestFile.text(state)));
    if (!saved.map(Pulse::grid).equals(Optional.of(pulse.grid()))) {
      others.putAll(at(pulse.grid().duration()).problemToSave());
    }
    RunFolder.writeProgress(folder, others, problem.withGrid(pulse.grid()), pulse, history);
    saved = Optional.of(pulse);
  }

  private FolderRun at(double duration) {
    ProblemSpec shorter = durations.at(duration);
    return new FolderRun(shorter, shorter.resolve(), folder);
  }
}
