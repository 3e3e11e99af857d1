package org.pulsewright.files.run;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pulsewright.design.run.Snapshot;
import org.pulsewright.files.io.SaveException;
import org.pulsewright.log.Log;

/** Saves the newest snapshot of a run every few seconds, on a thread of its own. */
public final class Checkpoints implements Consumer<Snapshot>, AutoCloseable {
  /** A disk may be full for a moment. After so many failures in a row the run should stop. */
  private static final int MOST_FAILURES = 5;

  private final Consumer<Snapshot> save;
  private final Duration interval;
  private final AtomicReference<@Nullable Snapshot> unsaved = new AtomicReference<>();
  private final CountDownLatch begun = new CountDownLatch(1);
  private final CountDownLatch closed = new CountDownLatch(1);
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private volatile @Nullable SaveException failure;

  private Checkpoints(Consumer<Snapshot> save, Duration interval) {
    this.save = save;
    this.interval = interval;
  }

  /** The first save comes a delay after the first snapshot. */
  public static Checkpoints start(Consumer<Snapshot> save, Duration delay, Duration interval) {
    Checkpoints checkpoints = new Checkpoints(save, interval);
    Thread thread = new Thread(() -> checkpoints.keepSaving(delay), "pulsewright-checkpoints");
    thread.setDaemon(true);
    thread.start();
    return checkpoints;
  }

  @Override
  public void accept(Snapshot snapshot) {
    unsaved.set(snapshot);
    begun.countDown();
  }

  /** Why saving was given up, if it was. */
  public Optional<SaveException> failure() {
    return Optional.ofNullable(failure);
  }

  /** Returns when no save is under way, so that none can overtake a later one. */
  @Override
  public void close() {
    closed.countDown();
    begun.countDown();
    ended.join();
  }

  /** Saves what the thread did not get to. For a run that failed, after {@link #close}. */
  public void saveRest() {
    Snapshot snapshot = unsaved.get();
    if (snapshot != null) {
      save.accept(snapshot);
      unsaved.compareAndSet(snapshot, null);
    }
  }

  private void keepSaving(Duration delay) {
    try {
      begun.await();
      if (closed.await(delay.toNanos(), TimeUnit.NANOSECONDS)) {
        return;
      }
      int failures = 0;
      while (closed.getCount() > 0 && failure == null) {
        try {
          saveRest();
          failures = 0;
        } catch (SaveException failed) {
          Log.failure("A checkpoint was not saved", failed);
          failure = ++failures == MOST_FAILURES ? failed : null;
        }
        if (closed.await(interval.toNanos(), TimeUnit.NANOSECONDS)) {
          return;
        }
      }
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException | OutOfMemoryError unexpected) {
      Log.failure("Checkpoints stopped", unexpected);
      failure = new SaveException("Could not save a checkpoint: " + unexpected + ".", unexpected);
    } finally {
      ended.complete(true);
    }
  }
}
