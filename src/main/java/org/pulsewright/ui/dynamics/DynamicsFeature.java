package org.pulsewright.ui.dynamics;

import org.pulsewright.ui.shell.Feature;
import org.pulsewright.ui.shell.Shell;

/** The dynamics under a pulse. */
public final class DynamicsFeature implements Feature {
  @Override
  public void install(Shell shell) {}
}
