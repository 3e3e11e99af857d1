package org.pulsewright.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.PulseFile;
import org.pulsewright.files.run.RunFolder;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.text.InputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The arguments of a command that looks at a given pulse: PROBLEM PULSE, or one run folder. */
final class PulseArguments {
  @Parameters(
      index = "0",
      paramLabel = "PROBLEM",
      description = "The problem file, or a run folder.")
  private Path problemPath = Path.of("");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "PULSE",
      description =
          "The pulse file, or a run folder (default: the pulse of the run folder PROBLEM).")
  private @Nullable Path pulsePath;

  @Mixin private ParameterOptions parameters = new ParameterOptions();

  private @Nullable ProblemFile file;
  private @Nullable Problem problem;

  ProblemFile file() {
    if (file == null) {
      file = parameters.read(problemPath);
    }
    return file;
  }

  Problem problem() {
    if (problem == null) {
      problem = file().resolve();
    }
    return problem;
  }

  Path pulsePath() {
    if (pulsePath == null && !Files.isDirectory(problemPath)) {
      throw new InputException("Give a pulse file after the problem file, or one run folder.");
    }
    return RunFolder.pulseAt(pulsePath == null ? problemPath : pulsePath);
  }

  Pulse pulse() {
    Problem resolved = problem();
    return PulseFile.read(pulsePath(), resolved);
  }
}
