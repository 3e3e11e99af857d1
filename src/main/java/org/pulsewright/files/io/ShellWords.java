package org.pulsewright.files.io;

import java.util.List;
import java.util.stream.Collectors;

/** Text as words of a POSIX shell command. */
public final class ShellWords {
  private ShellWords() {}

  /** One word that the shell passes on unchanged, in quotes only where it needs them. */
  public static String quote(String word) {
    return word.matches("[\\w./:,+%@-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  public static String join(List<String> words) {
    return words.stream().map(ShellWords::quote).collect(Collectors.joining(" "));
  }
}
