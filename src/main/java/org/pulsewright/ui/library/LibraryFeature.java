package org.pulsewright.ui.library;

import org.pulsewright.ui.shell.Feature;
import org.pulsewright.ui.shell.Shell;

/** The library of known pulses. */
public final class LibraryFeature implements Feature {
  @Override
  public void install(Shell shell) {}
}
