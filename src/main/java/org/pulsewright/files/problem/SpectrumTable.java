package org.pulsewright.files.problem;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pulsewright.files.io.TextFile;
import org.pulsewright.files.io.TextTable;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Table;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/**
 * A measured noise spectrum from a table of two columns, the frequency and the density.
 *
 * @param points the density at each frequency, in the unit of the table
 * @param notes sentences on what was assumed or changed in reading it
 */
public record SpectrumTable(NavigableMap<Double, Double> points, Unit unit, List<String> notes) {
  /** A longer table is averaged, so that its lists stay short enough to edit. */
  private static final int MOST_POINTS = 1000;

  private static final int DIGITS = 12;
  private static final Pattern UNIT_WORD =
      Pattern.compile("(?i)rad ?/ ?\\p{L}++|\\b[kmg] hz|\\p{L}?hz");
  private static final Pattern DECIBELS = Pattern.compile("(?<![a-z])db(?:[cmv]|fs)?(?![a-z])");
  private static final Pattern ROOT_HERTZ =
      Pattern.compile("√|sqrt|rthz|hz\\^\\W?(?:0?\\.5|1/2)|hz\\^\\W?-(?:0?\\.5|1/2)");

  public static SpectrumTable read(Path file) {
    return parse(TextFile.read(file), file.toString());
  }

  /** The same from text. The source names the file in messages. */
  public static SpectrumTable parse(String text, String source) {
    TextTable table = TextTable.parse(text, source);
    if (table.columns() != 2) {
      throw new InputException(
          "%s: A spectrum has two columns, the frequency and the density, but this table has %s."
              .formatted(source, table.columns()));
    }
    int first = isFrequency(heading(table, 1)) && !isFrequency(heading(table, 0)) ? 1 : 0;
    int second = 1 - first;
    List<String> notes = new ArrayList<>();
    Unit unit = unit(heading(table, first), source, notes);
    String densityHeading = Spelling.fold(heading(table, second));
    boolean decibels = DECIBELS.matcher(densityHeading).find();
    boolean amplitude = !decibels && ROOT_HERTZ.matcher(densityHeading).find();
    if (decibels || amplitude) {
      notes.add(
          decibels
              ? "The densities were converted from dB."
              : "The densities are per √Hz, so they were squared.");
    }
    NavigableMap<Double, Double> points = new TreeMap<>();
    for (int row = 0; row < table.rows(); row++) {
      double frequency = table.number(row, first);
      if (frequency <= 0) {
        continue;
      }
      double value = table.number(row, second);
      double density =
          decibels ? Math.pow(10, value / 10) : amplitude ? value * Math.abs(value) : value;
      String at = source + ", line " + table.line(row) + ": ";
      if (!(density > 0 && Double.isFinite(density))) {
        throw new InputException(
            at
                + "A density must be above zero and finite, but is %s. For decibels, write dB in the column's heading."
                    .formatted(Spelling.quote(table.cell(row, second))));
      }
      if (points.put(frequency, density) != null) {
        throw new InputException(
            at + "The frequency " + table.cell(row, first) + " is given twice.");
      }
    }
    if (points.size() < 2) {
      throw new InputException(source + ": A spectrum needs two or more frequencies above zero.");
    }
    if (points.size() < table.rows()) {
      notes.add(
          "Left out %s at or below 0 Hz."
              .formatted(Spelling.count(table.rows() - points.size(), "row")));
    }
    if (points.size() > MOST_POINTS) {
      int given = points.size();
      points = averaged(points);
      notes.add(
          "Averaged %s points into %s, in bins of equal width on a log axis."
              .formatted(given, points.size()));
    }
    return new SpectrumTable(points, unit, List.copyOf(notes));
  }

  /** A noise with this spectrum in place of its own. */
  public Table into(Table noise) {
    return noise
        .without(Keys.SPECTRUM, Keys.BAND, Keys.CORRELATION_TIME)
        .with(
            Keys.FREQUENCIES,
            Lists.join(
                points.keySet().stream()
                    .map(value -> Numbers.exact(value) + " " + unit.asciiSymbol())
                    .toList()))
        .with(
            Keys.DENSITIES,
            Lists.join(
                points.values().stream().map(value -> Numbers.rounded(value, DIGITS)).toList()));
  }

  private static String heading(TextTable table, int column) {
    return column < table.header().size() ? Spelling.plain(table.header().get(column)) : "";
  }

  private static boolean isFrequency(String heading) {
    return Spelling.fold(heading)
        .matches("(f|freq(uenc[a-z]*+|uenz)?|omega|ω)([^a-z]++(\\p{L}?hz|rad.*)?)?\\W*+");
  }

  /** From a heading such as {@code f (kHz)}, {@code f/MHz} or {@code freq_Hz}. */
  private static Unit unit(String heading, String source, List<String> notes) {
    Optional<String> word =
        UNIT_WORD.matcher(heading).results().map(MatchResult::group).findFirst();
    if (word.isEmpty()) {
      notes.add("The frequencies have no unit in their heading, so they were read in Hz.");
      return Unit.HZ;
    }
    try {
      // The letter before Hz may be the last of a name, as in freqHz.
      return word.get().matches("(?i)[^kmgtuµμ]hz")
          ? Unit.HZ
          : Unit.parse(word.get(), Unit.Kind.FREQUENCY);
    } catch (InputException bad) {
      throw new InputException(
          source + ", column " + Spelling.quote(heading) + ": " + bad.getMessage(), bad);
    }
  }

  /** The mean point of each bin, which about keeps its power, and the two ends as they are. */
  private static NavigableMap<Double, Double> averaged(NavigableMap<Double, Double> points) {
    double lowest = points.firstKey();
    double highest = points.lastKey();
    double width = (Math.log(highest) - Math.log(lowest)) / (MOST_POINTS - 3);
    NavigableMap<Double, Double> means = new TreeMap<>();
    points.subMap(lowest, false, highest, false).entrySet().stream()
        .collect(
            Collectors.groupingBy(
                point -> (int) ((Math.log(point.getKey()) - Math.log(lowest)) / width)))
        .values()
        .forEach(
            bin ->
                means.put(
                    Numbers.parse(
                        Numbers.rounded(
                            bin.stream().collect(Collectors.averagingDouble(Map.Entry::getKey)),
                            DIGITS)),
                    bin.stream().collect(Collectors.averagingDouble(Map.Entry::getValue))));
    means.put(lowest, points.firstEntry().getValue());
    means.put(highest, points.lastEntry().getValue());
    return means;
  }
}
