package org.pulsewright.files.exchange;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pulsewright.analysis.PulseLimits;
import org.pulsewright.files.exchange.codec.GridFit;
import org.pulsewright.files.exchange.codec.ImportPrompts;
import org.pulsewright.files.exchange.codec.ImportSource;
import org.pulsewright.files.exchange.codec.Question;
import org.pulsewright.files.exchange.table.ColumnNames;
import org.pulsewright.files.exchange.waveform.Steps;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;

/**
 * A pulse read from the files of another tool.
 *
 * @param pulse on the problem's grid, unless the user chose to keep the file's
 * @param warnings sentences on doubts about the reading, and on limits that the pulse breaks
 */
public record PulseImport(PulseFormat format, Pulse pulse, List<String> warnings) {
  public PulseImport {
    warnings = List.copyOf(warnings);
  }

  /** The usual endings of pulse files. */
  public static List<String> endings() {
    return PulseFormat.readable().stream()
        .flatMap(format -> format.reader().endings().stream())
        .distinct()
        .toList();
  }

  /**
   * Whether a file is one to import: by its ending, or by a signature, since shapes often have no
   * ending. JSON must have the signature, since our own results are JSON too.
   */
  public static boolean recognises(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try {
      ImportSource source = ImportSource.read(file);
      boolean signed =
          PulseFormat.detect(source)
              .filter(PulseFormat::isText)
              .filter(format -> format.isSigned(source))
              .isPresent();
      return signed || (!source.endsIn("json") && endings().stream().anyMatch(source::endsIn));
    } catch (InputException unreadable) {
      return false;
    }
  }

  /**
   * Reads one file, or a file for each channel or control.
   *
   * @throws InputException for bad files, and while questions are open
   */
  public static PulseImport read(List<Path> files, Problem problem, ImportPrompts prompts) {
    List<ImportSource> sources =
        files.stream().flatMap(ChannelFiles::expand).map(ImportSource::read).toList();
    PulseFormat format = format(sources, problem, prompts);
    if (sources.size() > 1 && !format.reader().hasFilePerChannel()) {
      throw new InputException(
          "In the format %s one file holds the whole pulse, but there are %s."
              .formatted(format.key(), sources.size()));
    }
    Map<Integer, Steps> waveforms = format.reader().read(sources, problem, prompts);
    List<String> unfilled =
        IntStream.range(0, problem.controls().size())
            .filter(control -> !waveforms.containsKey(control))
            .mapToObj(control -> problem.controls().get(control).name())
            .toList();
    if (!unfilled.isEmpty()) {
      prompts.note(
          "These controls get no waveform and stay "
              + (problem.controls().stream().allMatch(control -> control.idle() == 0)
                  ? "zero: "
                  : "idle: ")
              + Spelling.listed(unfilled)
              + ".");
    }
    Pulse pulse = GridFit.pulse(problem, waveforms, prompts);
    List<String> warnings = new ArrayList<>(prompts.warnings());
    warnings.addAll(PulseLimits.broken(problem.withGrid(pulse.grid()), pulse));
    return new PulseImport(format, pulse, warnings);
  }

  private static PulseFormat format(
      List<ImportSource> sources, Problem problem, ImportPrompts prompts) {
    ImportSource first = sources.get(0);
    // Names for the columns say that it is a table, unless it bears another format's mark. Krotov's
    // header still says that its rows are points.
    boolean named = prompts.isGiven(Question.COLUMNS);
    Optional<PulseFormat> detected =
        PulseFormat.detect(first)
            .filter(format -> !named || format == PulseFormat.KROTOV || format.isSigned(first));
    String reason =
        named
            ? "The columns are named."
            : first.name()
                + " has no header that tells its format. For a table of numbers, choose table if"
                + " its rows are slices or krotov if they are points, or name its columns with"
                + " --columns. Quandary's params.dat is no waveform.";
    Optional<PulseFormat> format =
        prompts.choose(
            Question.FROM,
            PulseFormat.keys(PulseFormat.readable()),
            detected.isPresent() ? "Told from the file's content." : reason,
            detected.map(PulseFormat::key).orElse(named ? PulseFormat.TABLE.key() : ""),
            PulseFormat::parseReadable);
    if (format.isEmpty()) {
      prompts.offer(Question.COLUMNS, ColumnNames.help(problem), text -> text);
    }
    prompts.requireAnswers();
    sources.stream().skip(1).forEach(source -> requireAlike(source, format.orElseThrow()));
    return format.orElseThrow();
  }

  /** A table's reader would take the numbers of a shape for amplitudes. */
  private static void requireAlike(ImportSource source, PulseFormat format) {
    Optional<PulseFormat> own = PulseFormat.detect(source).filter(each -> each.isSigned(source));
    if (own.isPresent() && own.get() != format) {
      throw source.fault(
          "All files must be in one format, but this is in %s and the first in %s."
              .formatted(own.get().key(), format.key()));
    }
  }
}
