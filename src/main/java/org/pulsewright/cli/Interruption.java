package org.pulsewright.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.pulsewright.log.Log;
import sun.misc.Signal;

/**
 * Turns Ctrl-C and SIGTERM into a request to stop, so that a command can save what it has. A second
 * signal also ends the work that follows a stop.
 */
final class Interruption {
  /** Nobody may be there to repeat SIGTERM, so after this long it counts as repeated. */
  private static final long PATIENCE_SECONDS = 18;

  /** After a second signal, the command has this long to save and end. */
  private static final long LAST_SECONDS = 2;

  private final CountDownLatch finished = new CountDownLatch(1);
  private final AtomicInteger signals = new AtomicInteger();
  private final boolean ofProcess;
  private volatile int status = Main.FAILED;

  /** One that no signal reaches. */
  Interruption() {
    this(false);
  }

  private Interruption(boolean ofProcess) {
    this.ofProcess = ofProcess;
  }

  static Interruption ofProcess() {
    return new Interruption(true);
  }

  /** From now on a signal waits for {@link #finish}. */
  void listen() {
    if (ofProcess) {
      // A shutdown hook hears only the first signal, so it is left with the others, such as SIGHUP.
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(() -> stopAndWait(PATIENCE_SECONDS), "pulsewright-interruption"));
      try {
        Signal.handle(new Signal("INT"), signal -> stopAndWait(Long.MAX_VALUE));
        Signal.handle(new Signal("TERM"), signal -> stopAndWait(PATIENCE_SECONDS));
      } catch (IllegalArgumentException reserved) {
        Log.failure("The virtual machine keeps its signals to itself", reserved);
      }
    }
  }

  boolean requested() {
    return signals.get() > 0;
  }

  boolean repeated() {
    return signals.get() > 1;
  }

  /** Says that the command has ended. */
  void finish(int exitStatus) {
    status = exitStatus;
    finished.countDown();
  }

  private void stopAndWait(long seconds) {
    if (finished.getCount() == 0) {
      return;
    }
    try {
      if (signals.incrementAndGet() == 1) {
        finished.await(seconds, TimeUnit.SECONDS);
        signals.incrementAndGet();
      }
      finished.await(LAST_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException impatient) {
      Thread.currentThread().interrupt();
    }
    Runtime.getRuntime().halt(status);
  }
}
