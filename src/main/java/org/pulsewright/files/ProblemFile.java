package org.pulsewright.files;

import java.nio.file.Path;
import org.pulsewright.model.Fault;
import org.pulsewright.model.Problem;
import org.pulsewright.model.ProblemSpec;

public final class ProblemFile {

  private ProblemFile() {}

  public static Problem load(Path file) {
    throw new UnsupportedOperationException();
  }

  public static ProblemFile read(Path file) {
    throw new UnsupportedOperationException();
  }

  public static ProblemFile parse(String text, String source) {
    throw new UnsupportedOperationException();
  }

  public ProblemSpec spec() {
    throw new UnsupportedOperationException();
  }

  public Problem resolve() {
    throw new UnsupportedOperationException();
  }

  public Problem resolve(ProblemSpec changed) {
    throw new UnsupportedOperationException();
  }

  public static String text(ProblemSpec spec) {
    throw new UnsupportedOperationException();
  }

  public static void write(Path file, ProblemSpec spec) {
    throw new UnsupportedOperationException();
  }

  public String describe(Fault fault) {
    throw new UnsupportedOperationException();
  }
}
