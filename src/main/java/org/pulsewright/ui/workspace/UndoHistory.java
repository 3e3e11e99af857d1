package org.pulsewright.ui.workspace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;

/**
 * The one history of problem edits, hand edits and deleted runs. A step restores a snapshot of only
 * what it changed, so undoing an edit never takes away a run that was made since.
 */
public final class UndoHistory {
  private static final int MOST_STEPS = 500;

  private record Step(String label, Runnable undo, Runnable redo) {}

  private final Deque<Step> done = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();
  private final ReadOnlyStringWrapper undoLabel = new ReadOnlyStringWrapper("");
  private final ReadOnlyStringWrapper redoLabel = new ReadOnlyStringWrapper("");
  private @Nullable Object openGesture;

  /**
   * Makes a change and records it.
   *
   * @param label what the change does, in lower case, to follow "Undo"
   * @param gesture successive changes with equal gestures form one step; null for a step of its own
   */
  public void perform(String label, @Nullable Object gesture, Runnable change, Runnable undo) {
    boolean merges = gesture != null && gesture.equals(openGesture);
    done.push(new Step(label, merges ? done.pop().undo() : undo, change));
    if (done.size() > MOST_STEPS) {
      done.removeLast();
    }
    undone.clear();
    openGesture = gesture;
    change.run();
    publish();
  }

  /** Makes the next change a step of its own, whatever its gesture. */
  public void endGesture() {
    openGesture = null;
  }

  public void undo() {
    move(done, undone, Step::undo);
  }

  public void redo() {
    move(undone, done, Step::redo);
  }

  /** What Undo would take back; empty where there is nothing. */
  public ReadOnlyStringProperty undoLabelProperty() {
    return undoLabel.getReadOnlyProperty();
  }

  public ReadOnlyStringProperty redoLabelProperty() {
    return redoLabel.getReadOnlyProperty();
  }

  void clear() {
    done.clear();
    undone.clear();
    endGesture();
    publish();
  }

  private void move(Deque<Step> from, Deque<Step> to, Function<Step, Runnable> action) {
    endGesture();
    Step step = from.poll();
    if (step != null) {
      to.push(step);
      action.apply(step).run();
      publish();
    }
  }

  private void publish() {
    undoLabel.set(done.isEmpty() ? "" : done.element().label());
    redoLabel.set(undone.isEmpty() ? "" : undone.element().label());
  }
}
