package org.pulsewright.ui.shell;

/** A part of the window, which adds its own panels, tabs, menu items and styles. */
public interface Feature {
  /** Called once, on the JavaFX thread. Keep it quick: the window waits for it. */
  void install(Shell shell);

  /** Called once the window is gone, just before the process may end. */
  default void close() {}
}
