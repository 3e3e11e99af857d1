package org.pulsewright.files.io;

import java.util.Objects;
import org.pulsewright.text.InputException;

/** The version of the stored formats, and of the program that writes them. */
public final class Formats {
  /** What this program writes. It reads every format up to this one. */
  public static final int CURRENT = 1;

  /** Where a file holds its format. */
  public static final String KEY = "format";

  private Formats() {}

  public static String applicationVersion() {
    return Objects.requireNonNullElse(
        Formats.class.getPackage().getImplementationVersion(), "(development build)");
  }

  /** Refuses a format that this program does not know. */
  public static void requireKnown(long format, String source) {
    if (format > CURRENT) {
      throw new NewerFormatException(
          "%s: This is format %s, from a newer Pulsewright. This version reads format %s: update it to open the file."
              .formatted(source, format, CURRENT));
    }
    if (format < 1) {
      throw new InputException(
          source + ": There is no format " + format + ". Formats count from 1.");
    }
  }
}
