package org.pulsewright.numerics;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;

/**
 * The terms on which long work runs: how many threads it may use, whether it should stop, and where
 * its progress goes. Work that is cancelled throws {@link CancellationException}.
 *
 * @param progress takes the fraction done, from any thread
 */
public record Work(int threads, BooleanSupplier cancelled, DoubleConsumer progress) {
  /** Work on so many threads that is never cancelled and reports to nobody. */
  public static Work on(int threads) {
    return new Work(threads, () -> false, fraction -> {});
  }

  public static Work onAllCores() {
    return on(Runtime.getRuntime().availableProcessors());
  }

  public Work withThreads(int count) {
    return new Work(count, cancelled, progress);
  }

  public Work withCancellation(BooleanSupplier stop) {
    return new Work(threads, stop, progress);
  }

  public Work withProgress(DoubleConsumer listener) {
    return new Work(threads, cancelled, listener);
  }

  /** The same terms, reporting to nobody. */
  public Work quiet() {
    return withProgress(fraction -> {});
  }

  /** A part of this work, whose progress fills the range between two fractions of the whole. */
  public Work part(double from, double to) {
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
    Team.run(
        threads,
        count,
        index -> {
          checkCancelled();
          task.accept(index);
          progress.accept((double) done.incrementAndGet() / count);
        });
  }
}
