package org.pulsewright.ui.workspace;

import java.lang.management.ManagementFactory;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.pulsewright.concurrent.ExecutionContext;

/**
 * Limits background jobs to a share of one core, as a token bucket of processor time. At each
 * cancellation check a job's time is counted, and it sleeps until all jobs are within the share.
 */
final class Throttle {
  /** A twentieth of the machine, in cores. */
  private static final double SHARE =
      Math.min(1, 0.05 * Math.max(2, Runtime.getRuntime().availableProcessors()));

  /** What jobs may use before they first wait, so that even a short run gets a live map. */
  private static final long CREDIT_NANOS = 100_000_000;

  /** A job runs this long between sleeps. */
  private static final long BURST_NANOS = 15_000_000;

  private static final long NAP_NANOS = 20_000_000;

  private static final long HOLD_NANOS = 140_000_000;

  private final AtomicLong freeFrom = new AtomicLong();
  private volatile boolean on;
  private volatile long heldUntil = System.nanoTime() - HOLD_NANOS;

  void setOn(boolean wanted) {
    if (wanted && !on) {
      freeFrom.set(earliest());
    }
    on = wanted;
  }

  /** Pauses all jobs for a moment. However often it is called, they get half of the time. */
  void hold() {
    long now = System.nanoTime();
    if (now - heldUntil >= HOLD_NANOS) {
      heldUntil = now + HOLD_NANOS;
    }
  }

  /** Runs a job within the share, on the calling thread. */
  void run(ExecutionContext execution, Consumer<ExecutionContext> job) {
    Meter meter = new Meter(execution.cancelled());
    meter.waitForTurn();
    job.accept(execution.withThreads(on ? 1 : execution.threads()).withCancellation(meter::check));
    meter.charge();
  }

  /** Time that was not used can be used later, up to the credit. */
  private static long earliest() {
    return System.nanoTime() - Math.round(CREDIT_NANOS / SHARE);
  }

  /** Counts the time of one job's own thread. Its worker threads sleep too, but are not counted. */
  private final class Meter {
    private final Thread owner = Thread.currentThread();
    private final BooleanSupplier cancelled;
    private long paidUpTo = processorTime();
    private volatile long awakeSince = System.nanoTime();

    Meter(BooleanSupplier cancelled) {
      this.cancelled = cancelled;
    }

    boolean check() {
      if (System.nanoTime() - awakeSince > BURST_NANOS) {
        boolean pays = owner.equals(Thread.currentThread());
        if (pays) {
          charge();
        }
        waitForTurn();
        if (pays) {
          awakeSince = System.nanoTime();
        }
      }
      return cancelled.getAsBoolean();
    }

    void charge() {
      long now = processorTime();
      long debt = Math.round((now - paidUpTo) / SHARE);
      paidUpTo = now;
      freeFrom.updateAndGet(from -> Math.max(from, earliest()) + debt);
    }

    void waitForTurn() {
      long turn = freeFrom.get();
      while (((on && System.nanoTime() < turn) || System.nanoTime() < heldUntil)
          && !cancelled.getAsBoolean()) {
        LockSupport.parkNanos(NAP_NANOS);
      }
    }

    private static long processorTime() {
      return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
  }
}
