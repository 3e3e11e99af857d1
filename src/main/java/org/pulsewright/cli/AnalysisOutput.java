package org.pulsewright.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pulsewright.figures.render.FigureFormat;
import org.pulsewright.figures.spec.Figure;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.text.InputException;
import picocli.CommandLine.Option;

/** Where {@code map} and {@code sample} write their table and their picture. */
final class AnalysisOutput {
  @Option(names = "--out", paramLabel = "F.csv", description = "Write the table to this file.")
  private @Nullable Path table;

  @Option(names = "--plot", paramLabel = "F.png", description = "Draw the result, as PNG or SVG.")
  private @Nullable Path picture;

  @Option(names = "--force", description = "Replace files that exist.")
  private boolean force;

  /** Finds a bad file before the work begins. A picture may be named by either flag. */
  void check() {
    if (table != null && FigureFormat.isPicture(table) && picture == null) {
      picture = table;
      table = null;
    }
    if (table != null) {
      requireFree(table, force);
    }
    if (picture != null) {
      if (!FigureFormat.isPicture(picture)) {
        throw new InputException(
            "--plot: The file must end in .png or .svg, but is " + picture + ".");
      }
      requireFree(picture, force);
    }
  }

  /** Refuses a file that cannot be written, or that exists and is not to be replaced. */
  static void requireFree(Path file, boolean force) {
    AtomicFile.requireWritable(file);
    if (!force && Files.exists(file)) {
      throw new InputException(file + " exists already. Add --force to replace it.");
    }
  }

  /** Writes the files that were asked for, and names them in the summary. */
  void write(Supplier<String> csv, Supplier<Figure> figure, Summary summary) {
    if (table != null) {
      AtomicFile.write(table, csv.get());
      summary.line("Table", table.toString());
    }
    if (picture != null) {
      FigureFormat.save(figure.get(), picture);
      summary.line("Picture", picture.toString());
    }
  }
}
