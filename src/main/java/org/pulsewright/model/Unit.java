package org.pulsewright.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** A unit that users write. Internal values are in ns, in rad/ns, or plain fractions. */
public enum Unit {
  PS("ps", Kind.TIME, 1e-3),
  NS("ns", Kind.TIME, 1),
  US("µs", Kind.TIME, 1e3),
  MS("ms", Kind.TIME, 1e6),
  S("s", Kind.TIME, 1e9),
  HZ("Hz", Kind.FREQUENCY, 2 * Math.PI * 1e-9),
  KHZ("kHz", Kind.FREQUENCY, 2 * Math.PI * 1e-6),
  MHZ("MHz", Kind.FREQUENCY, 2 * Math.PI * 1e-3),
  GHZ("GHz", Kind.FREQUENCY, 2 * Math.PI),
  RAD_PER_S("rad/s", Kind.FREQUENCY, 1e-9),
  RAD_PER_MS("rad/ms", Kind.FREQUENCY, 1e-6),
  RAD_PER_US("rad/µs", Kind.FREQUENCY, 1e-3),
  RAD_PER_NS("rad/ns", Kind.FREQUENCY, 1),
  PERCENT("%", Kind.FRACTION, 0.01),

  /** Of a plain number. */
  ONE("", Kind.PLAIN, 1);

  private static final int SHOWN_DIGITS = 6;

  /** Fewer than a double's 16, which hides the round-off of a conversion. */
  private static final int CLEAN_DIGITS = 15;

  private static final Pattern QUANTITY =
      Pattern.compile("([-+]?) *+([\\d.,]++(?:[eE][-+]?\\d++)?) *+(\\D.*)?");

  /** What a unit measures. */
  public enum Kind {
    TIME("a time", "40 ns"),
    FREQUENCY("a frequency", "30 MHz"),
    FRACTION("a relative error", "3 %"),
    PLAIN("a plain number", "0.01");

    private final String noun;
    private final String example;

    Kind(String noun, String example) {
      this.noun = noun;
      this.example = example;
    }

    /** What an uncertainty's ε is measured in. */
    public static Kind of(Uncertainty uncertainty) {
      if (uncertainty instanceof Uncertainty.Parameter parameter) {
        return parameter.kind();
      }
      return uncertainty instanceof Uncertainty.Amplitude ? FRACTION : FREQUENCY;
    }

    public List<Unit> units() {
      return Stream.of(Unit.values()).filter(unit -> unit.kind == this).toList();
    }

    /** The internal value of a number with its unit, such as "30 MHz". */
    public double parse(String text) {
      Matcher parts = QUANTITY.matcher(Spelling.plain(text));
      if (!parts.matches()) {
        throw new InputException(
            "Expected %s such as \"%s\", but found %s."
                .formatted(noun, example, Spelling.quote(text)));
      }
      double number = Numbers.parse(parts.group(1) + parts.group(2));
      if (this == PLAIN) {
        return number * plainSize(parts.group(3), text);
      }
      if (parts.group(3) == null) {
        throw new InputException(Spelling.quote(text) + " needs a unit: " + symbols() + ".");
      }
      double value = Unit.parse(parts.group(3), this).toInternal(number);
      if (!Double.isFinite(value)) {
        throw new InputException(Spelling.quote(text) + " is too large.");
      }
      return value;
    }

    /** Percentages and angles are plain numbers too. */
    private static double plainSize(@Nullable String symbol, String text) {
      return switch (symbol == null ? "" : Spelling.fold(symbol)) {
        case "", "rad" -> 1;
        case "%" -> PERCENT.size;
        case "deg", "°" -> Math.toRadians(1);
        default ->
            throw new InputException(
                "Expected a plain number, with no unit, but found " + Spelling.quote(text) + ".");
      };
    }

    /** The same, for a value that must be above zero. */
    public double parsePositive(String text) {
      double value = parse(text);
      if (value <= 0) {
        throw new InputException("Must be above zero, but is " + Spelling.quote(text) + ".");
      }
      return value;
    }

