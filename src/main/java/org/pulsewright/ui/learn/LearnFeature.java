package org.pulsewright.ui.learn;

import org.pulsewright.ui.shell.Feature;
import org.pulsewright.ui.shell.Shell;

/** The gallery, lessons and presentation mode. */
public final class LearnFeature implements Feature {
  @Override
  public void install(Shell shell) {}
}
