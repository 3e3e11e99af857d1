package org.pulsewright.ui.workspace;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;
import org.pulsewright.log.Log;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Sites;
import org.pulsewright.model.spec.ProblemSpec;

/**
 * Re-optimises the pulse on show whenever the problem is edited. The results go into one temporary
 * run, which is reused until it is kept, so no other run is ever changed.
 */
public final class LiveDesign {
  private static final String NAME = "Live";
  private static final long WARM_UP_NANOS = 2_000_000_000;

  private final Draft draft;
  private final Runs runs;
  private final Optimiser optimiser;
  private final Latest slot;
  private final Latest warmUp;
  private final BooleanProperty on = new SimpleBooleanProperty();
  private final ReadOnlyObjectWrapper<Optional<Run>> liveRun =
      new ReadOnlyObjectWrapper<>(Optional.empty());

  /** The run that was on show before the live one. */
  private Optional<Run> source = Optional.empty();

  private boolean suspended;
  private Optional<Sites> warmedUpOn = Optional.empty();

  /** Read by the searches: each starts from {@code present}, and ends once it is not wanted. */
  private volatile Optional<Shown> present = Optional.empty();

  private volatile Draft.@Nullable Resolution wanted;

  LiveDesign(Draft draft, Runs runs, Optimiser optimiser, Background background) {
    this.draft = draft;
    this.runs = runs;
    this.optimiser = optimiser;
    slot = background.urgent();
    warmUp = background.urgent().onFailure(cause -> Log.failure("Live warm-up", cause));
    background
        .busyProperty()
        .subscribe((before, busy) -> Platform.runLater(() -> warmUpIfIdle(background)));
    slot.onFailure(
        cause -> {
          stop();
          background.messages().error("Live design failed", cause);
        });
    on.subscribe((before, now) -> toggle(now));
    // The live run is always a step behind a drag, which is no reason for a flickering mark.
    slot.busyProperty().subscribe((before, busy) -> markFollowing());
    liveRun.subscribe((before, now) -> markFollowing());
    draft.resolutionProperty().subscribe((before, now) -> followEdit(now));
    runs.shownProperty().subscribe(shown -> present = shown);
    runs.selectedProperty().subscribe((before, now) -> followSelection(now));
    runs.all().subscribe(() -> liveRun.set(liveRun.get().filter(runs.all()::contains)));
    optimiser.phaseProperty().subscribe((before, now) -> stop());
    optimiser
        .currentProperty()
        .subscribe(
            continued -> {
              if (continued.equals(liveRun.get())) {
                keep();
              }
            });
  }

  /** The Live switch. Turning it off discards a result that was not kept. */
  public BooleanProperty onProperty() {
    return on;
  }

  /** The temporary run, from the first result until it is kept or discarded. */
  public ReadOnlyObjectProperty<Optional<Run>> runProperty() {
    return liveRun.getReadOnlyProperty();
  }

  public ReadOnlyBooleanProperty searchingProperty() {
    return slot.busyProperty();
  }

  /** Makes the live run an ordinary one, named after what sets it apart from where it began. */
  public void keep() {
    liveRun
        .get()
        .ifPresent(
            run -> {
              stop();
              liveRun.set(Optional.empty());
              String name = RunNames.of(run.spec(), run.problem(), source.map(Run::spec));
              run.nameProperty().set(runs.unusedName(name));
            });
  }

  /** Ends the search. The live run stays, with the pulse on show. */
  public void stop() {
    warmUp.cancel();
    slot.cancel();
    wanted = null;
    liveRun
        .get()
        .filter(Run::isLive)
        .ifPresent(run -> run.setState(Run.State.settled(run.stored())));
  }

  /** Pauses live design without moving the switch, as during a lesson. */
  void setSuspended(boolean paused) {
    suspended = paused;
  }

  private void toggle(boolean now) {
    Draft.Resolution resolution = draft.resolutionProperty().get();
    if (!now) {
      discard(source);
    } else if (isActive() && resolution.suitsLive() && !isShown(resolution)) {
      search(resolution, false);
    }
  }

