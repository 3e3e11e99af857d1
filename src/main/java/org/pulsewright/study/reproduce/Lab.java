package org.pulsewright.study.reproduce;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.pulsewright.design.Design;
import org.pulsewright.design.Origin;
import org.pulsewright.files.FolderRun;
import org.pulsewright.files.RunFolder;
import org.pulsewright.model.ProblemSpec;
import org.pulsewright.numerics.Work;

/**
 * Where and how an experiment runs.
 *
 * @param afresh whether to run again what the folder already holds
 * @param status hears in a few words what is going on
 */
public record Lab(Size size, Path folder, boolean afresh, Work work, Consumer<String> status) {
  /** Designs a pulse in a run folder. A finished run is read back, and a cut one goes on. */
  Design design(String name, ProblemSpec spec) {
    Path run = runs().resolve(name);
    boolean kept = !afresh && RunFolder.holdsRun(run);
    if (kept && RunFolder.isFinished(run)) {
      return RunFolder.read(run).design().orElseThrow();
    }
    status.accept(name);
    Design design =
        FolderRun.run(
            spec,
            run,
            kept ? FolderRun.Existing.RESUME : FolderRun.Existing.REPLACE,
            Origin.RANDOM,
            work,
            snapshot -> status.accept(name + ", iteration " + snapshot.latest().iteration()));
    work.checkCancelled();
    return design;
  }

  Path runs() {
    return folder.resolve("runs");
  }

  /** Work that reports its progress after a label. */
  Work work(String label) {
    return work.withProgress(done -> status.accept(label + " " + (int) (100 * done) + " %"));
  }
}
