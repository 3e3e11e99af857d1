package org.pulsewright.ui.workspace;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.model.Problem;
import org.pulsewright.model.spec.Fault;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.SpecException;
import org.pulsewright.text.InputException;
import org.pulsewright.ui.caption.FieldNames;
import org.pulsewright.ui.editor.forms.Outline;

/** The problem being edited, valid or not, and what it resolves to. */
public final class Draft {
  /**
   * The result of resolving a spec.
   *
   * @param problem absent where the spec has faults or the job is too large
   * @param obstacle why it cannot be run, in a sentence; empty where it can
   * @param suitsLive whether the problem is valid and small enough for live design
   */
  public record Resolution(
      ProblemSpec spec,
      Optional<Problem> problem,
      List<Fault> faults,
      List<Fault> warnings,
      String obstacle,
      boolean suitsLive) {
    /** This computes, so call it off the JavaFX thread. */
    public static Resolution of(ProblemSpec spec) {
      try {
        Problem problem = spec.resolve();
        JobSize.requireFits(problem);
        return new Resolution(
            spec,
            Optional.of(problem),
            List.of(),
            spec.warnings(),
            "",
            new LiveSearch(spec, problem).isQuick());
      } catch (SpecException invalid) {
        List<Fault> faults = invalid.faults();
        return new Resolution(
            spec,
            Optional.empty(),
            faults,
            List.of(),
            FieldNames.inWords(faults.get(0).toString()),
            false);
      } catch (InputException | OutOfMemoryError tooLarge) {
        return blocked(spec, Messages.describe(tooLarge));
      }
    }

    private static Resolution blocked(ProblemSpec spec, String obstacle) {
      return new Resolution(spec, Optional.empty(), List.of(), List.of(), obstacle, false);
    }
  }

  /** A drag of one number of the problem, by a slider or a scrubbed label. It is one undo step. */
  public final class Drag {
    private final String label;

    private Drag(String label) {
      this.label = label;
    }

    public void moveTo(ProblemSpec changed) {
      edit(label, changed, this);
    }

    public void end() {
      undo.endGesture();
      dragging.set(false);
    }
  }

  /** How the spec last changed. */
  enum Change {
    REPLACED,
    EDITED,
    DRAGGED
  }

  private final UndoHistory undo;
  private final Latest resolver;
  private final ReadOnlyObjectWrapper<ProblemSpec> spec =
      new ReadOnlyObjectWrapper<>(ProblemSpec.EMPTY);
  private final ReadOnlyObjectWrapper<Resolution> resolution =
      new ReadOnlyObjectWrapper<>(Resolution.blocked(ProblemSpec.EMPTY, ""));
  private final ReadOnlyBooleanWrapper dragging = new ReadOnlyBooleanWrapper();
  private Change lastChange = Change.REPLACED;
  private Outline outline = new Outline(ProblemSpec.EMPTY);

  Draft(UndoHistory undo, Background background) {
    this.undo = undo;
    this.resolver = background.urgent();
  }

  public ProblemSpec spec() {
    return spec.get();
  }

  /** The values and the terms of the spec, worked out once for each change. */
  public Outline outline() {

    return outline;
  }

  public ReadOnlyObjectProperty<ProblemSpec> specProperty() {
    return spec.getReadOnlyProperty();
  }

  /** The newest resolution. It follows the spec a moment later. */
  public ReadOnlyObjectProperty<Resolution> resolutionProperty() {
    return resolution.getReadOnlyProperty();
  }

  public Optional<Problem> problem() {
    return resolution.get().problem();
  }

  /** Changes the problem as one undo step. */
  public void edit(String label, ProblemSpec changed) {
    edit(label, changed, null);
  }

  /** Changes the problem. Edits with equal gestures, such as the place typed in, form one step. */
  public void edit(String label, ProblemSpec changed, @Nullable Object gesture) {
    ProblemSpec before = spec();
    if (!changed.equals(before)) {
      undo.perform(label, gesture, () -> setEdited(changed), () -> setEdited(before));
    }
  }

  /**
   * Begins a drag, which the caller must end.
   *
   * @param label what the drag does, in lower case, to follow "Undo"
   */
  public Drag beginDrag(String label) {
    dragging.set(true);
    return new Drag(label);
  }

  public ReadOnlyBooleanProperty draggingProperty() {
    return dragging.getReadOnlyProperty();
  }

  Change lastChange() {
    return lastChange;
  }

  /** Changes the problem with no undo step. */
  void replace(ProblemSpec changed) {
    set(changed, Change.REPLACED);
  }

  private void setEdited(ProblemSpec changed) {
    set(changed, dragging.get() ? Change.DRAGGED : Change.EDITED);
  }

  private void set(ProblemSpec changed, Change how) {
    lastChange = how;
    outline = new Outline(changed);
    spec.set(changed);
    // During a drag, cancelling at every move could keep any resolution from arriving.
    if (!dragging.get()) {
      resolver.cancel();
    }
    resolver
        .onFailure(cause -> resolution.set(Resolution.blocked(changed, Messages.describe(cause))))
        .follow(execution -> Resolution.of(changed), resolution::set);
  }
}
