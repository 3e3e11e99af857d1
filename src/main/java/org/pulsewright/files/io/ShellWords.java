package org.pulsewright.files.io;

import java.util.List;
import java.util.stream.Collectors;

/** Text as words of a command, for a POSIX shell or for PowerShell. */
public final class ShellWords {
  private ShellWords() {}

  /** Whether the commands that this system's user pastes go to PowerShell. */
  public static boolean onWindows() {
    return System.getProperty("os.name").startsWith("Windows");
  }

  /** One word for the shell of this system. */
  public static String quoteForUser(String word) {
    return onWindows() ? quoteForPowerShell(word) : quote(word);
  }

  /** One word that a POSIX shell passes on unchanged, in quotes only where it needs them. */
  public static String quote(String word) {
    return word.matches("[\\w./:,+%@-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** PowerShell also ends a string at a typographic quote, so those are doubled too. */
  public static String quoteForPowerShell(String word) {
    return "'" + word.replaceAll("['‘’‚‛]", "$0$0") + "'";
  }

  public static String join(List<String> words) {
    return words.stream().map(ShellWords::quote).collect(Collectors.joining(" "));
  }
}
