package org.pulsewright.ui.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.pulsewright.analysis.map.LevelSet;
import org.pulsewright.files.run.SavedWork;
import org.pulsewright.model.spec.ProblemSpec;

/**
 * Everything that the window shows and changes. Use it on the JavaFX thread; it needs no window.
 */
public final class Workspace {
  /** A problem with its runs, ready to be shown. */
  public record Contents(ProblemSpec spec, List<Run> runs, Optional<Run> selected) {
    private static final String SELECTED = "selected";

    /** This resolves problems, so call it off the JavaFX thread. */
    public static Contents of(SavedWork saved) {
      List<Run> runs = saved.runs().stream().map(Run::of).toList();
      String name = saved.view().get(SELECTED);
      return new Contents(
          saved.spec(), runs, runs.stream().filter(run -> run.name().equals(name)).findFirst());
    }

    private SavedWork toSaved() {
      Map<String, String> view = selected.map(run -> Map.of(SELECTED, run.name())).orElse(Map.of());
      return new SavedWork(spec, runs.stream().map(Run::toSaved).toList(), view);
    }
  }

  private final Messages messages = new Messages();
  private final Background background = new Background(messages);
  private final UndoHistory undo = new UndoHistory();
  private final Draft draft = new Draft(undo, background);
  private final Runs runs = new Runs(draft, undo);
  private final Analyses analyses = new Analyses();
  private final HandEdits handEdits = new HandEdits(draft, runs, undo);
  private final Optimiser optimiser = new Optimiser(runs, background, messages);
  private final LiveDesign live = new LiveDesign(draft, runs, optimiser, background);
  private final DoubleProperty timeCursor = new SimpleDoubleProperty(Double.NaN);
  private final DoubleProperty level = new SimpleDoubleProperty(LevelSet.DEFAULT_LEVELS.get(0));
  private final ObjectProperty<List<Double>> errorPoint = new SimpleObjectProperty<>(List.of());
  private final ReadOnlyObjectWrapper<Optional<Contents>> aside =
      new ReadOnlyObjectWrapper<>(Optional.empty());

  private final List<Runnable> switchListeners = new ArrayList<>();

  public Workspace() {
    // A lesson compares pulses for different problems on purpose.
    aside.subscribe(work -> live.setSuspended(work.isPresent()));
    aside.subscribe(work -> runs.setMarksOutOfDate(work.isEmpty()));
    runs.shownProperty()
        .map(run -> run.map(selected -> selected.problem().uncertainties()))
        .subscribe((before, now) -> errorPoint.set(List.of()));
    runs.all()
        .subscribe(
            () -> {
              Optional<Run> optimised = optimiser.currentProperty().get();
              if (optimised.isPresent() && !runs.all().contains(optimised.get())) {
                optimiser.stop();
              }
            });
  }

  public Messages messages() {
    return messages;
  }

  public Background background() {
    return background;
  }

  public UndoHistory undo() {
    return undo;
  }

  public Draft draft() {
    return draft;
  }

  public Runs runs() {
    return runs;
  }

  public Analyses analyses() {
    return analyses;
  }

  public HandEdits handEdits() {
    return handEdits;
  }

  public Optimiser optimiser() {
    return optimiser;
  }

  public LiveDesign live() {
    return live;
  }

  /** The time in ns that the pulse plot marks and the dynamics show; NaN for none. */
  public DoubleProperty timeCursorProperty() {
    return timeCursor;
  }

  /** The point clicked on the map: an ε per uncertainty of the run on show, or empty for none. */
  public ObjectProperty<List<Double>> errorPointProperty() {
    return errorPoint;
  }

  /** The fidelity whose area the list of runs gives: the map's first contour. */
  public DoubleProperty levelProperty() {
    return level;
  }

  /**
   * Switches to another problem, as an undo step, with no run on show. The runs stay in the list,
   * except for an example's pulse that is not ticked, so that browsing examples leaves no trail.
   */
  public void load(String label, ProblemSpec spec) {
    List.copyOf(runs.all()).stream()
        .filter(run -> run.isExample() && !run.tickedProperty().get())
        .forEach(runs::remove);
    runs.selectNone();
    draft.edit(label, spec);
    switchListeners.forEach(Runnable::run);
  }

  /** Replaces everything, and forgets the undo history. */
  public void replace(Contents contents) {
    optimiser.stop();
    live.stop();
    undo.clear();
    draft.replace(contents.spec());
    runs.replaceAll(contents.runs(), contents.selected());
    switchListeners.forEach(Runnable::run);
  }

  /**
   * Empties the list of runs for a lesson. The user's work is still what is saved and recovered.
   */
  public void setAside() {
    if (aside.get().isEmpty()) {
      aside.set(Optional.of(contents()));
    }
    replace(new Contents(draft.spec(), List.of(), Optional.empty()));
  }

  /** Drops the lesson's problem and runs, and returns to the work that was set aside, if any. */
  public void bringBack() {
    aside.get().ifPresent(this::replace);
    aside.set(Optional.empty());
  }

  /** The work that was set aside. */
  public ReadOnlyObjectProperty<Optional<Contents>> asideProperty() {
    return aside.getReadOnlyProperty();
  }

  /** The user's work as it is now. This is cheap, and the result is immutable. */
  public SavedWork toSaved() {
    return aside.get().orElseGet(this::contents).toSaved();
  }

  /** Calls back whenever {@link #toSaved} may have changed. */
  public void onChange(Runnable listener) {
    draft.specProperty().subscribe((before, now) -> listener.run());
    runs.revisionProperty().subscribe((before, now) -> listener.run());
    aside.subscribe((before, now) -> listener.run());
  }

  /** Calls back after another problem or other work has been opened, and not after an edit. */
  public void onSwitch(Runnable listener) {
    switchListeners.add(listener);
  }

  /** From now on, idle moments go to compiling the search for each new system. */
  public void warmUpSearches() {
    new SearchWarmUp(draft, runs, optimiser, background).start();
  }

  /** Ends all background work. */
  public void close() {
    optimiser.stop();
    background.close();
  }

  private Contents contents() {
    return new Contents(draft.spec(), List.copyOf(runs.all()), runs.selected());
  }
}
