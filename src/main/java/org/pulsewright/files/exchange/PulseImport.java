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
import org.pulsewright.files.exchange.codec.PulseReader;
import org.pulsewright.files.exchange.codec.Question;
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
              .filter(format -> format.reader().recognise(source) == PulseReader.Evidence.SIGNATURE)
              .isPresent();
      return signed || (!source.endsIn("json") && endings().stream().anyMatch(source::endsIn));
    } catch (InputException unreadable) {
      return false;
    }
  }

  /**
   * Reads one file, or a file for each channel.
   *
   * @throws InputException for bad files, and while questions are open
   */
  public static PulseImport read(List<Path> files, Problem problem, ImportPrompts prompts) {
    List<ImportSource> sources =
        files.stream().flatMap(ChannelFiles::expand).map(ImportSource::read).toList();
    PulseFormat format = format(sources.get(0), prompts);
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
          "These controls get no waveform and stay zero: " + Spelling.listed(unfilled) + ".");
    }
    Pulse pulse = GridFit.pulse(problem, waveforms, prompts);
    List<String> warnings = new ArrayList<>(prompts.warnings());
    warnings.addAll(PulseLimits.broken(problem.withGrid(pulse.grid()), pulse));
    return new PulseImport(format, pulse, warnings);
  }

  private static PulseFormat format(ImportSource source, ImportPrompts prompts) {
    Optional<PulseFormat> detected = PulseFormat.detect(source);
    Optional<PulseFormat> format =
        prompts.choose(
            Question.FROM,
            PulseFormat.keys(PulseFormat.readable()),
            detected.isPresent()
                ? "Told from the file's content."
                : source.name()
                    + " has no header that tells its format. For a table of numbers, choose qutip if its rows are"
                    + " slices, or krotov if they are points. Quandary's params.dat is no waveform.",
            detected.map(PulseFormat::key).orElse(""),
            PulseFormat::parseReadable);
    prompts.requireAnswers();
    return format.orElseThrow();
  }
}
