package org.pulsewright.ui.workspace;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.ProblemSpec;

/**
 * Changes the pulse on show by hand, one undo step to a gesture. A designed or given pulse is never
 * overwritten: the first edit makes a copy of its run, and later edits change that copy.
 */
public final class HandEdits {
  /** A gesture under way: the run that it changes, and how to take all of it back. */
  private record Gesture(Run run, Runnable undo) {}

  private final Draft draft;
  private final Runs runs;
  private final UndoHistory undo;
  private @Nullable Gesture gesture;

  HandEdits(Draft draft, Runs runs, UndoHistory undo) {
    this.draft = draft;
    this.runs = runs;
    this.undo = undo;
  }

  /** The problem that an edit is for: the selected run's, or else the one being edited. */
  public Optional<Problem> problem() {
    return runs.selected().map(Run::problem).or(draft::problem);
  }

  /** The pulse that an edit starts from: the one on show, or else an idle one. */
  public Optional<Pulse> pulse() {
    return runs.selected().map(Run::pulse).or(() -> draft.problem().map(Pulse::idle));
  }

  /** Shows a pulse in the middle of a drag. {@link #commit} must end the drag. */
  public void preview(Pulse pulse) {
    if (gesture == null) {
      gesture = begin(pulse);
    }
    if (gesture != null) {
      Run run = gesture.run();
      run.setState(Run.State.changing(given(run.spec(), pulse), pulse));
      runs.insert(runs.all().size(), run);
    }
  }

  /** Makes an edit, or ends a drag, as one undo step. */
  public void commit(String label, Pulse pulse) {
    Gesture ended = gesture == null ? begin(pulse) : gesture;
    gesture = null;
    if (ended != null) {
      Run run = ended.run();
      undo.perform(label, null, () -> show(run, given(run.spec(), pulse)), ended.undo());
    }
  }

  private @Nullable Gesture begin(Pulse pulse) {
    Optional<Run> selected = runs.selected();
    if (selected.isPresent() && selected.get().isHandEdited()) {
      Run run = selected.get();
      StoredRun before = run.stored();
      return new Gesture(run, () -> show(run, before));
    }
    Optional<Problem> problem = problem();
    if (problem.isEmpty()) {
      return null;
    }
    String name = selected.map(run -> run.name() + ", edited").orElse("Drawn");
    ProblemSpec spec = selected.map(Run::spec).orElse(draft.resolutionProperty().get().spec());
    Run copy = runs.create(name, problem.get(), given(spec, pulse), true);
    return new Gesture(
        copy,
        () -> {
          runs.remove(copy);
          selected.filter(runs.all()::contains).ifPresent(runs::select);
        });
  }

  private void show(Run run, StoredRun stored) {
    run.setState(Run.State.settled(stored));
    runs.insert(runs.all().size(), run);
  }

  private static StoredRun given(ProblemSpec spec, Pulse pulse) {
    return new StoredRun(spec, pulse, List.of(), Optional.empty());
  }
}
