package org.pulsewright.ui.document;

import org.pulsewright.files.io.ShellWords;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.spec.ProblemSpec;

/** The shell command that does what Run does. */
final class ShellCommand {
  private ShellCommand() {}

  /** The command for this installation, in the language of this system's shell. */
  static String optimize(ProblemSpec spec) {
    // On Windows the package's own launcher has no console, so its twin is named.
    String packaged =
        System.getProperty("jpackage.app-path", "pulsewright")
            .replaceFirst("(?i)pulsewright\\.exe$", "pulsewright-cli.exe");
    String program = System.getProperty("pulsewright.launcher", packaged);
    return ShellWords.onWindows() ? forPowerShell(program, spec) : forPosixShell(program, spec);
  }

  /** Windows has no /dev/stdin, so the problem goes through a temporary file. */
  static String forPowerShell(String program, ProblemSpec spec) {
    return """
        $problem = [IO.Path]::GetTempFileName(); [IO.File]::WriteAllText($problem, %s); \
        & %s optimize $problem --out %s; Remove-Item -LiteralPath $problem
        """
        .formatted(
            ShellWords.quoteForPowerShell(ProblemFile.text(spec)),
            ShellWords.quoteForPowerShell(program),
            ShellWords.quoteForPowerShell(Exports.stem(spec.name())));
  }

  /**
   * The problem goes along in a here-document, so the command needs no saved file and overwrites
   * none. With its delimiter quoted, the shell expands nothing in it.
   */
  static String forPosixShell(String program, ProblemSpec spec) {
    String problem = ProblemFile.text(spec).stripTrailing();
    String delimiter = "PROBLEM";
    while (problem.contains(delimiter)) {
      delimiter += "_";
    }
    return ShellWords.quote(program)
        + " optimize /dev/stdin --out "
        + ShellWords.quote(Exports.stem(spec.name()))
        + " <<'"
        + delimiter
        + "'\n"
        + problem
        + "\n"
        + delimiter
        + "\n";
  }
}
