package org.pulsewright.files.exchange;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pulsewright.text.Spelling;

/** Tells a file's format from its content, where the content leaves no doubt. */
final class FormatDetection {
  private static final int LINES_LOOKED_AT = 200;
  private static final Pattern NUMBERS = Pattern.compile("[-+\\d.,;\"\\se]*+");

  /** What the lines above the first numbers hold, in lower case. The first match counts. */
  private static final List<Sign> SIGNS =
      List.of(
          new Sign(PulseFormat.BRUKER, "(?m)^##(xypoints|jcamp)"),
          new Sign(PulseFormat.OPENPULSE, "(?m)^(openqasm|defcalgrammar)"),
          new Sign(PulseFormat.QUANDARY, "p\\(t\\).*q\\(t\\)"),
          new Sign(PulseFormat.CSV, "\\b(t|time)\\s*+[(\\[]\\s*+\\p{L}?s(ec)?\\s*+[)\\]]"),
          new Sign(PulseFormat.OPEN_CONTROLS, "rabi.rate|amplitude.x"),
          new Sign(PulseFormat.CSV, "(?m)^(?!#)(.*[,;\\t])?[\" ]*+(t|time)\\b"),
          new Sign(PulseFormat.KROTOV, "(?m)^#(.*\\s)?(t|times?|tlist)\\s.*\\z"));

  private record Sign(PulseFormat format, Pattern pattern) {
    Sign(PulseFormat format, String pattern) {
      this(format, Pattern.compile(pattern));
    }
  }

  private FormatDetection() {}

  static Optional<PulseFormat> of(ImportSource source) {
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
    return words.isEmpty() ? bare(lines.get(0)) : titled(words);
  }

  private static Optional<PulseFormat> titled(List<String> lines) {
    String head = String.join("\n", lines);
    return SIGNS.stream()
        .filter(sign -> sign.pattern().matcher(head).find())
        .map(Sign::format)
        .findFirst();
  }

  /** Of the tables with no header, only QuTiP's has a mark: its tabs. */
  private static Optional<PulseFormat> bare(String firstLine) {
    return firstLine.contains("\t") ? Optional.of(PulseFormat.QUTIP) : Optional.empty();
  }

  private static boolean isNumbers(String line) {
    return line.chars().anyMatch(Character::isDigit) && NUMBERS.matcher(line).matches();
  }
}
