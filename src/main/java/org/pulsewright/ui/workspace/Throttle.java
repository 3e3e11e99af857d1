package org.pulsewright.ui.workspace;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.pulsewright.numerics.Work;

/**
 * Holds background jobs to a share of one core. A job pays for the time that it has run whenever it
 * asks whether it was cancelled, by sleeping until all jobs together are back within the share.
 */
final class Throttle {
  private static final double SHARE = 0.08;

  /** A job runs this long between sleeps: the optimiser's threads suffer most from short ones. */
  private static final long BURST_NANOS = 15_000_000;

  private static final long NAP_NANOS = 20_000_000;

  private final AtomicLong freeFrom = new AtomicLong(System.nanoTime());
  private volatile boolean on;

  /** What was run while this was off is not held against anyone. */
  void setOn(boolean on) {
    freeFrom.set(System.nanoTime());
    this.on = on;
  }

  /** Runs a job within the share, on the calling thread. */
  void run(Work work, Consumer<Work> job) {
    BooleanSupplier cancelled = work.cancelled();
    waitForTurn(cancelled);
    AtomicLong awakeSince = new AtomicLong(System.nanoTime());
    BooleanSupplier restraining =
        () -> {
          long ran = System.nanoTime() - awakeSince.get();
          if (ran > BURST_NANOS) {
            charge(ran);
            waitForTurn(cancelled);
            awakeSince.set(System.nanoTime());
          }
          return cancelled.getAsBoolean();
        };
    job.accept(work.withThreads(on ? 1 : work.threads()).withCancellation(restraining));
    charge(System.nanoTime() - awakeSince.get());
  }

  private void charge(long nanos) {
    long start = System.nanoTime() - nanos;
    freeFrom.updateAndGet(from -> Math.max(from, start) + Math.round(nanos / SHARE));
  }

  private void waitForTurn(BooleanSupplier cancelled) {
    long turn = freeFrom.get();
    while (on && System.nanoTime() < turn && !cancelled.getAsBoolean()) {
      LockSupport.parkNanos(NAP_NANOS);
    }
  }
}
