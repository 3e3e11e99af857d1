package org.pulsewright.ui.workspace;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import org.jspecify.annotations.Nullable;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.log.Log;
import org.pulsewright.text.InputException;

/**
 * A slot that runs one background job at a time, in which the latest request wins. Call it on the
 * JavaFX thread; results arrive there too, and never from a job that was cancelled.
 */
public final class Latest {
  private static final int PROGRESS_STEPS = 50;

  /** Work that gives one result. */
  @FunctionalInterface
  public interface Job<T> {
    T compute(ExecutionContext execution) throws IOException;
  }

  /** Work that gives ever better results, such as a coarse map and then a fine one. */
  @FunctionalInterface
  public interface StagedJob<T> {
    void compute(ExecutionContext execution, Consumer<T> publish) throws IOException;
  }

  private final Background background;
  private final Background.Kind kind;
  private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
  private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();
  private Consumer<Throwable> onFailure;
  private @Nullable Request<?> running;
  private @Nullable Request<?> waiting;

  Latest(Background background, Background.Kind kind) {
    this.background = background;
    this.kind = kind;
    this.onFailure = cause -> background.messages().error("A computation failed", cause);
  }

  /** Replaces the default, which shows the failure in the window's banner. */
  public Latest onFailure(Consumer<Throwable> handler) {
    onFailure = handler;
    return this;
  }

  /** Cancels the job under way and runs this one. */
  public <T> void request(Job<T> job, Consumer<T> onResult) {
    requestStages(staged(job), onResult);
  }

  public <T> void requestStages(StagedJob<T> job, Consumer<T> onResult) {
    cancel();
    followStages(job, onResult);
  }

  /**
   * Lets the job under way finish, then runs the latest of those asked for meanwhile. This suits a
   * pulse that keeps changing, for which a job that was always cancelled would never show anything.
   */
  public <T> void follow(Job<T> job, Consumer<T> onResult) {
    followStages(staged(job), onResult);
  }

  public <T> void followStages(StagedJob<T> job, Consumer<T> onResult) {
    waiting = new Request<>(job, onResult);
    advance();
  }

  public void cancel() {
    waiting = null;
    if (running != null) {
      running.cancelled = true;
    }
  }

  public ReadOnlyBooleanProperty busyProperty() {
    return busy.getReadOnlyProperty();
  }

  /** The fraction done of the job under way. */
  public ReadOnlyDoubleProperty progressProperty() {
    return progress.getReadOnlyProperty();
  }

  private static <T> StagedJob<T> staged(Job<T> job) {
    return (execution, publish) -> publish.accept(job.compute(execution));
  }

  private void advance() {
    if (running == null && waiting != null) {
      Request<?> next = waiting;
      waiting = null;
      running = next;
      progress.set(0);
      background.execute(kind, () -> next.cancelled, next::run);
    }
    busy.set(running != null);
    background.setActive(this, running != null);
  }

  private final class Request<T> {
    private final StagedJob<T> job;
    private final Consumer<T> onResult;
    private final AtomicInteger reported = new AtomicInteger();
    private volatile boolean cancelled;

    Request(StagedJob<T> job, Consumer<T> onResult) {
      this.job = job;
      this.onResult = onResult;
    }

    void run(ExecutionContext execution) {
      try {
        execution.checkCancelled();
        job.compute(
            execution.withProgress(this::report), result -> deliver(() -> onResult.accept(result)));
      } catch (CancellationException stopped) {
        cancelled = true;
      } catch (IOException | RuntimeException | VirtualMachineError failure) {
        // Bad input, such as a half-typed value, is no failure of the program.
        if (!(failure instanceof InputException)) {
          Log.failure("A background job failed", failure);
        }
        deliver(() -> onFailure.accept(failure));
      } finally {
        Platform.runLater(
            () -> {
              running = null;
              advance();
            });
      }
    }

    private void report(double fraction) {
      int step = (int) (fraction * PROGRESS_STEPS);
      if (reported.getAndSet(step) != step) {
        deliver(() -> progress.set(fraction));
      }
    }

    private void deliver(Runnable action) {
      Platform.runLater(
          () -> {
            if (!cancelled) {
              action.run();
            }
          });
    }
  }
}
