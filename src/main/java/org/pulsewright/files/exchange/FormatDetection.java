package org.pulsewright.files.exchange;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pulsewright.model.Spelling;

/** Tells a file's format from its content, where the content leaves no doubt. */
final class FormatDetection {
  private static final int LINES_LOOKED_AT = 200;
  private static final Pattern NUMBERS = Pattern.compile("[-+\\d.,;\"\\se]*+");
  private static final Pattern TIME_WITH_UNIT =
      Pattern.compile("\\b(t|time)\\s*[(\\[]\\s*[pnuµμm]?s\\s*[)\\]]");

  private FormatDetection() {}

  static Optional<PulseFormat> of(Source source) {
    if (NpzFile.isNumPy(source.bytes())) {
      return Optional.of(PulseFormat.NPZ);
    }
    List<String> lines =
        source
            .text()
            .lines()
            .filter(line -> !line.isBlank())
            .limit(LINES_LOOKED_AT)
            .map(Spelling::fold)
            .toList();
    if (lines.isEmpty()) {
      throw source.fault("The file is empty.");
    }
    if (lines.get(0).startsWith("{")) {
      return Optional.of(PulseFormat.OPEN_CONTROLS)
          .filter(format -> source.text().contains("rabi_rate"));
    }
    List<String> words = lines.stream().takeWhile(line -> !isNumbers(line)).toList();
    return words.isEmpty() ? bare(lines.get(0)) : Optional.of(titled(words));
  }

  private static PulseFormat titled(List<String> lines) {
    String head = String.join("\n", lines);
    if (head.contains("##xypoints") || head.contains("##jcamp")) {
      return PulseFormat.BRUKER;
    }
    if (TIME_WITH_UNIT.matcher(head).find() && !head.contains("defcalgrammar")) {
      return head.contains("p(t)") ? PulseFormat.QUANDARY : PulseFormat.CSV;
    }
    if (head.contains("openqasm") || head.contains("defcalgrammar")) {
      return PulseFormat.OPENPULSE;
    }
    if (Stream.of("rabi_rate", "amplitude_x").anyMatch(head::contains)) {
      return PulseFormat.OPEN_CONTROLS;
    }
    if (head.contains("p(t)") && head.contains("q(t)")) {
      return PulseFormat.QUANDARY;
    }
    return lines.get(lines.size() - 1).startsWith("#") ? PulseFormat.KROTOV : PulseFormat.CSV;
  }

  /** Of the tables with no header, only QuTiP's has a mark: its tabs. */
  private static Optional<PulseFormat> bare(String firstLine) {
    return firstLine.contains("\t") ? Optional.of(PulseFormat.QUTIP) : Optional.empty();
  }

  private static boolean isNumbers(String line) {
    return line.chars().anyMatch(Character::isDigit) && NUMBERS.matcher(line).matches();
  }
}