  private void followEdit(Draft.Resolution resolution) {
    if (!isActive() || draft.lastChange() == Draft.Change.REPLACED) {
      return;
    }
    boolean dragged = draft.lastChange() == Draft.Change.DRAGGED;
    if (!dragged && runs.selected().isEmpty()) {
      return;
    }
    // Undo leads back to a problem that has a run already.
    Optional<Run> known = resolution.problem().filter(any -> !dragged).flatMap(this::runFor);
    if (known.isPresent()) {
      discard(known);
    } else if (resolution.suitsLive()) {
      search(resolution, !dragged);
    } else {
      stop();
    }
  }

  private void followSelection(Optional<Run> selected) {
    if (selected.isEmpty() || !selected.equals(liveRun.get())) {
      stop();
    }
  }

  /**
   * Until the JIT compiler has seen a search, an iteration takes ten times as long. So each new
   * system gets a short search whose result is dropped, once the panels have their results.
   */
  private void warmUpIfIdle(Background background) {
    Draft.Resolution resolution = draft.resolutionProperty().get();
    Optional<Sites> sites = resolution.problem().map(Problem::sites);
    boolean idle = isActive() && !background.busyProperty().get();
    if (idle && resolution.suitsLive() && !sites.equals(warmedUpOn)) {
      warmedUpOn = sites;
      warmUp.<Run.State>followStages(
          (execution, publish) -> {
            long end = System.nanoTime() + WARM_UP_NANOS;
            Problem problem = resolution.problem().orElseThrow();
            while (System.nanoTime() < end) {
              execution.checkCancelled();
              long next = System.nanoTime() + WARM_UP_NANOS / 8;
              new LiveSearch(resolution.spec(), problem, publish, () -> System.nanoTime() > next)
                  .run(present, execution);
            }
          },
          dropped -> {});
    }
  }

  private void markFollowing() {
    runs.setFollowing(liveRun.get().filter(any -> slot.busyProperty().get()));
  }

  private boolean isActive() {
    return on.get() && !suspended && optimiser.isIdle();
  }

  private boolean isShown(Draft.Resolution resolution) {
    Problem problem = resolution.problem().orElseThrow();
    return runs.selected().filter(run -> run.isFor(problem)).isPresent();
  }

  private Optional<Run> runFor(Problem problem) {
    return Stream.of(runs.selected().stream(), source.stream(), runs.all().stream())
        .flatMap(candidates -> candidates)
        .filter(run -> runs.all().contains(run) && !liveRun.get().equals(Optional.of(run)))
        .filter(run -> run.isFor(problem))
        .findFirst();
  }

  /** Drops the live run. If that was on show, or none exists, another run takes its place. */
  private void discard(Optional<Run> instead) {
    stop();
    Optional<Run> dropped = liveRun.get();
    if (on.get() || runs.selected().equals(dropped)) {
      instead.filter(runs.all()::contains).ifPresent(runs::select);
    }
    dropped.ifPresent(runs::remove);
  }

  @SuppressWarnings("ReferenceEquality") // A drag may return to an equal problem.
  private void search(Draft.Resolution resolution, boolean typed) {
    warmUp.cancel();
    wanted = resolution;
    ProblemSpec spec = resolution.spec();
    Problem problem = resolution.problem().orElseThrow();
    slot.<Run.State>followStages(
        (execution, publish) -> {
          LiveSearch search = new LiveSearch(spec, problem, publish, () -> wanted != resolution);
          if (!typed || search.awaitPause(execution)) {
            search.run(present, execution);
          }
        },
        state -> show(problem, state));
  }

  private void show(Problem problem, Run.State state) {
    if (liveRun.get().isEmpty() || !runs.selected().equals(liveRun.get())) {
      source = runs.selected();
    }
    Run run = liveRun.get().orElseGet(() -> runs.create(NAME, problem, state.stored(), false));
    run.moveTo(problem, state);
    if (!runs.selected().equals(Optional.of(run))) {
      liveRun.set(Optional.of(run));
      runs.insert(runs.all().size(), run);
    }
  }
}
