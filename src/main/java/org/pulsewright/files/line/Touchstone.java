package org.pulsewright.files.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pulsewright.model.Unit;
import org.pulsewright.numerics.linalg.ComplexNumber;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** Reads S21 from a Touchstone file of version 1 or 2, also after a spreadsheet has saved it. */
final class Touchstone {
  private static final int MOST_PORTS = 999;
  private static final int LEAST_FREQUENCIES = 5;
  private static final int NOISE_COLUMNS = 5;
  private static final Pattern ENDING = Pattern.compile("(?i)\\.(?:s([1-9]\\d{0,2})p|ts)$");
  private static final Pattern OPTION_LINE =
      Pattern.compile(
          "(?im)^[ \\t\"']*+#(?:[ \\t,;\"]*+(?:[kmg]?hz|[syzgh]|db|ma|ri|r[ \\t,;\"]++[\\d.e+]++(?:,\\d++)?)(?!\\w)){2,5}[ \\t,;\"]*+(?:!|$)");
  private static final Pattern KEYWORD = Pattern.compile("\\[([^\\]]*+)](.*)");
  private static final Pattern QUOTED_DECIMAL_COMMA =
      Pattern.compile("\"([-+]?\\d++),(\\d++(?:[eE][-+]?\\d++)?)\"");
  private static final Pattern COMMA_SEPARATOR = Pattern.compile("\\.|,\\s|^[^\\s;]*+$");
  private static final Pattern SEPARATORS = Pattern.compile("[\\s,;]++");

  private enum Part {
    HEADER,
    INFORMATION,
    NETWORK,
    END
  }

  private final List<Point> points = new ArrayList<>();
  private final List<Double> numbers = new ArrayList<>();
  private Part part = Part.HEADER;
  private Unit unit = Unit.GHZ;
  private String format = "ma";
  private String matrix = "full";
  private boolean hasOptions;
  private boolean versionTwo;
  private boolean s12First;
  private int ports;
  private long declaredFrequencies;

  private Touchstone(int ports) {
    this.ports = ports;
  }

  static boolean isOne(String text, String source) {
    return ENDING.matcher(source).find() || OPTION_LINE.matcher(text).find();
  }

  /** S21 at rising frequencies. */
  static List<Point> transmission(String text, String source) {
    Matcher ending = ENDING.matcher(source);
    Touchstone file =
        new Touchstone(
            ending.find() && ending.group(1) != null ? Integer.parseInt(ending.group(1)) : 2);
    List<String> lines = text.lines().toList();
    for (int line = 0; line < lines.size() && file.part != Part.END; line++) {
      try {
        file.read(lines.get(line));
      } catch (InputException bad) {
        throw new InputException(
            "%s, line %s: %s".formatted(source, line + 1, bad.getMessage()), bad);
      }
    }
    file.requireWhole(source);
    return file.points;
  }

  private void read(String written) {
    String line =
        QUOTED_DECIMAL_COMMA
            .matcher(Spelling.fold(written.split("!", 2)[0]))
            .replaceAll("$1.$2")
            .replaceAll("[\"']", " ")
            .replaceAll("^[\\s,;]++|(?<![\\s,;])[\\s,;]++$", "");
    Matcher keyword = KEYWORD.matcher(line);
    if (keyword.matches()) {
      keyword(String.join(" ", words(keyword.group(1))), String.join(" ", words(keyword.group(2))));
    } else if (part == Part.HEADER && line.startsWith("#") && !hasOptions) {
      options(words(line.substring(1)));
    } else if (part == Part.NETWORK && !line.isEmpty() && !line.startsWith("#")) {
      row(words(line));
    }
  }

  private static List<String> words(String line) {
    String pointed = COMMA_SEPARATOR.matcher(line).find() ? line : line.replace(',', '.');
    return SEPARATORS.splitAsStream(pointed).filter(word -> !word.isEmpty()).toList();
  }

  private void keyword(String name, String value) {
    if (part == Part.INFORMATION) {
      part = name.equals("end information") ? Part.HEADER : part;
      return;
    }
    switch (name) {
      case "version" -> versionTwo = true;
      case "number of ports" -> ports = (int) Numbers.parseWhole(value, 1, MOST_PORTS);
      case "number of frequencies" ->
          declaredFrequencies = Numbers.parseWhole(value, 1, Integer.MAX_VALUE);
      case "two-port data order" -> s12First = oneOf(value, "12_21", "21_12").equals("12_21");
      case "matrix format" -> matrix = oneOf(value, "full", "lower", "upper");
      case "mixed-mode order" ->
          throw new InputException(
              "Mixed-mode data are not read. Save the path of the signal as a two-port.");
      case "begin information" -> part = Part.INFORMATION;
      case "network data" -> part = Part.NETWORK;
      case "noise data", "end" -> part = Part.END;
      default -> {
        // The others, such as [Reference], do not bear on S21.
      }
    }
  }

