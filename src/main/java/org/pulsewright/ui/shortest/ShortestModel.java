package org.pulsewright.ui.shortest;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.Stop;
import org.pulsewright.design.run.Verified;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.RunFolder;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.TimeGrids;
import org.pulsewright.study.run.FolderRun;
import org.pulsewright.study.run.ShortestRun;
import org.pulsewright.ui.workspace.Latest;
import org.pulsewright.ui.workspace.Run;
import org.pulsewright.ui.workspace.Workspace;

/**
 * Runs the search for the shortest pulse of the problem being edited, and adds its pulse to the
 * runs. An unfinished search keeps a run folder, so the same problem and goal go on from there,
 * also after a restart.
 */
final class ShortestModel {
  private static final long PICTURE_NANOS = 250_000_000;
  private static final double DEFAULT_ERROR = 1e-3;

  /** A suggested goal allows at least this error, since smaller ones take long near the limit. */
  private static final double LEAST_ERROR = 1e-5;

  private static final MathContext ROUND_UP = new MathContext(2, RoundingMode.UP);

  private record Update(ShortestView view, Runnable beforeShowing) {}

  private final Workspace workspace;
  private final Path home;
  private final Latest slot;
  private final ReadOnlyObjectWrapper<Optional<ShortestView>> view =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final AtomicBoolean stopped = new AtomicBoolean();
  private Optional<Run> found = Optional.empty();

  ShortestModel(Workspace workspace, Path home, Consumer<Throwable> onFailure) {
    this.workspace = workspace;
    this.home = home;
    slot = workspace.background().search().onFailure(onFailure);
  }

  ReadOnlyObjectProperty<Optional<ShortestView>> viewProperty() {
    return view.getReadOnlyProperty();
  }

  ReadOnlyBooleanProperty busyProperty() {
    return slot.busyProperty();
  }

  /** The problem's goal, or else about the objective of the selected run. */
  String suggestedGoal() {
    String given = workspace.draft().spec().get(Keys.GOAL);
    return given.isEmpty() ? goalAbove(0) : given;
  }

  /** About the objective of the selected run, plus a gain. */
  String goalAbove(double gain) {
    double error =
        workspace
            .runs()
            .selected()
            .filter(run -> !run.outOfDateProperty().get())
            .flatMap(ShortestModel::objective)
            .map(objective -> Math.max(LEAST_ERROR, 1 - objective - gain))
            .filter(own -> own < 0.5)
            .orElse(DEFAULT_ERROR);
    return BigDecimal.ONE
        .subtract(BigDecimal.valueOf(error).round(ROUND_UP))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** The run of an example has no result, but its history holds the exact checks. */
  private static Optional<Double> objective(Run run) {
    return run.best()
        .map(Verified::objective)
        .or(
            () ->
                run.history().stream()
                    .flatMap(point -> point.exact().stream().boxed())
                    .max(Double::compare));
  }

  void start(String goal) {
    ProblemSpec spec = workspace.draft().spec().with(Keys.GOAL, goal);
    stopped.set(false);
    slot.<Update>requestStages(
        (execution, publish) -> search(spec, execution, publish),
        update -> {
          update.beforeShowing().run();
          view.set(Optional.of(update.view()));
        });
  }

  /** Ends the search with the shortest pulse so far. */
  void stop() {
    stopped.set(true);
  }

  /** Gives the problem being edited the duration that was found, as an undo step. */
  void useDuration() {
    found.ifPresent(
        run ->
            workspace
                .draft()
                .edit(
                    "use the shortest duration",
                    TimeGrids.with(workspace.draft().spec(), run.problem().grid())));
  }

  private void search(ProblemSpec spec, ExecutionContext execution, Consumer<Update> publish)
      throws IOException {
    Problem problem = spec.resolve();
    byte[] text = ProblemFile.text(spec).getBytes(StandardCharsets.UTF_8);
    Path folder = home.resolve(UUID.nameUUIDFromBytes(text).toString());
    AtomicLong shownAt = new AtomicLong(System.nanoTime() - PICTURE_NANOS);
    ShortestRun.Outcome outcome =
        ShortestRun.run(
            spec,
            folder,
            FolderRun.Existing.RESUME,
            Optional.empty(),
            execution.withCancellation(() -> stopped.get() || execution.cancelled().getAsBoolean()),
            (state, snapshot) -> {
              if (System.nanoTime() - shownAt.get() >= PICTURE_NANOS) {
                shownAt.set(System.nanoTime());
                publish.accept(
                    new Update(ShortestView.running(problem, state, snapshot), () -> {}));
              }
            });
    StoredRun stored = RunFolder.read(folder);
    Stop stop = outcome.result().stop();
    boolean finished = stop != Stop.CANCELLED && stop != Stop.TIME;
    if (finished) {
      RunFolder.delete(folder);
      Files.deleteIfExists(folder);
    }
    publish.accept(
        new Update(ShortestView.ended(problem, outcome, finished), () -> keep(outcome, stored)));
  }

  private void keep(ShortestRun.Outcome outcome, StoredRun stored) {
    String time = Unit.Kind.TIME.format(outcome.problem().grid().duration());
    found =
        outcome
            .state()
            .bracket()
            .upper()
            .map(met -> workspace.runs().add("Shortest, " + time, outcome.problem(), stored));
  }
}
