package org.pulsewright.ui.workspace;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.design.search.Designer;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.log.Log;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Sites;

/**
 * Until the JIT compiler has seen a search, an iteration takes up to ten times as long. So each new
 * system gets a brief search whose results are dropped, once the panels have theirs, and some
 * previews if it suits live design. An edit or a run ends them.
 */
final class SearchWarmUp {
  private static final int PREVIEWS = 16;
  private static final long PREVIEW_NANOS = 100_000_000;
  private static final long SEARCH_NANOS = 1_500_000_000;

  /** Where one fidelity on kets takes longer, compiling is a small part of any run. */
  private static final double MOST_SECONDS = 0.1;

  private final Draft draft;
  private final Runs runs;
  private final Optimiser optimiser;
  private final Background background;
  private final Latest slot;
  private Optional<Sites> warmedUpOn = Optional.empty();

  SearchWarmUp(Draft draft, Runs runs, Optimiser optimiser, Background background) {
    this.draft = draft;
    this.runs = runs;
    this.optimiser = optimiser;
    this.background = background;
    slot = background.search().onFailure(cause -> Log.failure("A warm-up failed", cause));
  }

  void start() {
    background.busyProperty().subscribe(busy -> Platform.runLater(this::warmUpIfIdle));
    draft.specProperty().subscribe((before, now) -> slot.cancel());
    optimiser.phaseProperty().subscribe((before, now) -> slot.cancel());
  }

  private void warmUpIfIdle() {
    Draft.Resolution resolution = draft.resolutionProperty().get();
    Optional<Sites> sites = resolution.problem().map(Problem::sites);
    if (optimiser.isIdle()
        && !background.busyProperty().get()
        && sites.isPresent()
        && !sites.equals(warmedUpOn)) {
      warmedUpOn = sites;
      Optional<LiveSearch.Start> present = runs.selected().map(LiveSearch.Start::of);
      slot.requestStages(
          (execution, publish) -> {
            Problem problem = resolution.problem().orElseThrow();
            search(problem, execution);
            for (int i = 0; i < PREVIEWS && resolution.suitsLive(); i++) {
              execution.checkCancelled();
              new LiveSearch(resolution.spec(), problem)
                  .preview(present, execution, after(PREVIEW_NANOS), dropped -> {});
            }
          },
          nothing -> {});
    }
  }

  private static void search(Problem problem, ExecutionContext execution) {
    if (JobSize.of(problem.closed()).fidelitySeconds() <= MOST_SECONDS) {
      BooleanSupplier late = after(SEARCH_NANOS);
      BooleanSupplier done = () -> late.getAsBoolean() || execution.cancelled().getAsBoolean();
      try {
        Designer.run(
            problem,
            InitialGuess.RANDOM,
            execution.withCancellation(done).withAbort(done),
            dropped -> {});
      } catch (CancellationException closingCheckSkipped) {
        // No result is wanted.
      }
    }
  }

  private static BooleanSupplier after(long nanos) {
    long end = System.nanoTime() + nanos;
    return () -> System.nanoTime() > end;
  }
}
