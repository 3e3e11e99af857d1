package org.pulsewright.ui;

import java.nio.file.Path;
import java.util.List;

/** Opens the window. */
public final class Launcher {
  private Launcher() {}

  /** Shows the window on problem files, run folders or saved work, until it is closed. */
  public static void open(List<Path> files) {
    throw new UnsupportedOperationException();
  }
}
