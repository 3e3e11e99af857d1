package org.pulsewright.files.exchange;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.analysis.PulseLimits;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.files.exchange.codec.Export;
import org.pulsewright.files.exchange.codec.SampleScale;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;

/** A pulse in the format of another tool, ready to be looked at or saved. */
public final class PulseExport {
  private final Export written;

  private PulseExport(Export written) {
    this.written = written;
  }

  /** Writes a pulse, on whatever grid it has, into memory. Free phases cost a propagation. */
  public static PulseExport of(
      PulseFormat format,
      Problem problem,
      Pulse pulse,
      SampleScale scale,
      ExecutionContext execution) {
    Problem fitted = format.writer().played(problem.withGrid(pulse.grid()));
    double[] phases = Evaluation.phases(fitted, pulse, execution);
    Export export =
        new Export(fitted, pulse, scale, Arrays.stream(phases).boxed().toList(), execution.quiet());
    format.writer().write(export);
    Omissions.report(format.writer(), export);
    // Resampling to a finer rate makes the steps steeper.
    IntStream.range(0, pulse.controls())
        .forEach(control -> PulseLimits.slew(fitted, pulse, control).ifPresent(export::warn));
    return new PulseExport(export);
  }

  /** Sentences on what whoever reads the files must know. */
  public List<String> notes() {
    return written.notes();
  }

  /** Sentences on what the pulse needs and the files do not hold. */
  public List<String> warnings() {
    return written.warnings();
  }

  /** The best values of the target's free phases in rad, if it has any. */
  public List<Double> phases() {
    return written.phases();
  }

  /** The first file as text, for the formats that are text. */
  public String text() {
    return new String(written.files().get(0), StandardCharsets.UTF_8);
  }

  /** Where saving under a name puts the files: there, or under numbered names, one per channel. */
  public List<Path> files(Path name) {
    int count = written.files().size();
    return count == 1
        ? List.of(name)
        : IntStream.rangeClosed(1, count)
            .mapToObj(channel -> ChannelFiles.numbered(name, channel))
            .toList();
  }

  /** Saves the files, and returns them. */
  public List<Path> save(Path name) {
    List<Path> files = files(name);
    for (int i = 0; i < files.size(); i++) {
      AtomicFile.write(files.get(i), written.files().get(i));
    }
    return files;
  }
}
