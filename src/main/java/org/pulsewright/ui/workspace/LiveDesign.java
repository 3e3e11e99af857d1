package org.pulsewright.ui.workspace;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;
import org.pulsewright.design.run.Iterates;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.model.Problem;

/**
 * Re-optimises the pulse on show whenever the problem is edited. The results go into one temporary
 * run, which is reused until it is kept, so no other run is ever changed.
 */
public final class LiveDesign {
  private static final String NAME = "Live";

  private final Draft draft;
  private final Runs runs;
  private final Optimiser optimiser;
  private final Background background;
  private final Latest previews;

  /** A slot of its own, so that the next preview never waits for an exact check. */
  private final Latest refinements;

  private final BooleanProperty on = new SimpleBooleanProperty();
  private final ReadOnlyBooleanWrapper searching = new ReadOnlyBooleanWrapper();
  private final ReadOnlyObjectWrapper<Optional<Run>> liveRun =
      new ReadOnlyObjectWrapper<>(Optional.empty());

  /** The run that was on show before the live one. */
  private Optional<Run> source = Optional.empty();

  private boolean suspended;

  /** Read by the previews: each starts from {@code present}, and ends once it is not wanted. */
  private volatile Optional<LiveSearch.Start> present = Optional.empty();

  private volatile @Nullable LiveSearch wanted;

  LiveDesign(Draft draft, Runs runs, Optimiser optimiser, Background background) {
    this.draft = draft;
    this.runs = runs;
    this.optimiser = optimiser;
    this.background = background;
    Consumer<Throwable> fail =
        cause -> {
          stop();
          background.messages().error("Live design failed", cause);
        };
    previews = background.urgent().onFailure(fail);
    refinements = background.search().onFailure(fail);

    on.subscribe((before, now) -> toggle(now));
    draft.resolutionProperty().subscribe((before, now) -> followEdit(now));
    previews.busyProperty().subscribe((before, busy) -> refineIfPreviewed());

    runs.shownProperty()
        .subscribe(shown -> present = shown.map(Shown::run).map(LiveSearch.Start::of));
    runs.selectedProperty().subscribe((before, now) -> followSelection(now));
    runs.all().subscribe(() -> liveRun.set(liveRun.get().filter(runs.all()::contains)));
    optimiser.phaseProperty().subscribe((before, now) -> stop());
    optimiser.currentProperty().subscribe((before, now) -> keepIfContinued(now));
    // The live run is always a step behind a drag, which is no reason for a flickering mark.
    searching.subscribe((before, now) -> runs.setFollowing(liveRun.get().filter(any -> now)));
    liveRun.subscribe((before, now) -> runs.setFollowing(now.filter(any -> searching.get())));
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
    return searching.getReadOnlyProperty();
  }

  /** Makes the live run an ordinary one, named after what sets it apart from where it began. */
  public void keep() {
    stop();
    liveRun.get().ifPresent(this::release);
  }

  /** Ends the search. The live run stays, with the pulse on show. */
  public void stop() {
    Stream.of(previews, refinements).forEach(Latest::cancel);
    want(null);
    liveRun
        .get()
        .filter(Run::isChanging)
        .ifPresent(run -> run.setState(Run.State.settled(run.stored())));
  }

  /** Pauses live design without moving the switch, as during a lesson. */
  void setSuspended(boolean paused) {
    suspended = paused;
  }

  private void toggle(boolean now) {
    Draft.Resolution resolution = draft.resolutionProperty().get();
    if (!now) {
      discard(source.filter(any -> runs.selected().equals(liveRun.get())));
    } else if (isActive() && resolution.suitsLive()) {
      Problem problem = resolution.problem().orElseThrow();
      if (runs.selected().filter(run -> run.isFor(problem)).isEmpty()) {
        preview(searchOf(resolution), false);
      }
    }
  }

  private void followEdit(Draft.Resolution resolution) {
    Draft.Change change = draft.lastChange();
    boolean dragged = change == Draft.Change.DRAGGED;
    if (!isActive() || change == Draft.Change.REPLACED || (!dragged && runs.selected().isEmpty())) {
      return;
    }
    // Undo leads back to a problem that has a run already.
    Optional<Run> known = resolution.problem().filter(any -> !dragged).flatMap(this::runFor);
    if (known.isPresent()) {
      discard(known);
    } else if (resolution.suitsLive()) {
      preview(searchOf(resolution), !dragged);
    } else {
      stop();
    }
  }

  private void followSelection(Optional<Run> selected) {
    if (selected.isEmpty() || !selected.equals(liveRun.get())) {
      stop();
    }
  }

  private void keepIfContinued(Optional<Run> optimised) {
    // The phase has changed just before, so the search has stopped already.
    if (optimised.isPresent() && optimised.equals(liveRun.get())) {
      release(optimised.get());
    }
  }

  private void release(Run run) {
    liveRun.set(Optional.empty());
    if (run.name().startsWith(NAME)) {
      String name = RunNames.of(run.spec(), run.problem(), source.map(Run::spec));
      run.nameProperty().set(runs.unusedName(name));
    }
  }

  private boolean isActive() {
    return on.get() && !suspended && optimiser.isIdle();
  }

  private Optional<Run> runFor(Problem problem) {
    return Stream.of(runs.selected().stream(), source.stream(), runs.all().stream())
        .flatMap(candidates -> candidates)
        .filter(run -> runs.all().contains(run) && !liveRun.get().equals(Optional.of(run)))
        .filter(run -> run.isFor(problem))
        .findFirst();
  }

  private void discard(Optional<Run> toShow) {
    stop();
    Optional<Run> dropped = liveRun.get();
    toShow.filter(runs.all()::contains).ifPresent(runs::select);
    dropped.ifPresent(runs::remove);
  }

  private static LiveSearch searchOf(Draft.Resolution resolution) {
    return new LiveSearch(resolution.spec(), resolution.problem().orElseThrow());
  }

  private void want(@Nullable LiveSearch search) {
    wanted = search;
    searching.set(search != null);
  }

  @SuppressWarnings("ReferenceEquality") // A drag may return to an equal problem.
  private void preview(LiveSearch search, boolean typed) {

    refinements.cancel();
    // Maps of the old pulse would take half of the processor from the search for the new one.
    background.hold();
    want(search);
    BooleanSupplier superseded = () -> wanted != search;
    previews.<Run.State>followStages(
        (execution, publish) -> {
          if (!typed || LiveSearch.awaitPause(execution, superseded)) {
            search.preview(present, execution, superseded, publish);
          }
        },
        state -> show(search.problem(), state));
  }

  private void refineIfPreviewed() {
    LiveSearch search = wanted;
    if (search == null || previews.busyProperty().get() || liveRun.get().isEmpty()) {
      return;
    }
    StoredRun preview = liveRun.get().get().stored();
    Iterates iterates = new Iterates();
    refinements.<Run.State>requestStages(
        (execution, publish) -> search.refine(preview, iterates, execution, publish),
        state -> {
          show(search.problem(), state);
          if (state.current().isEmpty()) {
            liveRun.get().ifPresent(run -> run.iterates().addAll(iterates.take()));
            want(null);
          }
        });
  }

  private void show(Problem problem, Run.State state) {
    Run run = liveRun.get().orElseGet(() -> runs.create(NAME, problem, state.stored(), false));
    run.moveTo(problem, state);
    if (!runs.selected().equals(Optional.of(run))) {
      source = runs.selected();
      liveRun.set(Optional.of(run));
      runs.insert(runs.all().size(), run);
    }
  }
}
