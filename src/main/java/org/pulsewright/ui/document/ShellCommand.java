package org.pulsewright.ui.document;

import org.pulsewright.files.io.ShellWords;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.spec.ProblemSpec;

/** The shell command that does what Run does. */
final class ShellCommand {
  private ShellCommand() {}

  /**
   * The problem goes along in a here-document, so the command needs no saved file and overwrites
   * none. With its delimiter quoted, the shell expands nothing in it.
   */
  static String optimize(String program, ProblemSpec spec) {
    String problem = ProblemFile.text(spec).stripTrailing();
    String delimiter = "PROBLEM";
    while (problem.contains(delimiter)) {
      delimiter += "_";
    }
    return ShellWords.quote(program)
        + " optimize /dev/stdin --out "
        + ShellWords.quote(Document.stem(spec.name()))
        + " <<'"
        + delimiter
        + "'\n"
        + problem
        + "\n"
        + delimiter
        + "\n";
  }
}
