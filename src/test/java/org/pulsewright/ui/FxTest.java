package org.pulsewright.ui;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.ui.workspace.Workspace;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** For tests of view models: the JavaFX thread runs, but no window opens. */
public abstract class FxTest extends FxRobot {
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(90);

  @BeforeAll
  static void startJavaFx() throws Exception {
    FxToolkit.registerPrimaryStage();
  }

  /** Computes on the JavaFX thread and waits for the result. */
  public static <T> T onFx(Supplier<T> query) {
    return CompletableFuture.supplyAsync(query, Platform::runLater).join();
  }

  /** Acts on the JavaFX thread and waits until that is done. */
  public static void doFx(Runnable action) {
    CompletableFuture.runAsync(action, Platform::runLater).join();
  }

  /** Waits until a condition, asked on the JavaFX thread, holds. */
  public static void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    while (!onFx(condition::getAsBoolean)) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError("Gave up waiting for " + what);
      }
      WaitForAsyncUtils.sleep(5, TimeUnit.MILLISECONDS);
    }
  }

  /** Waits until the optimiser and all background work have ended. */
  public static void awaitIdle(Workspace workspace) {
    await(
        "all work to end",
        () -> workspace.optimiser().isIdle() && !workspace.background().busyProperty().get());
  }

  /** A workspace whose problem is resolved. */
  public static Workspace workspaceOn(ProblemSpec spec) {
    Workspace workspace = onFx(Workspace::new);
    doFx(() -> workspace.replace(new Workspace.Contents(spec, List.of(), Optional.empty())));
    awaitIdle(workspace);
    return workspace;
  }

  /** Fails a test during which the JavaFX thread threw. */
  @AfterEach
  void nothingWasThrown() throws Throwable {
    WaitForAsyncUtils.checkException();
  }
}
