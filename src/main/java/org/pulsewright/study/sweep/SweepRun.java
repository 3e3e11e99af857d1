package org.pulsewright.study.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pulsewright.files.run.DamagedFile;
import org.pulsewright.files.run.RunFolder;
import org.pulsewright.files.run.RunResult;

/**
 * One run of a sweep as it stands on disk.
 *
 * @param folder an ordinary run folder
 * @param result empty until the run has finished
 * @param damage why the result that is there could not be read
 */
public record SweepRun(
    SweepPoint point, Path folder, Optional<RunResult> result, List<DamagedFile> damage) {
  static SweepRun read(Path sweepFolder, SweepPoint point) {
    Path folder = sweepFolder.resolve(point.name());
    List<DamagedFile> damage = new ArrayList<>();
    Optional<RunResult> result = RunFolder.finalResult(folder, damage::add);
    return new SweepRun(point, folder, result, List.copyOf(damage));
  }

  public boolean finished() {
    return result.isPresent();
  }
}
