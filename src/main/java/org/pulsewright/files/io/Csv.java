package org.pulsewright.files.io;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsewright.text.Numbers;

/** Builds a plain CSV table. Numbers keep all their digits, and text stays text. */
public final class Csv {
  /** A spreadsheet takes a cell that starts with one of these for a formula. */
  private static final String FORMULA_STARTS = "=+-@";

  private final StringBuilder text = new StringBuilder();

  public Csv(String... header) {
    this(List.of(header));
  }

  public Csv(List<String> header) {
    append(header.stream().map(Csv::cell));
  }

  /** Adds numbers and text. A cell that is null or an empty {@link OptionalDouble} stays empty. */
  public Csv row(@Nullable Object... cells) {
    return append(Arrays.stream(cells).map(Csv::anyCell));
  }

  public Csv row(double[] cells) {
    return append(Arrays.stream(cells).mapToObj(Numbers::exact));
  }

  public String text() {
    return text.toString();
  }

  /** Text as a cell: in quotes where that is needed, and after an apostrophe if like a formula. */
  public static String cell(String text) {
    String safe = needsGuard(text) ? "'" + text : text;
    boolean plain = safe.chars().noneMatch(c -> ",;\"\t\r\n".indexOf(c) >= 0);
    return plain ? safe : '"' + safe.replace("\"", "\"\"") + '"';
  }

  /** A cell's text without the apostrophe that {@link #cell} put before it. */
  static String unguarded(String cell) {
    return cell.startsWith("'") && needsGuard(cell.substring(1)) ? cell.substring(1) : cell;
  }

  /** Apostrophes of the user's own are skipped, so that {@link #unguarded} can tell them apart. */
  private static boolean needsGuard(String text) {
    int first =
        text.chars().dropWhile(c -> c == '\'' || Character.isWhitespace(c)).findFirst().orElse(' ');
    return FORMULA_STARTS.indexOf(first) >= 0;
  }

  private static String anyCell(@Nullable Object value) {
    if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? Numbers.exact(optional.getAsDouble()) : "";
    }
    if (value instanceof Double number) {
      return Numbers.exact(number);
    }
    return value instanceof Number ? value.toString() : cell(Objects.toString(value, ""));
  }

  private Csv append(Stream<String> cells) {
    text.append(cells.collect(Collectors.joining(","))).append('\n');
    return this;
  }
}
