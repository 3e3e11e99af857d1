package org.pulsewright.ui.spectrum;

import org.pulsewright.ui.shell.Feature;
import org.pulsewright.ui.shell.Shell;

/** The spectrum of a pulse. */
public final class SpectrumFeature implements Feature {
  @Override
  public void install(Shell shell) {
    shell.addTab("spectrum", "Spectrum", () -> new SpectrumPane(shell));
  }
}
