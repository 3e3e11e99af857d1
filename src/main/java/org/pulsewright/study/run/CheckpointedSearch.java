package org.pulsewright.study.run;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.Snapshot;
import org.pulsewright.design.run.Stop;
import org.pulsewright.files.io.SaveException;
import org.pulsewright.files.run.Checkpoints;

/**
 * Saves a search's newest snapshot every few seconds, and stops the search if that keeps failing.
 */
final class CheckpointedSearch {
  /** A shorter run would only be slowed by a checkpoint. */
  private static final Duration DELAY = Duration.ofSeconds(1);

  private static final Duration INTERVAL = Duration.ofSeconds(2);

  private final Checkpoints checkpoints;

  CheckpointedSearch(Consumer<Snapshot> save) {
    checkpoints = Checkpoints.start(save, DELAY, INTERVAL);
  }

  /** Runs the search once, with the context and the listener that it must use. */
  <T> T run(
      ExecutionContext execution, BiFunction<ExecutionContext, Consumer<Snapshot>, T> search) {
    ExecutionContext whileSaving =
        execution.withCancellation(
            () -> execution.cancelled().getAsBoolean() || checkpoints.failure().isPresent());
    try (checkpoints) {
      return search.apply(whileSaving, checkpoints);
    } catch (RuntimeException | OutOfMemoryError failure) {
      checkpoints.saveRest();
      if (failure instanceof CancellationException && execution.aborted().getAsBoolean()) {
        throw new CancellationException(
            "The pulse is kept as a checkpoint, unchecked. Go on with --resume.");
      }
      throw failure;
    }
  }

  /** Throws if it was the checkpoints that stopped the search. Call it once the result is saved. */
  void requireNotStoppedBySaving(Stop stop) {
    if (stop == Stop.CANCELLED && checkpoints.failure().isPresent()) {
      SaveException cause = checkpoints.failure().get();
      throw new SaveException(
          "The run was stopped, since its checkpoints kept failing. " + cause.getMessage(), cause);
    }
  }
}
