package org.pulsewright.files;

import java.nio.file.Path;

public final class WorkFile {
  public static final String EXTENSION = ".pulsewright";

  private WorkFile() {}

  public static SavedWork read(Path file) {
    throw new UnsupportedOperationException();
  }

  public static void write(Path file, SavedWork work) {
    throw new UnsupportedOperationException();
  }
}
