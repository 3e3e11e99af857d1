package org.pulsewright.files.exchange;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pulsewright.analysis.PulseLimits;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;

/**
 * A pulse read from the files of another tool.
 *
 * @param pulse on the problem's grid, unless the user chose to keep the file's
 * @param warnings sentences on why the problem's electronics could not play it
 */
public record PulseImport(PulseFormat format, Pulse pulse, List<String> warnings) {
  /** The usual endings of pulse files. */
  public static final List<String> EXTENSIONS =
      List.of("csv", "tsv", "txt", "dat", "npz", "npy", "qasm", "pk", "json");

  public PulseImport {
    warnings = List.copyOf(warnings);
  }

  /**
   * Whether a file is one to import. Bruker shapes often have no ending, so their content tells.
   */
  public static boolean recognises(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    String name = Spelling.fold(String.valueOf(file.getFileName()));
    try {
      Optional<PulseFormat> format = FormatDetection.of(ImportSource.read(file));
      return name.endsWith(".json")
          ? format.equals(Optional.of(PulseFormat.OPEN_CONTROLS))
          : format.equals(Optional.of(PulseFormat.BRUKER))
              || EXTENSIONS.stream().anyMatch(ending -> name.endsWith("." + ending));
    } catch (InputException unreadable) {
      return false;
    }
  }

  /**
   * Reads one file, or a file for each channel.
   *
   * @throws InputException for bad files, and while the interview has open questions
   */
  public static PulseImport read(List<Path> files, Problem problem, ImportPrompts interview) {
    List<ImportSource> sources =
        files.stream().flatMap(ChannelFiles::expand).map(ImportSource::read).toList();
    PulseFormat format = format(sources.get(0), interview);
    Map<Integer, Steps> lanes = lanes(format, sources, problem, interview);
    List<String> silent =
        IntStream.range(0, problem.controls().size())
            .filter(control -> !lanes.containsKey(control))
            .mapToObj(control -> problem.controls().get(control).name())
            .toList();
    if (!silent.isEmpty()) {
      interview.note(
          "These controls get no waveform and stay zero: " + Spelling.listed(silent) + ".");
    }
    Pulse pulse = GridFit.pulse(problem, lanes, interview);
    return new PulseImport(
        format, pulse, PulseLimits.broken(problem.withGrid(pulse.grid()), pulse));
  }

  private static PulseFormat format(ImportSource source, ImportPrompts interview) {
    Optional<PulseFormat> detected = FormatDetection.of(source);
    return interview.require(
        Question.FROM,
        detected.isPresent()
            ? "Told from the file's content."
            : source.name()
                + " has no header that tells its format. For a table of numbers, choose qutip if its rows are"
                + " slices, or krotov if they are points. Quandary's params.dat is no waveform.",
        detected.map(PulseFormat::key).orElse(""),
        PulseFormat::parseReadable);
  }

  private static Map<Integer, Steps> lanes(
      PulseFormat format, List<ImportSource> sources, Problem problem, ImportPrompts interview) {
    Set<DriveAxis> axes =
        format == PulseFormat.OPEN_CONTROLS ? OpenControlsFile.AXES : DriveAxis.IN_PLANE;
    Function<Function<ImportSource, Signal>, Map<Integer, Steps>> each =
        reader -> Signal.lanes(sources.stream().map(reader).toList(), problem, axes, interview);
    return switch (format) {
      case CSV -> TableFiles.readCsv(only(sources, format), problem);
      case QUTIP ->
          TableFiles.readBare(only(sources, format), Columns.Rows.SLICES, problem, interview);
      case KROTOV ->
          TableFiles.readBare(only(sources, format), Columns.Rows.POINTS, problem, interview);
      case NPZ -> NpzFile.read(only(sources, format), problem, interview);
      case OPENPULSE ->
          Signal.lanes(
              OpenPulseFile.read(only(sources, format), interview), problem, axes, interview);
      case OPEN_CONTROLS -> each.apply(OpenControlsFile::read);
      case BRUKER -> each.apply(source -> BrukerFile.read(source, interview));
      case QUANDARY -> each.apply(source -> TableFiles.readQuandary(source, problem, interview));
      case QUTIP_SCRIPT -> throw new IllegalArgumentException(format + " cannot be read");
    };
  }

  private static ImportSource only(List<ImportSource> sources, PulseFormat format) {
    if (sources.size() > 1) {
      throw new InputException(
          "In the format %s one file holds the whole pulse, but there are %s."
              .formatted(format.key(), sources.size()));
    }
    return sources.get(0);
  }
}
