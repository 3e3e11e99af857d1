package org.pulsewright.files;

import java.nio.file.Files;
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

  public static final String PULSE = "pulse.csv";

  public static Path problemAt(Path path) {
    return Files.isDirectory(path) ? path.resolve("problem.toml") : path;
  }

  public static Path pulseAt(Path path) {
    return Files.isDirectory(path) ? path.resolve(PULSE) : path;
  }
}
