package org.pulsewright.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javafx.application.Application;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.pulsewright.log.Log;
import org.pulsewright.ui.document.DocumentFeature;
import org.pulsewright.ui.shell.Preferences;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.SystemChoosers;

/** The JavaFX application: one window. */
public final class PulsewrightApplication extends Application {
  private @Nullable Preferences preferences;

  @Override
  public void init() {
    preferences = Preferences.load(Path.of(System.getProperty("user.home"), ".pulsewright"));
    DocumentFeature.preload();
  }

  @Override
  public void start(Stage stage) {
    List<Path> paths = getParameters().getRaw().stream().map(Path::of).toList();
    Shell shell =
        new Shell(
            stage,
            new SystemChoosers(stage),
            Objects.requireNonNull(preferences),
            Features.all(paths));
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, failure) -> {
              Log.failure("An action in the window failed", failure);
              thread.getThreadGroup().uncaughtException(thread, failure);
              shell.workspace().messages().error("That did not work", failure);
            });
    shell.showWhenDrawn();
  }
}
