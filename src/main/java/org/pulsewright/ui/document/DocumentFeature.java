package org.pulsewright.ui.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pulsewright.files.Examples;
import org.pulsewright.files.ProblemFile;
import org.pulsewright.ui.shell.Feature;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.workspace.Workspace;

/** Examples, opening and saving, and the recovery of unsaved work. */
public final class DocumentFeature implements Feature {
  private final List<Path> toOpen;

  public DocumentFeature(List<Path> toOpen) {
    this.toOpen = List.copyOf(toOpen);
  }

  @Override
  public void install(Shell shell) {
    Workspace workspace = shell.workspace();
    workspace
        .background()
        .once(
            "Nothing was opened",
            work ->
                toOpen.isEmpty()
                    ? Examples.spec("transmon-x")
                    : ProblemFile.read(toOpen.get(0)).spec(),
            spec -> workspace.replace(new Workspace.Contents(spec, List.of(), Optional.empty())));
  }
}
