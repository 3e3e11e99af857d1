package org.pulsewright.files.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pulsewright.files.io.TextTable;
import org.pulsewright.model.Unit;
import org.pulsewright.numerics.linalg.ComplexNumber;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** Reads a table of times and values. The values may have a real and an imaginary column. */
final class StepTable {
  private static final Pattern TIME_HEADING =
      Pattern.compile("(?:t|time|times|zeit|temps|delay|duration)(?:[^a-z].*|[pnuµμm]?s)?");
  private static final Pattern FREQUENCY_HEADING = Pattern.compile("freq.*|.*hz\\W*+");
  private static final Pattern REAL_HEADING =
      Pattern.compile("(?:.*[^a-z])?(?:re|real|i)(?:[^a-z].*)?");
  private static final Pattern IMAGINARY_HEADING =
      Pattern.compile("(?:.*[^a-z])?(?:im|imag|imaginary|q)(?:[^a-z].*)?");
  private static final Pattern NUMBER_START = Pattern.compile("\\W*+\\d");
  private static final Pattern LONE_NUMBER =
      Pattern.compile("[\\s,;\"]*+[-+]?\\d[-+.,\\deE]*+[\\s,;\"]*+");
  private static final Pattern UNIT_WORD =
      Pattern.compile("(?:^|[(\\[/_ ,]|time)\\s*+([a-zµμ]?s(?:ec)?|[a-z]*seconds?)\\W*+$");
  private static final Map<String, Unit> SPELLED =
      Map.of("", Unit.S, "milli", Unit.MS, "micro", Unit.US, "nano", Unit.NS, "pico", Unit.PS);

  /** Times with no unit that stay below this are in seconds. */
  private static final double MOST_SECONDS = 0.01;

  private final TextTable table;
  private final String source;

  private StepTable(TextTable table, String source) {
    this.table = table;
    this.source = source;
  }

  /** The values at rising times. It adds to the warnings. */
  static List<Point> read(String text, String source, List<String> warnings) {
    return new StepTable(TextTable.parse(text, source), source).points(warnings);
  }

  private List<Point> points(List<String> warnings) {
    // TextTable takes a first row of one cell for a title.
    table.preamble().stream()
        .filter(LONE_NUMBER.asMatchPredicate())
        .findFirst()
        .ifPresent(
            row -> {
              throw new InputException(
                  "%s: The row %s needs a time and a value."
                      .formatted(source, Spelling.quote(row.strip())));
            });
    List<Integer> columns =
        new ArrayList<>(
            IntStream.range(0, table.columns())
                .filter(column -> table.columns() <= 2 || holdsData(column))
                .boxed()
                .toList());
    int time = find(columns, TIME_HEADING).orElse(columns.isEmpty() ? 0 : columns.get(0));
    if (FREQUENCY_HEADING.matcher(heading(time)).matches()) {
      throw new InputException(
          "%s: The column %s holds frequencies. Give times and values, or save the measurement as a Touchstone file."
              .formatted(source, Spelling.quote(table.header().get(time))));
    }
    columns.remove(Integer.valueOf(time));
    Optional<Integer> imaginary =
        columns.size() == 2 ? find(columns, IMAGINARY_HEADING) : Optional.empty();
    imaginary.ifPresent(columns::remove);
    if (columns.size() != 1 || (imaginary.isPresent() && find(columns, REAL_HEADING).isEmpty())) {
      throw new InputException(
          "%s: A step response has a column of times and one of values, or two that are headed re and im, but this table has %s."
              .formatted(source, Spelling.count(table.columns(), "column")));
    }
    Unit unit = unit(time, warnings);
    NavigableMap<Double, Point> points = new TreeMap<>();
    for (int row = 0; row < table.rows(); row++) {
      double at = unit.toInternal(table.number(row, time)) + 0.0;
      ComplexNumber value =
          new ComplexNumber(
              value(row, columns.get(0)), imaginary.isPresent() ? value(row, imaginary.get()) : 0);
      if (value.abs() > MeasuredLine.LARGEST || !Double.isFinite(at * at)) {
        throw new InputException(
            "%s, line %s: The time or the value is too large. A step response may reach %s."
                .formatted(source, table.line(row), Numbers.exact(MeasuredLine.LARGEST)));
      }
      if (points.put(at, new Point(at, value)) != null) {
        throw new InputException(
            "%s, line %s: The time %s is given twice."
                .formatted(source, table.line(row), table.cell(row, time)));
      }
    }
    if (points.size() < 2) {
      throw new InputException(
          source + ": A step response needs two or more times, but this table has one.");
    }
    return List.copyOf(points.values());
  }

  /** Not words, and not the unheaded row numbers that a data frame is saved with. */
  private boolean holdsData(int column) {
    return (table.header().isEmpty() || !heading(column).isEmpty())
        && IntStream.range(0, table.rows())
            .anyMatch(row -> NUMBER_START.matcher(table.cell(row, column)).lookingAt());
  }

  private double value(int row, int column) {
    return table.number(row, column) / (heading(column).contains("%") ? 100 : 1);
  }

  private String heading(int column) {
    return column < table.header().size() ? Spelling.fold(table.header().get(column)) : "";
  }

  private Optional<Integer> find(List<Integer> columns, Pattern heading) {
    return columns.stream()
        .filter(column -> heading.matcher(heading(column)).matches())
        .findFirst();
  }

  /** From a heading such as {@code time (ns)}, {@code t/us} or {@code time_s}. */
  private Unit unit(int column, List<String> warnings) {
    Matcher word = UNIT_WORD.matcher(heading(column));
    if (!heading(column).equals("times") && word.find()) {
      try {
        Unit spelled = SPELLED.get(word.group(1).replaceFirst("seconds?$", ""));
        return spelled != null ? spelled : Unit.parse(word.group(1), Unit.Kind.TIME);
      } catch (InputException bad) {
        throw new InputException(
            "%s, column %s: %s"
                .formatted(source, Spelling.quote(table.header().get(column)), bad.getMessage()),
            bad);
      }
    }
    Unit unit =
        Arrays.stream(table.column(column)).allMatch(time -> Math.abs(time) < MOST_SECONDS)
            ? Unit.S
            : Unit.NS;
    warnings.add(
        "The times have no unit, and were read in %s. For another, head their column as in \"time (us)\"."
            .formatted(unit.symbol()));
    return unit;
  }
}
