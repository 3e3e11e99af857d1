package org.pulsewright.ui.shell;

/** The places in the window's grid. */
public enum Slot {
  CONVERGENCE,
  PULSE,
  MAP,
  /** Filled through {@link Shell#addTab}. */
  TABS,
  RUNS
}
