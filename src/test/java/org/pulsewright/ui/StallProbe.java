package org.pulsewright.ui;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** Asks the JavaFX thread for an answer every few milliseconds, and notes the longest wait. */
final class StallProbe {
  private static final long GAP_NANOS = 5_000_000;

  private StallProbe() {}

  /** The longest that a task waited for the JavaFX thread while something was done, in ms. */
  static double during(Runnable work) {
    AtomicBoolean done = new AtomicBoolean();
    CompletableFuture<Long> longest =
        CompletableFuture.supplyAsync(
            () -> {
              long most = 0;
              while (!done.get()) {
                long asked = System.nanoTime();
                FxTest.doFx(() -> {});
                most = Math.max(most, System.nanoTime() - asked);
                LockSupport.parkNanos(GAP_NANOS);
              }
              return most;
            },
            job -> new Thread(job).start());
    work.run();
    done.set(true);
    return longest.join() / 1e6;
  }
}
