package org.pulsewright.files.io;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pulsewright.model.Unit;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;

/**
 * A table of numbers as people and programs save it: with commas, semicolons, tabs or blanks
 * between cells, decimal points or commas, and titles, comments and empty rows around it.
 */
public final class TextTable {
  /** How many lines, from the end, choose the separator. */
  private static final int SAMPLED_LINES = 200;

  /** A row that starts with a spreadsheet's #DIV/0! or #N/A is a bad row, and no comment. */
  private static final Pattern COMMENT = Pattern.compile("\\s*+(?:%|#(?![A-Z/0]++[!?]|N/A))");

  /** Such as 1O or 1..5. A name such as 1H has other letters. */
  private static final Pattern MISTYPED_NUMBER = Pattern.compile("[-+.]*+\\d[-+.,\\deEoOlI]*+");

  private record Line(int number, String text) {
    boolean isComment() {
      return COMMENT.matcher(text).lookingAt();
    }

    List<String> cells(Separator separator) {
      return separator.split(text).stream().map(Csv::unguarded).toList();
    }
  }

  private record Row(int line, List<String> cells) {}

  private final String source;
  private final List<String> preamble = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final List<String> header;
  private final NumberStyle style;
  private final int columns;

  private TextTable(List<Line> lines, String source, boolean ragged) {
    this.source = source;
    Optional<Separator> found = separator(lines);
    Separator separator = found.orElse(Separator.TAB);
    List<Line> above = new ArrayList<>();
    int lastData = 0;
    for (Line line : lines) {
      List<String> cells = separator.split(line.text());
      if (cells.isEmpty()) {
        continue;
      }
      if (rows.isEmpty()
          && (line.isComment() || !isData(cells, found.isPresent() && !ragged ? 2 : 1))) {
        above.add(line);
      } else if (!line.isComment()) {
        rows.add(new Row(line.number(), cells));
        lastData = cells.stream().anyMatch(NumberStyle::looksNumeric) ? rows.size() : lastData;
      }
    }
    // Lines of words alone below the last numbers are a footer.
    rows.subList(lastData, rows.size()).clear();
    if (rows.isEmpty()) {
      throw new InputException(source + ": The file holds no rows of numbers.");
    }
    requireNoMistypedRow(above, separator);
    header = takeHeader(above, separator, rows.get(0).cells().size());
    above.forEach(line -> preamble.add(line.text()));
    columns =
        ragged
            ? rows.stream().mapToInt(row -> row.cells().size()).max().orElseThrow()
            : Math.max(header.size(), rows.get(0).cells().size());
    style = NumberStyle.of(rows.stream().flatMap(row -> row.cells().stream()), separator);
    if (!ragged) {
      checkWidths();
    }
  }

  /**
   * Finds the table in a text.
   *
   * @param source names the file in messages
   */
  public static TextTable parse(String text, String source) {
    return new TextTable(lines(text), source, false);
  }

  /** As {@link #parse}, for a format in which a row may be wider than the first. */
  public static TextTable parseRagged(String text, String source) {
    return new TextTable(lines(text), source, true);
  }

  private static List<Line> lines(String text) {
    List<Line> lines = new ArrayList<>();
    int number = 0;
    for (Iterator<String> each = text.lines().iterator(); each.hasNext(); ) {
      Line line = new Line(++number, each.next());
      if (!line.text().isBlank()) {
        lines.add(line);
      }
    }
    return lines;
  }

  /** The separator that gives the most rows of numbers; none for a table of one column. */
  private static Optional<Separator> separator(List<Line> lines) {
    List<Line> sample = lines.stream().filter(line -> !line.isComment()).toList();
    sample = sample.subList(Math.max(0, sample.size() - SAMPLED_LINES), sample.size());
    Optional<Separator> best = Optional.empty();
    long most = 0;
    for (Separator separator : Separator.values()) {
      long score = sample.stream().mapToLong(line -> score(separator.split(line.text()))).sum();
      if (score > most) {
        most = score;
        best = Optional.of(separator);
      }
    }
    return best;
  }

  private static int score(List<String> cells) {
    if (!isData(cells, 2)) {
      return 0;
    }
    return countNumbers(cells) == cells.size() ? 2 : 1;
  }

  /** Mostly numbers, so that a row with one bad cell is reported and not taken for a title. */
  private static boolean isData(List<String> cells, int leastCells) {
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    if (filled.size() < leastCells) {
      return false;
    }
    long numbers = countNumbers(filled);
    return 2 * numbers > filled.size()
        || (2 * numbers == filled.size() && NumberStyle.looksNumeric(filled.get(0)));
  }

