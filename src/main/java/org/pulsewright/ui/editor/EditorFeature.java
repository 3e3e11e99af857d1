package org.pulsewright.ui.editor;

import org.pulsewright.ui.shell.Feature;
import org.pulsewright.ui.shell.Shell;

/** The editor of the problem. */
public final class EditorFeature implements Feature {
  @Override
  public void install(Shell shell) {}
}
