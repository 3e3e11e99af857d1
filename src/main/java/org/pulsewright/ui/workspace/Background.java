package org.pulsewright.ui.workspace;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.pulsewright.concurrent.ExecutionContext;

/**
 * Runs the panels' work off the JavaFX thread. While a pulse is being optimised, all that work
 * shares a small part of one core, so that the optimiser keeps its speed.
 */
public final class Background {
  /** How a slot's jobs share the processor. */
  enum Kind {
    URGENT,
    SEARCH,
    PANEL
  }

  /** Two pools, since a thread on Linux cannot take back a priority that it has given up. */
  private final ExecutorService prompt = pool("pulsewright-urgent", Thread.NORM_PRIORITY);

  private final ExecutorService yielding = pool("pulsewright-background", Thread.MIN_PRIORITY);
  private final Throttle throttle = new Throttle();
  private final ObservableList<Object> active = FXCollections.observableArrayList();
  private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
  private final Messages messages;
  private volatile boolean closed;

  Background(Messages messages) {
    this.messages = messages;
    busy.bind(Bindings.isNotEmpty(active));
  }

  /** A slot for one panel's computations, which give way to a running optimisation. */
  public Latest latest() {
    return new Latest(this, Kind.PANEL);
  }

  /** A slot for work that users wait for, such as reading a file, which is never held back. */
  public Latest urgent() {
    return new Latest(this, Kind.URGENT);
  }

  /** A slot for a search, which gives way only to the threads that answer the user. */
  public Latest search() {
    return new Latest(this, Kind.SEARCH);
  }

  /** Runs one urgent job. A failure is shown as "{@code failure}: the cause". */
  public <T> void once(String failure, Latest.Job<T> job, Consumer<T> onResult) {
    urgent().onFailure(cause -> messages.error(failure, cause)).request(job, onResult);
  }

  /**
   * Does a piece of work on the JavaFX thread once the next frame has been drawn, so that a long
   * task there can be done in pieces.
   */
  public void afterFrame(Runnable piece) {
    AnimationTimer frame =
        new AnimationTimer() {
          @Override
          public void handle(long now) {
            stop();
            Platform.runLater(
                () -> {
                  try {
                    piece.run();
                  } finally {
                    setActive(this, false);
                  }
                });
          }
        };
    setActive(frame, true);
    frame.start();
  }

  /** Whether any slot has work. */
  public ReadOnlyBooleanProperty busyProperty() {
    return busy.getReadOnlyProperty();
  }

  /** The threads of a search. */
  Executor searchThreads() {
    return yielding;
  }

  void setThrottled(boolean on) {
    throttle.setOn(on);
  }

  /** Leaves the processor to urgent work for a moment. */
  void hold() {
    throttle.hold();
  }

  void close() {
    closed = true;
  }

  Messages messages() {
    return messages;
  }

  void setActive(Object slot, boolean on) {
    if (!on) {
      active.remove(slot);
    } else if (!active.contains(slot)) {
      active.add(slot);
    }
  }

  @SuppressWarnings("ThreadPriorityCheck") // Only the speed of answers depends on it.
  private static ExecutorService pool(String name, int priority) {
    return Executors.newCachedThreadPool(
        job -> {
          Thread thread = new Thread(job, name);
          thread.setDaemon(true);
          thread.setPriority(priority);
          return thread;
        });
  }

  /** Runs a job on a pool thread. A panel's job sleeps inside its cancellation checks. */
  void execute(Kind kind, BooleanSupplier cancelled, Consumer<ExecutionContext> job) {
    BooleanSupplier stop = () -> closed || cancelled.getAsBoolean();
    (kind == Kind.URGENT ? prompt : yielding)
        .execute(
            () -> {
              ExecutionContext execution = ExecutionContext.onAllCores().withCancellation(stop);
              if (kind == Kind.PANEL) {
                throttle.run(execution, job);
              } else {
                job.accept(execution);
              }
            });
  }
}