  private static long countNumbers(List<String> cells) {
    return cells.stream().filter(NumberStyle::looksNumeric).count();
  }

  /** A first row with too many bad cells for {@link #isData} must not pass for a header. */
  private void requireNoMistypedRow(List<Line> above, Separator separator) {
    Line last = above.stream().filter(line -> !line.isComment()).reduce((a, b) -> b).orElse(null);
    if (last == null) {
      return;
    }
    List<String> cells = separator.split(last.text());
    if (cells.size() == rows.get(0).cells().size()
        && cells.stream()
            .anyMatch(cell -> MISTYPED_NUMBER.matcher(Spelling.plain(cell)).matches())) {
      throw new InputException(
          "%s, line %s: The row %s is neither all numbers nor all headings. Correct it, or put # before it if it is a title."
              .formatted(source, last.number(), Spelling.quote(last.text().strip())));
    }
  }

  /**
   * The last line above the numbers that is no comment, or a comment that fits, as NumPy writes.
   */
  private static List<String> takeHeader(List<Line> above, Separator separator, int width) {
    List<Line> candidates =
        above.stream()
            .filter(line -> !line.isComment() && line.cells(separator).size() >= Math.min(2, width))
            .toList();
    if (!candidates.isEmpty()) {
      Line last = candidates.get(candidates.size() - 1);
      above.remove(last);
      if (candidates.size() == 1
          || !last.cells(separator).stream().allMatch(TextTable::isUnitOrNone)) {
        return last.cells(separator);
      }
      Line names = candidates.get(candidates.size() - 2);
      above.remove(names);
      return withUnits(names.cells(separator), last.cells(separator));
    }
    if (!above.isEmpty()) {
      List<String> cells =
          separator.split(above.get(above.size() - 1).text().replaceFirst("^[\\s#%]+", ""));
      if (cells.size() == width) {
        return cells.stream().map(Csv::unguarded).toList();
      }
    }
    return List.of();
  }

  private static boolean isUnitOrNone(String cell) {
    return bareUnit(cell).isEmpty() || Unit.find(bareUnit(cell)).isPresent();
  }

  private static String bareUnit(String cell) {
    return Spelling.plain(cell).replaceAll("[-()\\[\\]]", "");
  }

  /** One header from a row of names and a row of units below it. */
  private static List<String> withUnits(List<String> names, List<String> units) {
    List<String> header = new ArrayList<>(names);
    for (int column = 0; column < Math.min(names.size(), units.size()); column++) {
      String unit = bareUnit(units.get(column));
      if (!unit.isEmpty() && !names.get(column).endsWith("(" + unit + ")")) {
        header.set(column, names.get(column) + " (" + unit + ")");
      }
    }
    return header;
  }

  private void checkWidths() {
    int width = header.isEmpty() ? columns : header.size();
    for (Row row : rows) {
      if (row.cells().size() > width) {
        throw new InputException(
            "%s, line %s: The row has %s cells, but the %s has %s. Where commas separate the cells, decimals need a point."
                .formatted(
                    source,
                    row.line(),
                    row.cells().size(),
                    header.isEmpty() ? "first" : "header",
                    width));
      }
    }
  }

  /** The titles and comments above the numbers, as written. */
  public List<String> preamble() {
    return List.copyOf(preamble);
  }

  /** A name per column; empty where the table has none. */
  public List<String> header() {
    return header;
  }

  public int rows() {
    return rows.size();
  }

  public int columns() {
    return columns;
  }

  /** The number of cells in a row, without the empty ones at its end. */
  public int width(int row) {
    return rows.get(row).cells().size();
  }

  /** The line of the file, from 1, that a row stands on. */
  public int line(int row) {
    return rows.get(row).line();
  }

  /** A cell's text, which is empty past the end of a short row. */
  public String cell(int row, int column) {
    List<String> cells = rows.get(row).cells();
    return column < cells.size() ? Csv.unguarded(cells.get(column)) : "";
  }

  /** A cell that must hold a finite number. */
  public double number(int row, int column) {
    try {
      if (cell(row, column).isEmpty()) {
        throw new InputException("The value is missing.");
      }
      return style.parse(cell(row, column));
    } catch (InputException bad) {
      String name =
          header.isEmpty() ? String.valueOf(column + 1) : Spelling.quote(header.get(column));
      throw new InputException(
          "%s, line %s, column %s: %s".formatted(source, line(row), name, bad.getMessage()), bad);
    }
  }

  /** A column that must hold finite numbers. */
  public double[] column(int column) {
    return IntStream.range(0, rows()).mapToDouble(row -> number(row, column)).toArray();
  }
}
