package org.pulsewright.files;

import java.nio.file.Path;
import java.util.Optional;

public final class RunFolder {

  private RunFolder() {}

  public static boolean holdsRun(Path folder) {
    throw new UnsupportedOperationException();
  }

  public static boolean isFinished(Path folder) {
    throw new UnsupportedOperationException();
  }

  public static StoredRun read(Path folder) {
    throw new UnsupportedOperationException();
  }

  public static Optional<RunResult> result(Path folder) {
    throw new UnsupportedOperationException();
  }

  public static void write(Path folder, StoredRun run) {
    throw new UnsupportedOperationException();
  }
}
