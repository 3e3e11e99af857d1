package org.pulsewright.ui.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsewright.analysis.sampling.ErrorDistribution;
import org.pulsewright.analysis.sampling.Sampling;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.log.Log;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.text.Numbers;
import org.pulsewright.ui.FxTest;
import org.pulsewright.ui.SmallProblems;

class LatestTest extends FxTest {
  private final Workspace workspace = onFx(Workspace::new);
  private final Latest slot = workspace.background().latest();
  private final List<String> results = new ArrayList<>();
  private final CountDownLatch started = new CountDownLatch(1);
  private final AtomicBoolean released = new AtomicBoolean();

  @Test
  void aRequestCancelsTheJobUnderWay() throws InterruptedException {
    doFx(() -> slot.request(this::held, results::add));
    started.await();
    doFx(() -> slot.request(execution -> "second", results::add));
    awaitIdle(workspace);

    assertThat(results).containsExactly("second");
  }

  @Test
  void badInputIsReportedButNotLogged(@TempDir Path folder) {
    Log.writeTo(folder);
    try {
      doFx(
          () ->
              slot.onFailure(cause -> results.add("refused"))
                  .request(execution -> Numbers.parse("7o"), number -> {}));
      awaitIdle(workspace);
    } finally {
      Log.writeTo(null);
    }

    assertThat(results).containsExactly("refused");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void followingLetsTheJobFinishAndSkipsToTheLatest() throws InterruptedException {
    doFx(() -> slot.follow(this::held, results::add));
    started.await();
    doFx(() -> slot.follow(execution -> "skipped", results::add));
    doFx(() -> slot.follow(execution -> "latest", results::add));
    released.set(true);
    awaitIdle(workspace);

    assertThat(results).containsExactly("held", "latest");
  }

  @Test
  void runningOutOfMemoryIsToldAndTheSlotGoesOn() {
    doFx(
        () ->
            slot.<String>request(
                execution -> {
                  throw new OutOfMemoryError();
                },
                results::add));
    awaitIdle(workspace);
    doFx(() -> slot.request(execution -> "after", results::add));
    awaitIdle(workspace);

    assertThat(workspace.messages().noticeProperty().get().orElseThrow().text())
        .contains("not enough memory");
    assertThat(results).containsExactly("after");
  }

  @Test
  void panelsGetOneThreadWhileAPulseIsOptimised() {
    doFx(() -> workspace.background().setThrottled(true));
    doFx(() -> slot.request(execution -> execution.threads() + " thread", results::add));
    awaitIdle(workspace);

    assertThat(results).containsExactly("1 thread");
  }

  @Test
  void anAnalysisIsComputedOnce() {
    Problem problem = SmallProblems.QUBIT.resolve();
    Supplier<ErrorDistribution> sample =
        () ->
            workspace
                .analyses()
                .sample(problem, Pulse.zero(problem), Sampling.Draw.of(10), ExecutionContext.on(1));

    assertThat(sample.get()).isSameAs(sample.get());
  }

  private String held(ExecutionContext execution) {
    started.countDown();
    while (!released.get()) {
      execution.checkCancelled();
      LockSupport.parkNanos(1_000_000);
    }
    return "held";
  }
}
