package org.pulsewright.ui.inspect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.ui.workspace.Latest;
import org.pulsewright.ui.workspace.Messages;
import org.pulsewright.ui.workspace.Run;
import org.pulsewright.ui.workspace.Shown;
import org.pulsewright.ui.workspace.Workspace;

/**
 * One analysis of each run on show, kept up to date in the background. A pulse that is still
 * changing gets estimates, one after another; a settled one gets the full analysis, once.
 *
 * @param <Q> what is asked of a run, such as the region of a map
 * @param <T> the answer
 */
final class RunResults<Q, T> {
  /** One computation. Where it is {@code quick}, an estimate is wanted. */
  record Task<Q>(Run run, Problem problem, Pulse pulse, Q question, boolean quick) {}

  /** Does a task off the JavaFX thread. */
  @FunctionalInterface
  interface Analysis<Q, T> {
    T compute(Task<Q> task, ExecutionContext execution);
  }

  /** A run with the newest answer for it, which is {@code provisional} until it is the full one. */
  record Result<T>(Shown shown, T value, boolean provisional) {
    Named<T> named() {
      return shown.named(value);
    }
  }

  private record Answer<Q, T>(Task<Q> task, T value) {}

  private final Workspace workspace;
  private final Analysis<Q, T> analysis;
  private final boolean previews;
  private final Latest first;
  private final Latest moving;
  private final Latest settled;
  private final Map<Run, Answer<Q, T>> answers = new HashMap<>();
  private final List<Task<Q>> underWay = new ArrayList<>();
  private final ReadOnlyObjectWrapper<List<Result<T>>> results =
      new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyStringWrapper failure = new ReadOnlyStringWrapper("");
  private final BooleanProperty paused = new SimpleBooleanProperty();
  private Map<Shown, Task<Q>> wanted = Map.of();
  private List<Run> pausedFor = List.of();

  /** With {@code previews}, every run gets an estimate before its full analysis. */
  RunResults(Workspace workspace, boolean previews, Analysis<Q, T> analysis) {
    this.workspace = workspace;
    this.previews = previews;
    this.analysis = analysis;
    first = workspace.background().urgent().onFailure(this::fail);
    moving = workspace.background().latest().onFailure(this::fail);
    settled = workspace.background().latest().onFailure(this::fail);
    paused.subscribe(
        (before, now) -> {
          pausedFor = wanted.keySet().stream().map(Shown::run).toList();
          schedule();
        });
  }

  /**
   * Asks a question of each run that has one, in place of all earlier questions.
   *
   * @param dragging whether the questions themselves are still changing
   */
  void ask(List<Shown> runs, Function<Shown, Optional<Q>> question, boolean dragging) {
    Map<Shown, Task<Q>> tasks = new LinkedHashMap<>();
    for (Shown shown : runs) {
      if (isOptimised(shown) && shown.run().history().isEmpty()) {
        continue; // It has no pulse of its own yet.
      }
      question
          .apply(shown)
          .map(
              asked ->
                  new Task<>(
                      shown.run(),
                      shown.problem(),
                      shown.pulse(),
                      asked,
                      dragging || shown.changing()))
          .ifPresent(task -> tasks.put(shown, task));
    }
    wanted = tasks;
    answers.keySet().retainAll(workspace.runs().all());
    failure.set("");
    if (!tasks.values().stream().map(Task::run).allMatch(pausedFor::contains)) {
      paused.set(false);
    }
    schedule();
    publish();
  }

  private boolean isOptimised(Shown shown) {
    return shown.changing()
        && workspace
            .optimiser()
            .currentProperty()
            .get()
            .map(shown.run()::equals)
            .orElse(!workspace.optimiser().isIdle());
  }

  /** In the order of the runs, leaving out those that have no answer yet. */
  ReadOnlyObjectProperty<List<Result<T>>> resultsProperty() {
    return results.getReadOnlyProperty();
  }

  /** Why the last job failed; empty if it did not. */
  ReadOnlyStringProperty failureProperty() {
    return failure.getReadOnlyProperty();
  }

  /** While true, nothing is computed. Another run ends the pause. */
  BooleanProperty pausedProperty() {
    return paused;
  }

  /** The slot of the full analyses, for its progress. */
  Latest slot() {
    return settled;
  }

  private void schedule() {
    List<Task<Q>> open =
        wanted.values().stream().filter(task -> !paused.get() && !isAnswered(task)).toList();
    estimate(open.stream().filter(Task::quick).toList());
    analyse(open.stream().filter(task -> !task.quick()).toList());
  }

  /** Estimates take one thread, which leaves the others to whatever else follows the pulse. */
  private void estimate(List<Task<Q>> tasks) {
    if (tasks.isEmpty()) {
      first.cancel();
      moving.cancel();
      return;
    }
    boolean blank =
        previews
            && workspace.optimiser().isIdle()
            && tasks.stream().noneMatch(task -> answers.containsKey(task.run()));
    Latest slot = blank ? first : moving;
    slot.<Answer<Q, T>>followStages(
        (execution, publish) -> run(tasks, execution.withThreads(1), publish), this::take);
  }

  private void analyse(List<Task<Q>> tasks) {
    if (tasks.equals(underWay)) {
      return;
    }
    underWay.clear();
    underWay.addAll(tasks);
    settled.cancel();
    if (!tasks.isEmpty()) {
      List<Task<Q>> early = previews ? previewsOf(tasks) : List.of();
      settled.<Answer<Q, T>>followStages(
          (execution, publish) -> {
            run(early, execution.quiet(), publish);
            run(tasks, execution, publish);
          },
          this::take);
    }
  }

  private List<Task<Q>> previewsOf(List<Task<Q>> tasks) {
    return tasks.stream()
        .map(task -> new Task<>(task.run(), task.problem(), task.pulse(), task.question(), true))
        .filter(task -> !isAnswered(task))
        .toList();
  }

  private void run(
      List<Task<Q>> tasks, ExecutionContext execution, Consumer<Answer<Q, T>> publish) {
    double count = tasks.size();
    for (int i = 0; i < tasks.size(); i++) {
      Task<Q> task = tasks.get(i);
      publish.accept(
          new Answer<>(task, analysis.compute(task, execution.part(i / count, (i + 1) / count))));
    }
  }

  private boolean isAnswered(Task<Q> task) {
    Answer<Q, T> known = answers.get(task.run());
    return known != null && known.task().equals(task);
  }

  private void take(Answer<Q, T> answer) {
    Task<Q> task = answer.task();
    boolean overtaken =
        wanted.values().stream().anyMatch(now -> now.run().equals(task.run()) && isAnswered(now));
    underWay.remove(task);
    if (!overtaken) {
      answers.put(task.run(), answer);
      publish();
    }
  }

  private void fail(Throwable cause) {
    underWay.clear();
    failure.set(Messages.describe(cause));
  }

  private void publish() {
    List<Result<T>> known = new ArrayList<>();
    wanted.forEach(
        (shown, task) -> {
          Answer<Q, T> answer = answers.get(task.run());
          if (answer != null) {
            known.add(new Result<>(shown, answer.value(), task.quick() || !isAnswered(task)));
          }
        });
    if (!isUnchanged(known)) {
      results.set(known);
    }
  }

  /** Skips a repaint where no value has changed, since painting takes time from the search. */
  private boolean isUnchanged(List<Result<T>> known) {
    Function<Result<T>, List<?>> key = result -> List.of(result.named(), result.provisional());
    return known.stream().map(key).toList().equals(results.get().stream().map(key).toList());
  }
}
