package org.pulsewright.ui.workspace;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyLongWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.ProblemSpec;

/** The list of runs, the one on show, and those being compared. */
public final class Runs {
  private final Draft draft;
  private final UndoHistory undo;
  private final ObservableList<Run> all = FXCollections.observableArrayList();
  private final ObservableList<Run> readOnly = FXCollections.unmodifiableObservableList(all);
  private final ReadOnlyObjectWrapper<Optional<Run>> selected =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyObjectWrapper<Optional<Shown>> shown =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyObjectWrapper<List<Shown>> compared =
      new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyLongWrapper revision = new ReadOnlyLongWrapper();
  private final ChangeListener<Object> onRunChange = (property, before, now) -> publish();

  private boolean marksOutOfDate = true;
  private Optional<Run> following = Optional.empty();

  Runs(Draft draft, UndoHistory undo) {
    this.draft = draft;
    this.undo = undo;
    draft.resolutionProperty().subscribe(now -> all.forEach(this::markOutOfDate));
  }

  public ObservableList<Run> all() {
    return readOnly;
  }

  public Optional<Run> selected() {
    return selected.get();
  }

  public ReadOnlyObjectProperty<Optional<Run>> selectedProperty() {
    return selected.getReadOnlyProperty();
  }

  /** The selected run as it is now. It changes a few times a second while that run is optimised. */
  public ReadOnlyObjectProperty<Optional<Shown>> shownProperty() {
    return shown.getReadOnlyProperty();
  }

  /** The ticked runs and the selected one, in the list's order. Two or more are a comparison. */
  public ReadOnlyObjectProperty<List<Shown>> comparedProperty() {
    return compared.getReadOnlyProperty();
  }

  /** Rises with every change to the list or to a run in it. */
  public ReadOnlyLongProperty revisionProperty() {
    return revision.getReadOnlyProperty();
  }

  public void select(Run run) {
    selected.set(Optional.of(run));
    publish();
  }

  /** Shows and compares nothing. */
  public void selectNone() {
    selected.set(Optional.empty());
    tickOnly(List.of());
    publish();
  }

  public void tickOnly(Collection<Run> wanted) {
    all.forEach(run -> run.tickedProperty().set(wanted.contains(run)));
  }

  /** Adds and selects a given pulse, as from the library or a file. */
  public Run add(String name, ProblemSpec spec, Problem problem, Pulse pulse) {
    return add(name, problem, new StoredRun(spec, pulse, List.of(), Optional.empty()));
  }

  /** Adds and selects a run. A name that is taken gets a number. */
  public Run add(String name, Problem problem, StoredRun stored) {
    Run run = create(name, problem, stored, false);
    insert(all.size(), run);
    return run;
  }

  public Run add(String name, FolderContents read) {
    Run run = create(name, read.problem(), read.stored(), false);
    run.iterates().addAll(read.iterates());
    insert(all.size(), run);
    return run;
  }

  /** Adds and selects the stored pulse of an example. */
  public void addExample(Problem problem, StoredRun stored) {
    Run run = create("Example", problem, stored, false);
    run.markAsExample();
    insert(all.size(), run);
  }

  /** Deletes a run, as an undo step. */
  public void delete(Run run) {
    int index = all.indexOf(run);
    undo.perform("delete " + run.name(), null, () -> remove(run), () -> insert(index, run));
  }

  /** Renames a run, as an undo step. A blank name is ignored. */
  public void rename(Run run, String name) {
    String before = run.name();
    if (!name.isBlank() && !name.strip().equals(before)) {
      String after = unusedName(name.strip());
      StringProperty property = run.nameProperty();
      undo.perform("rename " + before, null, () -> property.set(after), () -> property.set(before));
    }
  }

  Run create(String name, Problem problem, StoredRun stored, boolean handEdited) {
    Set<Integer> taken = all.stream().map(Run::colour).collect(Collectors.toSet());
    int colour = 0;
    while (taken.contains(colour)) {
      colour++;
    }
    return new Run(unusedName(name), colour, problem, stored, handEdited);
  }

  /** Puts a run into the list unless it is there, and selects it. */
  void insert(int index, Run run) {
    if (!all.contains(run)) {
      attach(index, run);
    }
    select(run);
  }

  void remove(Run run) {
    int index = all.indexOf(run);
    if (index < 0) {
      return;
    }
    boolean wasSelected = selected().equals(Optional.of(run));
    detach(run);
    if (wasSelected) {
      selected.set(all.isEmpty() ? Optional.empty() : Optional.of(all.get(Math.max(0, index - 1))));
    }
    publish();
  }

  void replaceAll(List<Run> runs, Optional<Run> toSelect) {
    List.copyOf(all).forEach(this::detach);
    runs.forEach(run -> attach(all.size(), run));
    selected.set(toSelect);
    publish();
  }

  void setMarksOutOfDate(boolean on) {
    marksOutOfDate = on;
    all.forEach(this::markOutOfDate);
  }

  /** The run that is about to catch up with the problem, and so is not marked out of date. */
  void setFollowing(Optional<Run> run) {
    following = run;
    all.forEach(this::markOutOfDate);
  }

  private void markOutOfDate(Run run) {
    if (marksOutOfDate && !following.equals(Optional.of(run))) {
      draft.problem().ifPresent(run::compareWith);
    } else {
      run.compareWith(run.problem());
    }
  }

  private void attach(int index, Run run) {
    markOutOfDate(run);
    watched(run).forEach(property -> property.addListener(onRunChange));
    all.add(Math.min(index, all.size()), run);
  }

  private void detach(Run run) {
    watched(run).forEach(property -> property.removeListener(onRunChange));
    all.remove(run);
  }

  private static List<ObservableValue<?>> watched(Run run) {
    return List.of(run.nameProperty(), run.tickedProperty(), run.stateProperty());
  }

  String unusedName(String wanted) {
    Set<String> taken = all.stream().map(Run::name).collect(Collectors.toSet());
    String name = wanted;
    for (int number = 2; taken.contains(name); number++) {
      name = wanted + " (" + number + ")";
    }
    return name;
  }

  private void publish() {
    List<Shown> now =
        all.stream()
            .filter(run -> run.tickedProperty().get() || selected().equals(Optional.of(run)))
            .map(Run::shown)
            .toList();
    Optional<Shown> single = selected().map(Run::shown);
    if (!single.equals(shown.get())) {
      shown.set(single);
    }
    if (!now.equals(compared.get())) {
      compared.set(now);
    }
    revision.set(revision.get() + 1);
  }
}
