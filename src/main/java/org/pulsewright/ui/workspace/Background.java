package org.pulsewright.ui.workspace;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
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
  private final ExecutorService pool =
      Executors.newCachedThreadPool(
          job -> {
            Thread thread = new Thread(job, "pulsewright-background");
            thread.setDaemon(true);
            return thread;
          });
  private final Throttle throttle = new Throttle();
  private final ObservableList<Latest> active = FXCollections.observableArrayList();
  private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
  private final Messages messages;
  private volatile boolean closed;

  Background(Messages messages) {
    this.messages = messages;
    busy.bind(Bindings.isNotEmpty(active));
  }

  /** A slot for one panel's computations, which give way to a running optimisation. */
  public Latest latest() {
    return new Latest(this, true);
  }

  /** A slot for work that users wait for, such as reading a file, which is never held back. */
  public Latest urgent() {
    return new Latest(this, false);
  }

  /** Runs one urgent job. A failure is shown as "{@code failure}: the cause". */
  public <T> void once(String failure, Latest.Job<T> job, Consumer<T> onResult) {
    urgent().onFailure(cause -> messages.error(failure, cause)).request(job, onResult);
  }

  /** Whether any slot has work. */
  public ReadOnlyBooleanProperty busyProperty() {
    return busy.getReadOnlyProperty();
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

  void setActive(Latest slot, boolean on) {
    if (!on) {
      active.remove(slot);
    } else if (!active.contains(slot)) {
      active.add(slot);
    }
  }

  /** Runs a job on a pool thread. A throttled job sleeps inside its cancellation checks. */
  void execute(boolean throttled, BooleanSupplier cancelled, Consumer<ExecutionContext> job) {
    BooleanSupplier stop = () -> closed || cancelled.getAsBoolean();
    pool.execute(
        () -> {
          ExecutionContext execution = ExecutionContext.onAllCores().withCancellation(stop);
          if (throttled) {
            throttle.run(execution, job);
          } else {
            job.accept(execution);
          }
        });
  }
}
