package org.pulsewright.files;

import java.nio.file.Path;

public final class AtomicFile {

  private AtomicFile() {}

  public static void write(Path file, String text) {
    throw new UnsupportedOperationException();
  }

  public static void write(Path file, byte[] bytes) {
    throw new UnsupportedOperationException();
  }

  public static void requireWritable(Path file) {
    throw new UnsupportedOperationException();
  }

  public static void requireWritableFolder(Path folder) {
    throw new UnsupportedOperationException();
  }
}
