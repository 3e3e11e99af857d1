package org.pulsewright.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsewright.figures.Figure;
import org.pulsewright.figures.FigureFormat;
import org.pulsewright.files.AtomicFile;
import org.pulsewright.model.InputException;
import picocli.CommandLine.Option;

/** Where {@code map} and {@code sample} write their table and their picture. */
final class AnalysisOutput {
  @Option(names = "--out", paramLabel = "F.csv", description = "Write the table to this file.")
  private @Nullable Path table;

  @Option(names = "--plot", paramLabel = "F.png", description = "Draw the result, as PNG or SVG.")
  private @Nullable Path picture;

  @Option(names = "--force", description = "Replace a file that this command did not write.")
  private boolean force;

  /**
   * Finds a bad file before the work begins. An earlier table of the same kind may be replaced,
   * since it can be computed again, but a slip must not cost a pulse or a problem.
   *
   * @param lastColumn how the header of such a table ends
   */
  void check(String lastColumn) {
    if (table != null && FigureFormat.isPicture(table) && picture == null) {
      picture = table;
      table = null;
    }
    if (table != null) {
      requireReplaceable(table, header -> header.endsWith(lastColumn), force);
    }
    if (picture != null) {
      if (!FigureFormat.isPicture(picture)) {
        throw new InputException(
            "--plot: The file must end in .png or .svg, but is " + picture + ".");
      }
      AtomicFile.requireWritable(picture);
    }
  }

  /** Refuses a table that cannot be written, or that holds something with another header. */
  static void requireReplaceable(Path file, Predicate<String> ownHeader, boolean force) {
    AtomicFile.requireWritable(file);
    if (force || !Files.isRegularFile(file)) {
      return;
    }
    // Any byte is a Latin-1 letter, so a file that is no text is refused like any other.
    try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
      if (!lines.findFirst().map(ownHeader::test).orElse(true)) {
        throw new InputException(
            file + " holds something else. Choose another file, or replace it with --force.");
      }
    } catch (IOException failure) {
      throw new InputException(file + " exists and cannot be read. Choose another file.", failure);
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
