package org.pulsewright.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C and SIGTERM into a request to stop, so that a command can save what it has. */
final class Interruption {
  private static final long PATIENCE_SECONDS = 20;

  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean requested;
  private volatile int status = Main.FAILED;

  /** From now on a signal waits for {@link #finish}, for a while. */
  void listen() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::stopAndWait, "pulsewright-interruption"));
  }

  boolean requested() {
    return requested;
  }

  /** Says that the command has ended. */
  void finish(int exitStatus) {
    status = exitStatus;
    finished.countDown();
  }

  private void stopAndWait() {
    if (finished.getCount() == 0) {
      return;
    }
    requested = true;
    try {
      finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException impatient) {
      Thread.currentThread().interrupt();
    }
    Runtime.getRuntime().halt(status);
  }
}
