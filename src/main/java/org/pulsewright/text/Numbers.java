package org.pulsewright.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  /** A regular expression for a number with no sign. */
  public static final String UNSIGNED = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+";

  private static final Pattern DECIMAL = Pattern.compile("[-+]?" + UNSIGNED);
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d++,\\d++([eE][-+]?\\d++)?");
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
  private static final double SMALLEST_PLAIN = 1e-4;
  private static final double LARGEST_PLAIN = 1e15;

  private Numbers() {}

  /** Whether the text is a number with a decimal point or none, and nothing else. */
  public static boolean isDecimal(String text) {
    return DECIMAL.matcher(text).matches();
  }

  /** A finite number. A decimal comma is accepted unless it could separate thousands. */
  public static double parse(String text) {
    String plain = Spelling.plain(text);
    if (!isDecimal(plain)) {
      if (GROUPED.matcher(plain).matches()) {
        throw new InputException(
            "The comma in %s is ambiguous. Write %s or %s."
                .formatted(Spelling.quote(text), plain.replace(',', '.'), plain.replace(",", "")));
      }
      if (!DECIMAL_COMMA.matcher(plain).matches()) {
        throw notFinite(text);
      }
    }
    double value = Double.parseDouble(plain.replace(',', '.'));
    if (!Double.isFinite(value)) {
      throw notFinite(text);
    }
    return value;
  }

  /** A whole number within a range, ends included. */
  public static long parseWhole(String text, long least, long most) {
    String plain = Spelling.plain(text);
    boolean digitsOnly = plain.matches("[-+]?\\d{1,30}");
    BigDecimal value = digitsOnly ? new BigDecimal(plain) : BigDecimal.valueOf(parse(text));
    if (value.stripTrailingZeros().scale() > 0) {
      throw new InputException("Expected a whole number, but found " + Spelling.quote(text) + ".");
    }
    if (value.compareTo(BigDecimal.valueOf(least)) < 0) {
      throw new InputException("Must be at least " + least + ", but is " + plain + ".");
    }
    if (value.compareTo(BigDecimal.valueOf(most)) > 0) {
      throw new InputException("Must be at most " + most + ", but is " + plain + ".");
    }
    return value.longValue();
  }

  /** Text that reads back as the same number. */
  public static String exact(double value) {
    return Double.isFinite(value) ? text(BigDecimal.valueOf(value)) : String.valueOf(value);
  }

  /** Rounded to significant digits, with no zeros at the end. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? text(BigDecimal.valueOf(value).round(new MathContext(digits)))
        : String.valueOf(value);
  }

  /** With a fixed number of decimals, and never as "-0.00". */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : String.valueOf(value);
  }

  private static String text(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    double size = Math.abs(value.doubleValue());
    if (size == 0 || (size >= SMALLEST_PLAIN && size < LARGEST_PLAIN)) {
      return bare.toPlainString();
    }
    int exponent = bare.precision() - bare.scale() - 1;
    return bare.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  private static InputException notFinite(String text) {
    return new InputException("Expected a finite number, but found " + Spelling.quote(text) + ".");
  }
}
