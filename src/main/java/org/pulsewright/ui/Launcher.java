package org.pulsewright.ui;

import java.nio.file.Path;
import java.util.List;
import javafx.application.Application;
import org.pulsewright.ui.document.DocumentFeature;

/** Opens the window. */
public final class Launcher {
  private Launcher() {}

  /** Shows the window on some files or folders, or on an example, and returns when it is closed. */
  public static void open(List<Path> paths) {
    // The example is read while JavaFX starts.
    new Thread(DocumentFeature::preload, "pulsewright-preload").start();
    Application.launch(
        PulsewrightApplication.class, paths.stream().map(Path::toString).toArray(String[]::new));
  }
}
