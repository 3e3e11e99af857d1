package org.pulsewright.cli;

import java.util.EnumMap;
import java.util.Iterator;
import java.util.Map;
import org.pulsewright.files.exchange.PulseFormat;
import org.pulsewright.files.exchange.codec.ImportPrompts;
import org.pulsewright.files.exchange.codec.Question;
import picocli.CommandLine.Option;

/** A flag for each thing that a pulse file of another tool may leave unsaid. */
final class ImportOptions {
  private final Map<Question, String> given = new EnumMap<>(Question.class);

  static final class ReadableFormats implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return PulseFormat.keys(PulseFormat.readable()).iterator();
    }
  }

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      completionCandidates = ReadableFormats.class,
      description =
          "The input's format, where its content does not tell: ${COMPLETION-CANDIDATES}.")
  void from(String text) {
    given.put(Question.FROM, text);
  }

  @Option(
      names = "--columns",
      paramLabel = "NAMES",
      description =
          "What each column of a bare table holds, such as x,y,length: a control, time, length"
              + " (how long the row lasts), or - to skip it. Of several files, name all in order.")
  void columns(String text) {
    given.put(Question.COLUMNS, text);
  }

  @Option(
      names = "--time-unit",
      paramLabel = "UNIT",
      description = "The unit of the input's times, such as ns.")
  void timeUnit(String text) {
    given.put(Question.TIME_UNIT, text);
  }

  @Option(
      names = "--amplitude-unit",
      paramLabel = "UNIT",
      description = "The unit of the input's amplitudes, such as MHz (with 2π) or rad/ns.")
  void amplitudeUnit(String text) {
    given.put(Question.AMPLITUDE_UNIT, text);
  }

  @Option(
      names = "--duration",
      paramLabel = "TIME",
      description = "How long an input with no times lasts.")
  void duration(String text) {
    given.put(Question.DURATION, text);
  }

  @Option(
      names = "--rate",
      paramLabel = "RATE",
      description = "The sample rate of an OpenPulse input, such as 2GS/s.")
  void rate(String text) {
    given.put(Question.RATE, text);
  }

  @Option(
      names = "--peak",
      paramLabel = "FREQUENCY",
      description = "The Rabi frequency at the full scale of a shape or of OpenPulse samples.")
  void peak(String text) {
    given.put(Question.PEAK, text);
  }

  @Option(
      names = "--rows",
      paramLabel = "KIND",
      description =
          "slices, or points that include both ends (default: as the format has it). Points are"
              + " samples of a curve or Krotov's means; give samples or means to say which.")
  void rows(String text) {
    given.put(Question.ROWS, text);
  }

  @Option(
      names = "--controls",
      paramLabel = "NAMES",
      description = "The controls that the input's columns or waveforms drive, in order.")
  void controls(String text) {
    given.put(Question.CONTROLS, text);
  }

  @Option(
      names = "--fit",
      paramLabel = "HOW",
      description =
          "For an input on another time grid: keep it, resample it to the problem's slices,"
              + " or stretch it to the problem's duration.")
  void fit(String text) {
    given.put(Question.FIT, text);
  }

  /** Takes the answer of --imaginary, which is the command's flag since it also serves exports. */
  ImportPrompts prompts(String imaginary) {
    if (!imaginary.isEmpty()) {
      given.put(Question.IMAGINARY, imaginary);
    }
    return new ImportPrompts(given);
  }
}
