package org.pulsewright.concurrent;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;

/**
 * The terms on which long work runs: how many threads it may use, whether it should stop, and where
 * its progress goes. Work that is cancelled throws {@link CancellationException}.
 *
 * @param aborted a second request to stop, which also ends what is done to save a cancelled run
 * @param progress takes the fraction done, from any thread
 */
public record ExecutionContext(
    int threads, BooleanSupplier cancelled, BooleanSupplier aborted, DoubleConsumer progress) {
  /** Work on so many threads that is never cancelled and reports to nobody. */
  public static ExecutionContext on(int threads) {
    return new ExecutionContext(threads, () -> false, () -> false, fraction -> {});
  }

  public static ExecutionContext onAllCores() {
    return on(Runtime.getRuntime().availableProcessors());
  }

  public ExecutionContext withThreads(int count) {
    return new ExecutionContext(count, cancelled, aborted, progress);
  }

  public ExecutionContext withCancellation(BooleanSupplier stop) {
    return new ExecutionContext(threads, stop, aborted, progress);
  }

  public ExecutionContext withAbort(BooleanSupplier abort) {
    return new ExecutionContext(threads, cancelled, abort, progress);
  }

  public ExecutionContext withProgress(DoubleConsumer listener) {
    return new ExecutionContext(threads, cancelled, aborted, listener);
  }

  /** The same terms, reporting to nobody. */
  public ExecutionContext quiet() {
    return withProgress(fraction -> {});
  }

  /** A part of this work, whose progress fills the range between two fractions of the whole. */
  public ExecutionContext part(double from, double to) {
    return withProgress(fraction -> progress.accept(from + fraction * (to - from)));
  }

  public void checkCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  /** Runs tasks 0 … count − 1 on this work's threads, reporting progress, and waits for them. */
  public void forEach(int count, IntConsumer task) {
    AtomicInteger done = new AtomicInteger();
    ParallelFor.run(
        threads,
        count,
        index -> {
          checkCancelled();
          task.accept(index);
          progress.accept((double) done.incrementAndGet() / count);
        });
  }
}
