package org.pulsewright.figures.render;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.pulsewright.figures.spec.Figure;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;

/** The files that a figure can become. None needs a display. */
public enum FigureFormat {
  PNG,
  SVG,
  CSV;

  /** The format that a file's extension names. */
  public static FigureFormat of(Path file) {
    for (FigureFormat format : values()) {
      if (format.names(file)) {
        return format;
      }
    }
    throw new InputException(
        "A figure's file must end in .png, .svg or .csv, but is "
            + Spelling.quote(String.valueOf(file.getFileName()))
            + ".");
  }

  public static boolean isPicture(Path file) {
    return PNG.names(file) || SVG.names(file);
  }

  /** Saves a figure atomically, in the format that the file's extension names. */
  public static void save(Figure figure, Path file) {
    AtomicFile.write(file, of(file).bytes(figure));
  }

  public byte[] bytes(Figure figure) {
    return switch (this) {
      case PNG -> FigurePainter.paint(figure, PngSurface::new).bytes();
      case SVG -> FigurePainter.paint(figure, SvgSurface::new).bytes();
      case CSV -> FigureTable.csv(figure).getBytes(StandardCharsets.UTF_8);
    };
  }

  private boolean names(Path file) {
    return file.toString().toUpperCase(Locale.ROOT).endsWith("." + name());
  }
}
