package org.pulsewright.ui.drawing;

import org.pulsewright.ui.shell.Feature;
import org.pulsewright.ui.shell.Shell;

/** Editing a pulse by hand. */
public final class DrawingFeature implements Feature {
  @Override
  public void install(Shell shell) {}
}
