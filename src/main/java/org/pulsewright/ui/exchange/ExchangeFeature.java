package org.pulsewright.ui.exchange;

import org.pulsewright.ui.shell.Feature;
import org.pulsewright.ui.shell.Shell;

/** Import and export of pulses. */
public final class ExchangeFeature implements Feature {
  @Override
  public void install(Shell shell) {}
}
