package org.pulsewright.ui.workspace;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.pulsewright.analysis.sampling.MeanError;
import org.pulsewright.design.run.Design;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.Iterates;
import org.pulsewright.design.run.Snapshot;
import org.pulsewright.design.run.Verified;
import org.pulsewright.files.run.RunResult;
import org.pulsewright.files.run.SavedWork;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Numbers;

/** A pulse in the list of runs, designed or given, with the problem that it was made for. */
public final class Run {
  /**
   * What a run holds at one moment.
   *
   * @param stored what would be kept: while the run is optimised, its best pulse so far
   * @param current the pulse of this moment, while the optimiser or a drag is changing it
   * @param best the best pulse that the optimiser has checked
   * @param activity what the optimiser is doing; empty before its first iteration and after its end
   */
  public record State(
      StoredRun stored, Optional<Pulse> current, Optional<Verified> best, String activity) {
    static State settled(StoredRun stored) {
      return new State(stored, Optional.empty(), stored.design().map(Design::best), "");
    }

    static State searching(ProblemSpec spec, Pulse toKeep, Snapshot snapshot) {
      StoredRun stored = new StoredRun(spec, toKeep, snapshot.history(), Optional.empty());
      return new State(stored, Optional.of(snapshot.pulse()), snapshot.best(), snapshot.activity());
    }

    static State changing(StoredRun stored, Pulse current) {
      return new State(stored, Optional.of(current), Optional.empty(), "");
    }
  }

  private static final String EDITED = "edited";
  private static final String EXAMPLE = "example";
  private static final String FROZEN = "frozen";

  private final int colour;
  private final Iterates iterates = new Iterates();
  private final boolean handEdited;
  private final StringProperty name = new SimpleStringProperty();
  private final BooleanProperty ticked = new SimpleBooleanProperty();
  private final ReadOnlyBooleanWrapper outOfDate = new ReadOnlyBooleanWrapper();
  private final ReadOnlyObjectWrapper<State> state;
  private Problem problem;
  private Set<Integer> frozen = Set.of();
  private boolean example;
  private Optional<MeanError> sampled = Optional.empty();

  Run(String name, int colour, Problem problem, StoredRun stored, boolean handEdited) {
    this.name.set(name);
    this.colour = colour;
    this.problem = problem;
    this.handEdited = handEdited;
    this.state = new ReadOnlyObjectWrapper<>(State.settled(stored));
  }

  /** This resolves the run's problem, so call it off the JavaFX thread. */
  static Run of(SavedWork.Run saved) {
    StoredRun stored = saved.stored();
    boolean edited = saved.notes().containsKey(EDITED);
    Run run = new Run(saved.name(), saved.colour(), stored.spec().resolve(), stored, edited);
    run.ticked.set(saved.ticked());
    run.example = isExample(saved);
    run.frozen =
        Lists.split(saved.notes().getOrDefault(FROZEN, "")).stream()
            .map(index -> (int) Numbers.parseWhole(index, 0, run.problem.controls().size() - 1))
            .collect(Collectors.toUnmodifiableSet());
    return run;
  }

  public static boolean isExample(SavedWork.Run saved) {
    return saved.notes().containsKey(EXAMPLE);
  }

  SavedWork.Run toSaved() {
    Map<String, String> notes = new HashMap<>();
    if (example) {
      notes.put(EXAMPLE, "true");
    }
    if (handEdited) {
      notes.put(EDITED, "true");
    }
    if (!frozen.isEmpty()) {
      notes.put(FROZEN, Lists.join(frozen.stream().sorted().map(String::valueOf).toList()));
    }
    return new SavedWork.Run(name(), stored(), colour, ticked.get(), notes);
  }

  public String name() {
    return name.get();
  }

  public StringProperty nameProperty() {
    return name;
  }

  /** An index into the palette. */
  public int colour() {
    return colour;
  }

  public ProblemSpec spec() {
    return stored().spec();
  }

  /** The run of live design changes its problem, so background work must use {@link #shown}. */
  public Problem problem() {
    return problem;
  }

  public StoredRun stored() {
    return state.get().stored();
  }

  public Pulse pulse() {
    return state.get().current().orElse(stored().pulse());
  }

  public List<HistoryPoint> history() {
    return stored().history();
  }

  public Iterates iterates() {
    return iterates;
  }

  /** How the optimisation ended; empty while it goes on, and for a pulse that was not designed. */
  public Optional<RunResult> result() {
    return stored().result();
  }

  /** Whether the optimiser or a drag is changing the pulse. */
  public boolean isChanging() {
    return state.get().current().isPresent();
  }

  public ReadOnlyObjectProperty<State> stateProperty() {
    return state.getReadOnlyProperty();
  }

  /** Whether the run takes part in the comparison. */
  public BooleanProperty tickedProperty() {
    return ticked;
  }

  /** Whether the problem being edited differs from the run's in more than name and optimiser. */
  public ReadOnlyBooleanProperty outOfDateProperty() {
    return outOfDate.getReadOnlyProperty();
  }

  /** The run as it is now, to hand to background work. */
  public Shown shown() {
    return new Shown(this, name(), problem, pulse(), isChanging());
  }

  /** The exact values of the best pulse that the optimiser has checked. */
  public Optional<Verified> best() {
    return state.get().best();
  }

  /** Whether the pulse comes from the optimiser, or is about to. */
  public boolean isDesigned() {
    return !history().isEmpty() || result().isPresent() || (isChanging() && !handEdited);
  }

  /** Whether this is the pulse that came with an example, and has not been continued. */
  public boolean isExample() {
    return example;
  }

  public boolean isHandEdited() {
    return handEdited;
  }

  /** The controls that the optimiser leaves as they are, also when the run is continued. */
  public Set<Integer> frozen() {
    return frozen;
  }

  void setFrozen(Set<Integer> controls) {
    frozen = Set.copyOf(controls);
  }

  void markAsExample() {
    example = true;
  }

  void setState(State changed) {
    example = false;
    sampled = Optional.empty();
    state.set(changed);
  }

  /** Adds the estimated errors of some points to the history of a run that has settled. */
  public void recordErrors(Collection<HistoryPoint> estimated) {
    State now = state.get();
    StoredRun stored = now.stored().withHistory(Iterates.merged(history(), estimated));
    if (!stored.equals(now.stored())) {
      state.set(new State(stored, now.current(), now.best(), now.activity()));
    }
  }

  /** Notes the mean error of the present pulse over all the samples, for {@link #toExport}. */
  public void recordMeanError(MeanError mean) {
    sampled = Optional.of(mean);
  }

  /** The run with the mean error that the window shows, once that is there. */
  public StoredRun toExport() {
    return sampled.map(stored()::withMeanError).orElse(stored());
  }

  /** Takes another problem together with a pulse for it. */
  void moveTo(Problem other, State changed) {
    problem = other;
    iterates.clear();
    sampled = Optional.empty();
    state.set(changed);
  }

  /** Whether the run was made for this problem and its settings, under whatever name. */
  boolean isFor(Problem other) {
    return other.settings().equals(problem.settings()) && problem.difference(other).isEmpty();
  }

  void compareWith(Problem edited) {
    outOfDate.set(problem.difference(edited).isPresent());
  }
}
