package org.pulsewright.files.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.Snapshot;
import org.pulsewright.files.io.SaveException;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.Specs;

@Timeout(60)
class CheckpointsTest {
  private static Snapshot at(int iteration) {
    HistoryPoint point = new HistoryPoint(iteration, 0, 1, "search", 0.5, OptionalDouble.empty());
    return new Snapshot(Pulse.zero(Specs.PAIR.resolve()), Optional.empty(), List.of(point));
  }

  private static SaveException diskFull() {
    return new SaveException("No space left", new IOException());
  }

  @Test
  void theFirstSnapshotIsSavedAtOnceAndOfLaterOnesTheNewest() throws InterruptedException {
    BlockingQueue<Integer> saved = new LinkedBlockingQueue<>();
    Checkpoints checkpoints =
        Checkpoints.start(
            snapshot -> saved.add(snapshot.latest().iteration()),
            Duration.ZERO,
            Duration.ofDays(1));
    try (checkpoints) {
      checkpoints.accept(at(0));
      assertThat(saved.take()).isZero();
      checkpoints.accept(at(1));
      checkpoints.accept(at(2));
    }
    checkpoints.saveRest();
    assertThat(saved).containsExactly(2);
  }

  @Test
  void aRunThatEndsWithinTheDelayIsNotSaved() {
    List<Snapshot> saved = new ArrayList<>();
    try (Checkpoints checkpoints =
        Checkpoints.start(saved::add, Duration.ofDays(1), Duration.ZERO)) {
      checkpoints.accept(at(0));
    }
    assertThat(saved).isEmpty();
  }

  @Test
  void aSaveThatFailsOnceIsTriedAgain() throws InterruptedException {
    AtomicInteger attempts = new AtomicInteger();
    CountDownLatch saved = new CountDownLatch(1);
    Consumer<Snapshot> failsTwice =
        snapshot -> {
          if (attempts.incrementAndGet() <= 2) {
            throw diskFull();
          }
          saved.countDown();
        };
    try (Checkpoints checkpoints =
        Checkpoints.start(failsTwice, Duration.ZERO, Duration.ofMillis(1))) {
      checkpoints.accept(at(0));
      saved.await();
      assertThat(checkpoints.failure()).isEmpty();
    }
  }

  @Test
  void savesThatKeepFailingAreReported() throws InterruptedException {
    Consumer<Snapshot> fails =
        snapshot -> {
          throw diskFull();
        };
    try (Checkpoints checkpoints = Checkpoints.start(fails, Duration.ZERO, Duration.ofMillis(1))) {
      checkpoints.accept(at(0));
      while (checkpoints.failure().isEmpty()) {
        Thread.sleep(1);
      }
      assertThat(checkpoints.failure().orElseThrow()).hasMessage("No space left");
    }
  }
}
