package org.pulsewright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.RunFolder;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;
import picocli.CommandLine.Option;

/** {@code --set}, for every command that takes a problem file. */
final class ParameterOptions {
  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      order = 100,
      description = "Replace a parameter of the problem, as in g=12MHz. May be repeated.")
  private List<String> assignments = new ArrayList<>();

  boolean given() {
    return !assignments.isEmpty();
  }

  /** The problem of a file or a run folder, with the parameters replaced. */
  ProblemFile read(Path path) {
    ProblemFile file = ProblemFile.read(RunFolder.problemAt(path));
    return given()
        ? Subcommand.option("--set", () -> file.withParameters(byName(assignments)))
        : file;
  }

  /** Texts of the form NAME=VALUE, in their order. */
  static Map<String, String> byName(List<String> assignments) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String assignment : assignments) {
      String[] sides = assignment.split("=", 2);
      if (sides.length < 2) {
        throw new InputException(
            "Expected NAME=VALUE, such as g=12MHz, but found " + Spelling.quote(assignment) + ".");
      }
      if (values.put(sides[0].strip(), sides[1]) != null) {
        throw new InputException(Spelling.quote(sides[0].strip()) + " is given twice.");
      }
    }
    return values;
  }
}
