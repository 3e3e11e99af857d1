package org.pulsewright.study.sweep;

import java.nio.file.Path;
import java.util.Optional;
import org.pulsewright.files.run.RunFolder;
import org.pulsewright.files.run.RunResult;

/**
 * One run of a sweep as it stands on disk.
 *
 * @param folder an ordinary run folder
 * @param result empty until the run has finished
 */
public record SweepRun(SweepPoint point, Path folder, Optional<RunResult> result) {
  static SweepRun read(Path sweepFolder, SweepPoint point) {
    Path folder = sweepFolder.resolve(point.name());
    return new SweepRun(
        point, folder, RunFolder.isFinished(folder) ? RunFolder.result(folder) : Optional.empty());
  }

  public boolean finished() {
    return result.isPresent();
  }
}
