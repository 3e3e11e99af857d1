package org.pulsewright.files.io;

import java.util.Iterator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/**
 * How one table writes its numbers. Alone, 1,234 and 1.234 could each be a fraction or a thousand,
 * so the other cells decide.
 *
 * @param point whether a point is known to mark decimals
 * @param comma whether a comma is
 */
record NumberStyle(boolean point, boolean comma) {
  private static final String EXPONENT = "(?:[eEdD][-+]?\\d++)?";
  private static final Pattern WITH_POINT = written("[, ']", "\\.");
  private static final Pattern WITH_COMMA = written("[. ']", ",");
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(?:nan|inf|infinity)");

  private static Pattern written(String group, String decimal) {
    String whole = "(?:[1-9]\\d{0,2}(?:" + group + "\\d{3})++|\\d++)";
    return Pattern.compile(
        "[-+]?(?:" + whole + "(?:" + decimal + "\\d*+)?|" + decimal + "\\d++)" + EXPONENT);
  }

  /** The style that the cells show, or else the one that goes with the separator. */
  static NumberStyle of(Stream<String> cells, Separator separator) {
    boolean point = false;
    boolean comma = false;
    boolean anyPoint = false;
    boolean anyComma = false;
    for (Iterator<String> each = cells.iterator(); each.hasNext(); ) {
      String cell = tidy(each.next());
      if (cell.indexOf(',') >= 0 || (!point && cell.indexOf('.') >= 0)) {
        boolean byPoint = WITH_POINT.matcher(cell).matches();
        boolean byComma = WITH_COMMA.matcher(cell).matches();
        point |= byPoint && !byComma;
        comma |= byComma && !byPoint;
        anyPoint |= byPoint && cell.indexOf('.') >= 0;
        anyComma |= byComma && cell.indexOf(',') >= 0;
      }
    }
    if (point || comma) {
      return new NumberStyle(point, comma);
    }
    // Spreadsheets write semicolons where the comma marks decimals, and a point may then group.
    if (separator == Separator.SEMICOLON) {
      return new NumberStyle(false, !anyPoint);
    }
    return new NumberStyle(!anyComma, false);
  }

  /** Whether a cell is meant as a number, if perhaps not a finite one. */
  static boolean looksNumeric(String cell) {
    String plain = tidy(cell);
    return WITH_POINT.matcher(plain).matches()
        || (WITH_COMMA.matcher(plain).matches() && !plain.endsWith(","))
        || NOT_FINITE.matcher(plain).matches();
  }

  double parse(String cell) {
    String plain = tidy(cell);
    if (point && !comma && Numbers.isDecimal(plain)) {
      return Numbers.parse(plain);
    }
    String byPoint = WITH_POINT.matcher(plain).matches() ? digits(plain, ",") : "";
    String byComma =
        WITH_COMMA.matcher(plain).matches() ? digits(plain, ".").replace(',', '.') : "";
    if (byPoint.isEmpty() && byComma.isEmpty()) {
      throw new InputException("Expected a finite number, but found " + Spelling.quote(cell) + ".");
    }
    if (byPoint.isEmpty() || byComma.isEmpty() || byPoint.equals(byComma)) {
      return Numbers.parse(byPoint.isEmpty() ? byComma : byPoint);
    }
    if (point == comma) {
      throw new InputException(
          "%s is ambiguous: it could be %s or %s. Save the file without thousands separators and with one decimal mark."
              .formatted(Spelling.quote(cell), byPoint, byComma));
    }
    return Numbers.parse(point ? byPoint : byComma);
  }

  private static String digits(String number, String group) {
    return number
        .replace(group, "")
        .replace(" ", "")
        .replace("'", "")
        .replace('D', 'e')
        .replace('d', 'e');
  }

  /** Without the apostrophe or {@code ="…"} by which spreadsheets keep a number as text. */
  private static String tidy(String cell) {
    String plain = Spelling.plain(cell).replace('’', '\'');
    if (plain.length() > 3 && plain.startsWith("=\"") && plain.endsWith("\"")) {
      return plain.substring(2, plain.length() - 1);
    }
    // Accounting formats write −1 as (1) or 1-.
    if (plain.startsWith("(") && plain.endsWith(")")) {
      return "-" + plain.substring(1, plain.length() - 1);
    }
    if (plain.endsWith("-")) {
      return "-" + plain.substring(0, plain.length() - 1);
    }
    return plain.startsWith("'") ? plain.substring(1) : plain;
  }
}
