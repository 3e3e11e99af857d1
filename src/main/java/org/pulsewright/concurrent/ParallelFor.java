package org.pulsewright.concurrent;

import java.util.Collections;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Shares numbered tasks between the calling thread and pooled helpers. A gradient forks several
 * times a millisecond, so waiting threads spin briefly before they sleep; waking one takes longer
 * than such a task.
 */
public final class ParallelFor {
  private static final long SPIN_NANOS = 200_000;
  private static final int PROCESSORS = Runtime.getRuntime().availableProcessors();

  /** At first one core is left to the JIT, whose profiling also slows code that threads share. */
  private static final long COMPILED_BY = System.nanoTime() + 1_000_000_000;

  private static final ConcurrentLinkedQueue<Helper> IDLE = new ConcurrentLinkedQueue<>();

  private final int count;
  private final IntConsumer task;
  private final Thread caller = Thread.currentThread();
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger finished = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  private ParallelFor(int count, IntConsumer task) {
    this.count = count;
    this.task = task;
  }

  /** Returns when every task has ended. After a failure the rest are skipped and it is rethrown. */
  public static void run(int threads, int count, IntConsumer task) {
    int wanted = Math.min(threads, count) - 1;
    if (wanted >= PROCESSORS - 1 && System.nanoTime() - COMPILED_BY < 0) {
      wanted--;
    }
    if (wanted <= 0) {
      for (int index = 0; index < count; index++) {
        task.accept(index);
      }
      return;
    }
    ParallelFor team = new ParallelFor(count, task);
    Helper[] helpers = new Helper[wanted];
    for (int i = 0; i < wanted; i++) {
      Helper idle = IDLE.poll();
      helpers[i] = idle == null ? Helper.started() : idle;
      helpers[i].assign(team);
    }
    team.work();
    await(() -> team.finished.get() == count);
    Collections.addAll(IDLE, helpers);
    team.rethrow();
  }

  private void work() {
    for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
      try {
        if (failure.get() == null) {
          task.accept(index);
        }
      } catch (RuntimeException | Error thrown) {
        failure.compareAndSet(null, thrown);
      }
      if (finished.incrementAndGet() == count) {
        LockSupport.unpark(caller);
      }
    }
  }

  private void rethrow() {
    Throwable thrown = failure.get();
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
  }

  private static void await(BooleanSupplier condition) {
    long sleepFrom = System.nanoTime() + SPIN_NANOS;
    boolean interrupted = false;
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - sleepFrom < 0) {
        Thread.onSpinWait();
      } else {
        LockSupport.park();
        interrupted |= Thread.interrupted();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static final class Helper extends Thread {
    private final AtomicReference<@Nullable ParallelFor> assigned = new AtomicReference<>();

    static Helper started() {
      Helper helper = new Helper();
      helper.setName("pulsewright-helper");
      helper.setDaemon(true);
      helper.start();
      return helper;
    }

    void assign(ParallelFor team) {
      assigned.set(team);
      LockSupport.unpark(this);
    }

    @Override
    public void run() {
      while (true) {
        await(() -> assigned.get() != null);
        Objects.requireNonNull(assigned.getAndSet(null)).work();
      }
    }
  }
}
