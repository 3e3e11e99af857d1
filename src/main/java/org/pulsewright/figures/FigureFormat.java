package org.pulsewright.figures;

import java.nio.file.Path;

/** The files that a figure can become. None needs a display. */
public enum FigureFormat {
  PNG,
  SVG,
  CSV;

  /** The format that a file's extension names. */
  public static FigureFormat of(Path file) {
    throw new UnsupportedOperationException();
  }

  /** Saves a figure atomically, in the format that the file's extension names. */
  public static void save(Figure figure, Path file) {
    throw new UnsupportedOperationException();
  }

  public byte[] bytes(Figure figure) {
    throw new UnsupportedOperationException();
  }
}
