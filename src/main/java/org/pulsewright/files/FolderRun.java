package org.pulsewright.files;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.pulsewright.design.Design;
import org.pulsewright.design.Origin;
import org.pulsewright.design.Snapshot;
import org.pulsewright.model.ProblemSpec;
import org.pulsewright.numerics.Work;

public final class FolderRun {
  public enum Existing {
    REFUSE,
    RESUME,
    REPLACE
  }

  private FolderRun() {}

  public static Design run(
      ProblemSpec spec,
      Path folder,
      Existing existing,
      Origin origin,
      Work work,
      Consumer<Snapshot> listener) {
    throw new UnsupportedOperationException();
  }
}
