package org.pulsewright.files;

import java.nio.file.Path;
import java.util.List;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;

public final class PulseFile {

  private PulseFile() {}

  public static Pulse read(Path file, Problem problem) {
    throw new UnsupportedOperationException();
  }

  public static Pulse parse(String text, String source, Problem problem) {
    throw new UnsupportedOperationException();
  }

  public static String text(Problem problem, Pulse pulse) {
    throw new UnsupportedOperationException();
  }

  public static void write(Path file, Problem problem, Pulse pulse) {
    throw new UnsupportedOperationException();
  }

  public static List<String> beyondLimits(Problem problem, Pulse pulse) {
    throw new UnsupportedOperationException();
  }
}
