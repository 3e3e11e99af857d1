package org.pulsewright.files;

import java.nio.file.Path;

public final class TextFile {

  private TextFile() {}

  public static String read(Path file) {
    throw new UnsupportedOperationException();
  }

  public static byte[] bytes(Path file) {
    throw new UnsupportedOperationException();
  }

  public static String decode(byte[] bytes, String source) {
    throw new UnsupportedOperationException();
  }
}
