package org.pulsewright.files.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.files.io.NewerFormatException;
import org.pulsewright.files.io.SaveException;
import org.pulsewright.text.InputException;

/**
 * A file of a run that cannot be read, and that the work can do without.
 *
 * @param cause a sentence that names the file
 */
public record DamagedFile(Path file, String cause) {
  private static final String ENDING = ".damaged";

  /** What a file holds; empty where it is missing or damaged. */
  public static <T> Optional<T> readOrReport(
      Path file, Function<Path, T> reader, Consumer<DamagedFile> onDamage) {
    try {
      return Files.exists(file) ? Optional.of(reader.apply(file)) : Optional.empty();
    } catch (NewerFormatException whole) {
      throw whole;
    } catch (InputException damaged) {
      onDamage.accept(new DamagedFile(file, String.valueOf(damaged.getMessage())));
      return Optional.empty();
    }
  }

  /** For work that only reads the run. */
  public String warning() {
    return cause + " The file is left out.";
  }

  /** Renames the file so that the run can write a new one, and returns a warning that says so. */
  public String setAside() {
    String name = file.getFileName() + ENDING;
    try {
      Files.move(file, file.resolveSibling(name), StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException failure) {
      throw new SaveException(
          "Could not rename " + file + ": " + AtomicFile.reason(failure) + ".", failure);
    }
    return cause + " The run went on without this file, which is kept as " + name + ".";
  }
}
