package org.pulsewright.ui.inspect;

import org.pulsewright.ui.shell.Feature;
import org.pulsewright.ui.shell.Shell;

/** The map, error budget, CDF and sweep. */
public final class InspectFeature implements Feature {
  @Override
  public void install(Shell shell) {}
}