  private static String oneOf(String value, String... allowed) {
    if (!List.of(allowed).contains(value)) {
      throw new InputException(
          "Expected %s, but found %s."
              .formatted(Spelling.listed(List.of(allowed)), Spelling.quote(value)));
    }
    return value;
  }

  private void options(List<String> words) {
    for (String word : words) {
      switch (word) {
        case "hz", "khz", "mhz", "ghz" -> unit = Unit.parse(word, Unit.Kind.FREQUENCY);
        case "ri", "ma", "db" -> format = word;
        case "y", "z", "g", "h" ->
            throw new InputException(
                "These are %s parameters. Save the measurement as S parameters."
                    .formatted(word.toUpperCase(Locale.ROOT)));
        default -> {
          if (!word.equals("s") && !word.equals("r") && !Numbers.isDecimal(word)) {
            throw new InputException(
                "An option line reads like # GHz S MA R 50, but this has %s. A comment starts with !."
                    .formatted(Spelling.quote(word)));
          }
        }
      }
    }
    hasOptions = true;
    part = versionTwo ? Part.HEADER : Part.NETWORK;
  }

  /** A frequency begins a row, and its matrix may go on over further rows. */
  private void row(List<String> cells) {
    if (ports == 1) {
      throw new InputException(
          "A one-port has no S21. Measure the line from end to end, as a two-port.");
    }
    if (numbers.isEmpty()
        && !versionTwo
        && ports == 2
        && cells.size() == NOISE_COLUMNS
        && !rises(unit.toInternal(Numbers.parse(cells.get(0))))) {
      part = Part.END;
      return;
    }
    // Some programs write the decibels of zero so.
    cells.forEach(
        cell ->
            numbers.add(
                format.equals("db") && cell.equals("-inf")
                    ? Double.NEGATIVE_INFINITY
                    : Numbers.parse(cell)));
    if (numbers.size() > width()) {
      throw new InputException(
          "With %s ports each frequency has %s numbers, but this makes %s. A value is missing or extra, here or in the row above."
              .formatted(ports, width(), numbers.size()));
    }
    if (numbers.size() == width()) {
      add(new Point(unit.toInternal(numbers.get(0)), s21()));
      numbers.clear();
    }
  }

  private int width() {
    return 1 + (matrix.equals("full") ? 2 * ports * ports : ports * (ports + 1));
  }

  private boolean rises(double frequency) {
    return points.isEmpty() ? frequency >= 0 : frequency > points.get(points.size() - 1).at();
  }

  private void add(Point point) {
    if (!(point.value().abs() <= MeasuredLine.LARGEST && point.at() <= MeasuredLine.LARGEST)) {
      throw new InputException(
          "The frequency or S21 is too large. Check the unit and the format in the option line.");
    }
    if (rises(point.at())) {
      points.add(point);
    } else if (!rises(Math.nextUp(point.at())) || point.at() < 0) {
      // The segments of a sweep may share an end, so only a lower frequency is refused.
      throw new InputException(
          "The frequencies must rise from 0 or above, but %s does not."
              .formatted(unit.format(point.at())));
    }
  }

  /** Matrices go row by row, except that a two-port's usually go column by column. */
  private ComplexNumber s21() {
    int entry = matrix.equals("full") && (ports > 2 || s12First) ? ports : 1;
    double first = numbers.get(1 + 2 * entry);
    double second = numbers.get(2 + 2 * entry);
    return format.equals("ri")
        ? new ComplexNumber(first, second)
        : ComplexNumber.ofPhase(Math.toRadians(second))
            .times(format.equals("db") ? Math.pow(10, first / 20) : first);
  }

  private void requireWhole(String source) {
    if (!hasOptions) {
      throw new InputException(
          source
              + ": A Touchstone file needs an option line above its data, such as # GHz S MA R 50.");
    }
    if (!numbers.isEmpty()) {
      throw new InputException(
          "%s: The last frequency has %s of its %s numbers. The file may have been cut short."
              .formatted(source, numbers.size(), width()));
    }
    if (points.size() < LEAST_FREQUENCIES) {
      throw new InputException(
          "%s: A step response needs at least %s frequencies, but the network data have %s."
              .formatted(source, LEAST_FREQUENCIES, points.size()));
    }
    if (points.size() < declaredFrequencies) {
      throw new InputException(
          "%s: [Number of Frequencies] is %s, but the file has %s. It may have been cut short."
              .formatted(source, declaredFrequencies, points.size()));
    }
  }
}