    /** The same, for a value that may be zero but not below. */
    public double parseNotNegative(String text) {
      double value = parse(text);
      if (value < 0) {
        throw new InputException("Must not be negative, but is " + Spelling.quote(text) + ".");
      }
      return value;
    }

    /** An internal value in the unit that suits it. */
    public String format(double internal) {
      return suiting(this, internal).format(internal);
    }

    private String symbols() {
      return Spelling.listed(units().stream().map(Unit::symbol).toList());
    }
  }

  private final String symbol;
  private final Kind kind;
  private final double size;

  Unit(String symbol, Kind kind, double size) {
    this.symbol = symbol;
    this.kind = kind;
    this.size = size;
  }

  /** The unit of a symbol, in any letter case that cannot be mistaken. */
  public static Optional<Unit> find(String text) {
    String wanted =
        Spelling.plain(text)
            .replace(" ", "")
            .replaceAll("[µμΜ]", "u")
            .toLowerCase(Locale.ROOT)
            .replace("sec", "s");
    return wanted.isEmpty() || isMillihertz(text)
        ? Optional.empty()
        : Stream.of(values())
            .filter(unit -> unit.asciiSymbol().equalsIgnoreCase(wanted))
            .findFirst();
  }

  /** The same, where it must be there and of one kind. */
  public static Unit parse(String text, Kind kind) {
    if (isMillihertz(text)) {
      throw new InputException(
          Spelling.quote(text) + " would be millihertz. Write MHz for megahertz, or else use Hz.");
    }
    Unit unit =
        find(text)
            .orElseThrow(
                () ->
                    new InputException(
                        "%s is not a unit of %s. Use %s."
                            .formatted(Spelling.quote(text), kind.noun, kind.symbols())));
    if (unit.kind != kind) {
      throw new InputException(
          "Expected %s (%s), but %s measures %s."
              .formatted(kind.noun, kind.symbols(), unit.symbol, unit.kind.noun));
    }
    return unit;
  }

  private static boolean isMillihertz(String text) {
    return Spelling.plain(text).replace(" ", "").startsWith("mH");
  }

  /** The unit in which an internal value reads as 1 to 1000, or as near to that as there is. */
  public static Unit suiting(Kind kind, double internal) {
    double magnitude = Math.abs(internal) * (1 + 1e-9);
    return switch (kind) {
      case FRACTION -> PERCENT;
      case PLAIN -> ONE;
      case TIME -> magnitude == 0 ? NS : largestBelow(magnitude, List.of(PS, NS, US, MS, S));
      case FREQUENCY -> magnitude == 0 ? MHZ : largestBelow(magnitude, List.of(HZ, KHZ, MHZ, GHZ));
    };
  }

  private static Unit largestBelow(double magnitude, List<Unit> rising) {
    Unit chosen = rising.get(0);
    for (Unit unit : rising) {
      chosen = unit.size <= magnitude ? unit : chosen;
    }
    return chosen;
  }

  public String symbol() {
    return symbol;
  }

  /** The symbol with u for µ, for files that other programs read. */
  public String asciiSymbol() {
    return symbol.replace('µ', 'u');
  }

  public Kind kind() {
    return kind;
  }

  public double toInternal(double value) {
    return value * size;
  }

  public double fromInternal(double internal) {
    return internal / size;
  }

  /** An internal value for display: "30 MHz". */
  public String format(double internal) {
    return format(internal, SHOWN_DIGITS);
  }

  /** The same, to so many significant digits. */
  public String format(double internal, int digits) {
    return (Numbers.rounded(fromInternal(internal), digits) + " " + symbol).strip();
  }

  /** An internal value for a problem file or a flag, good to 15 digits. */
  public String exact(double internal) {
    return (Numbers.rounded(fromInternal(internal), CLEAN_DIGITS) + " " + asciiSymbol()).strip();
  }
}
