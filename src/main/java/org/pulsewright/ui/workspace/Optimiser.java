package org.pulsewright.ui.workspace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.design.run.Snapshot;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.log.Log;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.ProblemSpec;

/** Starts, stops and continues runs. Requests wait their turn, as one run uses all cores. */
public final class Optimiser {
  /** What the optimiser is doing. */
  public enum Phase {
    IDLE,
    RUNNING,
    STOPPING
  }

  /** A run to make, once its turn has come: {@code prepare} leads to {@link #launch}. */
  private record Request(Runnable prepare, Consumer<Run> onEnd) {}

  private final Runs runs;
  private final Background background;
  private final Messages messages;
  private final Latest resolver;
  private final DesignService service = new DesignService();
  private final Deque<Request> requests = new ArrayDeque<>();
  private final ReadOnlyObjectWrapper<Phase> phase = new ReadOnlyObjectWrapper<>(Phase.IDLE);
  private final ReadOnlyObjectWrapper<Optional<Run>> current =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private DesignService.@Nullable Job job;

  Optimiser(Runs runs, Background background, Messages messages) {
    this.runs = runs;
    this.background = background;
    this.messages = messages;
    service.setExecutor(background.searchThreads());
    this.resolver =
        background
            .urgent()
            .onFailure(
                cause -> {
                  messages.error("The run could not start", cause);
                  abandonQueue();
                });
  }

  public ReadOnlyObjectProperty<Phase> phaseProperty() {
    return phase.getReadOnlyProperty();
  }

  public boolean isIdle() {
    return phase.get() == Phase.IDLE;
  }

  /** The run being optimised. */
  public ReadOnlyObjectProperty<Optional<Run>> currentProperty() {
    return current.getReadOnlyProperty();
  }

  /** Designs a pulse in a new run, which is selected when its turn comes. */
  public void start(String name, ProblemSpec spec, InitialGuess guess) {
    start(name, spec, guess, run -> {}, run -> {});
  }

  /**
   * As {@link #start(String, ProblemSpec, InitialGuess)}.
   *
   * @param name blank to name the run after its order and what is new in its problem
   * @param onStart called once the run is in the list
   * @param onEnd called when it has a result, also after Stop; not after a failure
   */
  public void start(
      String name,
      ProblemSpec spec,
      InitialGuess guess,
      Consumer<Run> onStart,
      Consumer<Run> onEnd) {
    Consumer<Problem> begin =
        problem -> {
          Pulse initial = guess.pulse().orElseGet(() -> Pulse.idle(problem));
          Optional<ProblemSpec> first = runs.all().stream().findFirst().map(Run::spec);
          String title = name.isBlank() ? RunNames.of(spec, problem, first) : name;
          Run run = runs.create(title, problem, unfinished(spec, initial, List.of()), false);
          run.setState(Run.State.changing(run.stored(), initial));
          runs.insert(runs.all().size(), run);
          onStart.accept(run);
          launch(run, guess);
        };
    enqueue(new Request(() -> resolver.request(execution -> checked(spec), begin), onEnd));
  }

  /** Goes on with a designed run, on its own problem, from its best pulse. */
  public void resume(Run run) {
    Runnable prepare =
        () -> {
          Set<Integer> frozen = run.frozen();
          launch(run, new InitialGuess(Optional.of(run.stored().pulse()), frozen, run.history()));
        };
    enqueue(new Request(prepare, ended -> {}));
  }

  /**
   * Ends the run under way with its best pulse, and drops those that wait. A second call skips the
   * closing check.
   */
  public void stop() {
    if (job == null) {
      resolver.cancel();
      abandonQueue();
      return;
    }
    job.stop();
    while (requests.size() > 1) {
      requests.removeLast();
    }
    phase.set(Phase.STOPPING);
  }

  private static Problem checked(ProblemSpec spec) {
    Problem problem = spec.resolve();
    JobSize.requireFits(problem);
    return problem;
  }

  private void enqueue(Request request) {
    requests.add(request);
    if (requests.size() == 1) {
      messages.dismiss();
      advance();
    }
  }

  private void advance() {
    phase.set(requests.isEmpty() ? Phase.IDLE : Phase.RUNNING);
    background.setThrottled(!requests.isEmpty());
    if (!requests.isEmpty()) {
      requests.element().prepare().run();
    }
  }

  private void abandonQueue() {
    requests.clear();
    advance();
  }

  private void launch(Run run, InitialGuess guess) {
    StoredRun before = run.stored();
    run.setFrozen(guess.frozen());
    run.setState(
        Run.State.changing(
            unfinished(run.spec(), before.pulse(), before.history()), before.pulse()));
    Set<String> warned = new HashSet<>();
    DesignService.Job started =
        new DesignService.Job(
            run.spec(),
            run.problem(),
            guess,
            run.iterates(),
            snapshot -> {
              snapshot.warnings().stream()
                  .filter(warned::add)
                  .forEach(warning -> messages.warn(run.name() + ": " + warning));
              run.setState(Run.State.searching(run.spec(), snapshot.pulseToKeep(), snapshot));
            });
    job = started;
    current.set(Optional.of(run));
    service.setOnSucceeded(event -> succeed(run, service.getValue()));
    service.setOnFailed(event -> fail(run, before, started, service.getException()));
    service.start(started);
  }

  private void succeed(Run run, StoredRun finished) {
    settle(run, finished);
    List<String> warnings = finished.result().orElseThrow().warnings();
    if (!warnings.isEmpty() && runs.all().contains(run)) {
      messages.warn(run.name() + ": " + String.join(" ", warnings));
    }
    // The request stays in the queue meanwhile, so that a run which onEnd asks for waits its turn.
    requests.element().onEnd().accept(run);
    Platform.runLater(
        () -> {
          requests.remove();
          job = null;
          advance();
        });
  }

  private void fail(Run run, StoredRun before, DesignService.Job failed, Throwable cause) {
    settle(run, failed.newest().map(snapshot -> kept(run, snapshot)).orElse(before));
    if (run.history().isEmpty()) {
      runs.remove(run);
    }
    if (!(cause instanceof CancellationException)) {
      Log.failure("A run failed", cause);
      messages.error(run.name() + " failed", cause);
    } else if (runs.all().contains(run)) {
      messages.warn(
          run.name() + " keeps its last pulse, which was not checked. Continue goes on from it.");
    }
    job = null;
    abandonQueue();
  }

  private void settle(Run run, StoredRun stored) {
    run.setState(Run.State.settled(stored));
    current.set(Optional.empty());
  }

  private static StoredRun kept(Run run, Snapshot snapshot) {
    return unfinished(run.spec(), snapshot.pulseToKeep(), snapshot.history());
  }

  private static StoredRun unfinished(ProblemSpec spec, Pulse pulse, List<HistoryPoint> history) {
    return new StoredRun(spec, pulse, history, Optional.empty());
  }
}
