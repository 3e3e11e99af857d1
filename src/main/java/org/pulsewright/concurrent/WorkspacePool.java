package org.pulsewright.concurrent;

import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Workspaces for threads to borrow. One whose user fails is dropped, as it may be half-used. */
public final class WorkspacePool<T> {
  private final ConcurrentLinkedQueue<T> idle = new ConcurrentLinkedQueue<>();
  private final Supplier<T> maker;

  public WorkspacePool(Supplier<T> maker) {
    this.maker = maker;
  }

  public void lend(Consumer<T> user) {
    T found = idle.poll();
    T workspace = found == null ? maker.get() : found;
    user.accept(workspace);
    idle.add(workspace);
  }
}
