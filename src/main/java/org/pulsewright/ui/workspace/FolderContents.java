package org.pulsewright.ui.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.pulsewright.design.run.Iterates;
import org.pulsewright.files.run.DamagedFile;
import org.pulsewright.files.run.IteratesFile;
import org.pulsewright.files.run.RunFolder;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.model.Problem;

/** A run as it was read from a folder, with the pulses along its history. */
public record FolderContents(
    Problem problem, StoredRun stored, List<Iterates.Iterate> iterates, List<String> warnings) {
  /** Call it off the JavaFX thread. */
  public static FolderContents read(Path folder) {
    List<String> warnings = new ArrayList<>();
    Consumer<DamagedFile> onDamage = damaged -> warnings.add(damaged.warning());
    StoredRun stored = RunFolder.read(folder, onDamage);
    Problem problem = stored.spec().resolve();
    List<Iterates.Iterate> iterates =
        IteratesFile.read(folder, problem, stored.history(), onDamage);
    return new FolderContents(problem, stored, iterates, List.copyOf(warnings));
  }
}
