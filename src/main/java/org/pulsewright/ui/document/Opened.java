package org.pulsewright.ui.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.RunFolder;
import org.pulsewright.files.run.WorkFile;
import org.pulsewright.text.InputException;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.workspace.FolderContents;
import org.pulsewright.ui.workspace.Workspace;

/** What a path turned out to hold. */
sealed interface Opened {
  /** Saved work. */
  record Work(Workspace.Contents contents) implements Opened {}

  /** A problem file, whose values may be wrong: the editor is where they are put right. */
  record ProblemOnly(StartingPoint start) implements Opened {}

  /** A run folder. */
  record OneRun(String name, FolderContents contents) implements Opened {}

  /** Something that another feature opens. */
  record Foreign(Shell.Opener opener) implements Opened {}

  /** Reads a file or folder, so call it off the JavaFX thread. */
  static Opened read(Path path, List<Shell.Opener> openers) {
    if (path.toString().toLowerCase(Locale.ROOT).endsWith(WorkFile.EXTENSION)
        && !Files.isDirectory(path)) {
      return new Work(Workspace.Contents.of(WorkFile.read(path)));
    }
    if (RunFolder.holdsRun(path)) {
      return run(path);
    }
    for (Shell.Opener opener : openers) {
      if (opener.recognises().test(path)) {
        return new Foreign(opener);
      }
    }
    if (Files.isDirectory(path)) {
      throw new InputException(
          path + ": This folder holds neither a run (problem.toml and pulse.csv) nor a sweep.");
    }
    Path folder = path.toAbsolutePath().getParent();
    if (path.endsWith(RunFolder.RESULT) && folder != null) {
      return run(folder);
    }
    String stem = String.valueOf(path.getFileName()).replaceFirst("\\.toml$", "");
    return new ProblemOnly(StartingPoint.of(ProblemFile.read(path).spec(), stem));
  }

  private static Opened run(Path folder) {

    return new OneRun(String.valueOf(folder.getFileName()), FolderContents.read(folder));
  }
}
