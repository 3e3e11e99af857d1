package org.pulsewright.ui.learn;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.pulsewright.design.library.PulseLibrary;
import org.pulsewright.design.library.Recipe;
import org.pulsewright.design.library.Rotation;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.design.run.Stop;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.ui.workspace.Latest;
import org.pulsewright.ui.workspace.Run;
import org.pulsewright.ui.workspace.Workspace;

/** Takes the workspace through a lesson. The user's own work is set aside, and comes back after. */
final class LessonPlayer {
  /**
   * The current step of a lesson.
   *
   * @param ready whether the step's runs are all there
   */
  record Position(Lesson lesson, int index, boolean ready) {
    Lesson.Step step() {
      return lesson.steps().get(index);
    }

    boolean isLast() {
      return index == lesson.steps().size() - 1;
    }
  }

  /** A pulse that an earlier step made, kept so that going back does not design it again. */
  private record Made(Problem problem, StoredRun stored) {}

  private final Workspace workspace;
  private final Latest library;
  private final ReadOnlyObjectWrapper<Optional<Position>> position =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final Map<Lesson.Setup, Made> made = new HashMap<>();
  private final Map<Lesson.Setup, Run> listed = new HashMap<>();
  private final Deque<Lesson.Setup> pending = new ArrayDeque<>();
  private boolean waitingForOptimiser;

  LessonPlayer(Workspace workspace) {
    this.workspace = workspace;
    this.library = workspace.background().urgent();
    workspace
        .asideProperty()
        .subscribe(
            (before, aside) -> {
              if (aside.isEmpty()) {
                forget();
              }
            });
    // Later, since the optimiser takes no request in the middle of changing its phase.
    workspace
        .optimiser()
        .phaseProperty()
        .subscribe((before, now) -> Platform.runLater(this::resume));
  }

  ReadOnlyObjectProperty<Optional<Position>> positionProperty() {
    return position.getReadOnlyProperty();
  }

  void start(Lesson lesson) {
    made.clear();
    workspace.setAside();
    go(lesson, 0);
  }

  /** Moves by some steps, if the lesson has a step there. */
  void move(int steps) {
    position
        .get()
        .filter(at -> at.index() + steps >= 0 && at.index() + steps < at.lesson().steps().size())
        .ifPresent(at -> go(at.lesson(), at.index() + steps));
  }

  void end() {
    workspace.bringBack();
  }

  private void forget() {
    library.cancel();
    waitingForOptimiser = false;
    made.clear();
    listed.clear();
    position.set(Optional.empty());
  }

  private void go(Lesson lesson, int index) {
    library.cancel();
    waitingForOptimiser = false;
    List<Lesson.Setup> wanted = lesson.steps().get(index).runs();
    // Leading runs stay, which keeps their colours and spares the panels some work.
    List<Run> kept = new ArrayList<>();
    while (kept.size() < wanted.size() && isInPlace(wanted.get(kept.size()), kept.size())) {
      kept.add(workspace.runs().all().get(kept.size()));
    }
    Optional<Run> last = kept.stream().reduce((earlier, later) -> later);
    workspace.replace(new Workspace.Contents(wanted.get(wanted.size() - 1).spec(), kept, last));
    pending.clear();
    pending.addAll(wanted.subList(kept.size(), wanted.size()));
    position.set(Optional.of(new Position(lesson, index, false)));
    proceed();
  }

  private boolean isInPlace(Lesson.Setup setup, int place) {
    List<Run> runs = workspace.runs().all();
    Made pulse = made.get(setup);
    return pulse != null
        && place < runs.size()
        && runs.get(place).equals(listed.get(setup))
        && runs.get(place).stored().equals(pulse.stored());
  }

  /** Makes the next run that the step needs, or ends its set-up. */
  private void proceed() {
    Lesson.Setup setup = pending.peek();
    if (setup == null) {
      finish();
    } else if (setup.replays().isPresent()) {
      Pulse pulse = pulseOf(setup.replays().get());
      library.request(execution -> given(setup, pulse), replay -> add(setup, replay));
    } else if (made.containsKey(setup)) {
      add(setup, made.get(setup));
    } else if (setup.shape().isPresent()) {
      library.request(execution -> fromLibrary(setup), pulse -> add(setup, pulse));
    } else {
      waitingForOptimiser = true;
      if (workspace.optimiser().isIdle()) {
        pending.remove();
        workspace
            .optimiser()
            .start(
                setup.name(),
                setup.spec(),
                InitialGuess.RANDOM,
                run -> place(setup, run),
                run -> keep(setup, run));
      }
    }
  }

  /** The pulse of a run that the current step has made. */
  private Pulse pulseOf(String name) {
    return position.get().orElseThrow().step().runs().stream()
        .filter(setup -> setup.name().equals(name))
        .map(setup -> Objects.requireNonNull(listed.get(setup)).pulse())
        .findFirst()
        .orElseThrow();
  }

  private void resume() {
    if (waitingForOptimiser && workspace.optimiser().isIdle()) {
      waitingForOptimiser = false;
      proceed();
    }
  }

  private void add(Lesson.Setup setup, Made pulse) {
    pending.remove();
    made.put(setup, pulse);
    place(setup, workspace.runs().add(setup.name(), pulse.problem(), pulse.stored()));
    proceed();
  }

  private void place(Lesson.Setup setup, Run run) {
    listed.put(setup, run);
    run.tickedProperty().set(true);
  }

  /** A run that was stopped is not what the text describes, so a later step designs it again. */
  private void keep(Lesson.Setup setup, Run run) {
    if (run.result().filter(result -> result.stop() != Stop.CANCELLED).isPresent()) {
      made.put(setup, new Made(run.problem(), run.stored()));
    }
  }

  private void finish() {
    Position at = position.get().orElseThrow();
    // A lone run stays unticked, so that an edit by hand takes its place on show.
    workspace.runs().tickOnly(at.step().runs().size() > 1 ? workspace.runs().all() : List.of());
    workspace
        .runs()
        .selected()
        .ifPresent(run -> workspace.errorPointProperty().set(at.step().errorPoint(run.problem())));
    position.set(Optional.of(new Position(at.lesson(), at.index(), true)));
  }

  private static Made fromLibrary(Lesson.Setup setup) {
    Problem problem = setup.spec().resolve();
    TimeGrid grid = problem.grid();
    Recipe recipe = Recipe.of(setup.shape().orElseThrow(), Rotation.PI_ABOUT_X);
    double[] amplitudes = Pulse.zero(problem).toArray();
    for (Lesson.Span span :
        setup.spans().isEmpty() ? List.of(new Lesson.Span(0, grid.duration())) : setup.spans()) {
      int first = (int) Math.round(span.from() / grid.step());
      int slices = (int) Math.round(span.to() / grid.step()) - first;
      Problem during = problem.withGrid(new TimeGrid(span.to() - span.from(), slices));
      Pulse flip = PulseLibrary.fit(during, recipe).pulse().orElseThrow();
      for (int control = 0; control < flip.controls(); control++) {
        System.arraycopy(
            flip.waveform(control), 0, amplitudes, control * grid.slices() + first, slices);
      }
    }
    return given(setup, new Pulse(grid, amplitudes));
  }

  private static Made given(Lesson.Setup setup, Pulse pulse) {
    return new Made(
        setup.spec().resolve(), new StoredRun(setup.spec(), pulse, List.of(), Optional.empty()));
  }
}
