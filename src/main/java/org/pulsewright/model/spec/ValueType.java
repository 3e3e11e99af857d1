package org.pulsewright.model.spec;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Unit;
import org.pulsewright.model.formula.Measurement;
import org.pulsewright.model.formula.Quantity;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Keywords;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/**
 * What kind of value a key holds: how its text is read, how it is written, and what its numbers
 * measure.
 *
 * @param least with {@code most}, the range of a count or a share
 * @param reader throws an {@link InputException} for text that breaks the type's rule
 */
public record ValueType<T>(
    Layout layout,
    Measure measure,
    Scale scale,
    double least,
    double most,
    Function<String, T> reader) {

  /** How a value stands in a problem file. */
  public enum Layout {
    /** In quotes, even where it looks like a number. */
    TEXT,
    TEXT_LIST,
    /** Text, or a list of texts where it has brackets. */
    TEXT_OR_LIST,
    /** Text, or a list of amplitudes where it has brackets. */
    STATE,
    /** Without quotes where it is a plain number. */
    NUMBER,
    NUMBER_LIST,
    NUMBER_OR_LIST,
    MATRIX,
    FLAG;

    public boolean holdsNumbers() {
      return this == NUMBER_LIST || this == NUMBER_OR_LIST;
    }
  }

  /** What the numbers of a value measure. */
  public enum Measure {
    NONE,

    /** Operators, states and gates, in which a formula in braces stands for a plain number. */
    NOTATION,

    TIME,
    FREQUENCY,

    /** Samples per time. */
    RATE,

    /** A frequency, or a percentage of a control. */
    ERROR,
    ANGLE,
    PLAIN,
    COUNT
  }

  /** The steps in which a number changes when it is dragged. */
  public enum Scale {
    FIXED,
    /** Above zero, by factors. */
    LOGARITHMIC,
    /** By equal steps, through zero. */
    SIGNED,
    /** By equal steps, down to zero. */
    NOT_NEGATIVE,
    WHOLE,
    /** A fidelity, whose distance from 1 changes by factors. */
    FIDELITY
  }

  private static final double LARGEST_WEIGHT = 1e100;

  private static final Pattern ANGLE_TEXT =
      Pattern.compile("([-+]?) *+([\\d.,]++(?:e[-+]?\\d++)?) *+(deg|°|rad)");

  private static final Pattern LONG_TIME = Pattern.compile("([-+\\d.,e]++) *+(min|h)");

  static final ValueType<Boolean> FLAG =
      new ValueType<>(Layout.FLAG, Measure.NONE, Scale.FIXED, 0, 0, Keywords::parseFlag);

  static final ValueType<Double> TIME =
      number(Measure.TIME, Scale.LOGARITHMIC, Unit.Kind.TIME::parsePositive);
  static final ValueType<Double> TIME_OR_ZERO =
      number(Measure.TIME, Scale.NOT_NEGATIVE, Unit.Kind.TIME::parseNotNegative);

  /** A time on the clock, in seconds. It may be written in minutes and hours too. */
  static final ValueType<Double> SECONDS =
      number(Measure.TIME, Scale.LOGARITHMIC, ValueType::seconds);

  static final ValueType<Double> FREQUENCY =
      number(Measure.FREQUENCY, Scale.LOGARITHMIC, Unit.Kind.FREQUENCY::parsePositive);
  static final ValueType<Double> FREQUENCY_OR_ZERO =
      number(Measure.FREQUENCY, Scale.LOGARITHMIC, Unit.Kind.FREQUENCY::parseNotNegative);
  static final ValueType<Double> SIGNED_FREQUENCY =
      number(Measure.FREQUENCY, Scale.SIGNED, Unit.Kind.FREQUENCY::parse);

  /** In samples per ns. */
  static final ValueType<Double> RATE = number(Measure.RATE, Scale.LOGARITHMIC, ValueType::rate);

  static final ValueType<Double> ANGLE = number(Measure.ANGLE, Scale.SIGNED, ValueType::angle);
  static final ValueType<Double> WEIGHT =
      number(Measure.PLAIN, Scale.NOT_NEGATIVE, ValueType::weight);
  static final ValueType<Double> FIDELITY = number(Measure.PLAIN, Scale.FIDELITY, ValueType::share);

  /** Text that only the rule of its table can read, since it needs the sites or the controls. */
  static ValueType<String> text(Layout layout) {
    return numbers(layout, Measure.NONE, Scale.FIXED);
  }

  static ValueType<String> notation(Layout layout) {
    return numbers(layout, Measure.NOTATION, Scale.FIXED);
  }

  /** Text for the rule of its table that holds numbers. */
  static ValueType<String> numbers(Layout layout, Measure measure, Scale scale) {
    return new ValueType<>(layout, measure, scale, 0, Double.MAX_VALUE, text -> text);
  }

  static <E extends Enum<E>> ValueType<E> oneOf(E[] choices) {
    return text(Layout.TEXT).readBy(text -> Keywords.parse(text, choices));
  }

  static ValueType<Integer> count(int least, int most) {
    return new ValueType<>(
        Layout.NUMBER,
        Measure.COUNT,
        Scale.WHOLE,
        least,
        most,
        text -> (int) Numbers.parseWhole(text, least, most));
  }

  /** From 0 to 1, or as a percentage. */
  static ValueType<Double> shareOfOne(String rule) {
    return new ValueType<>(
        Layout.NUMBER,
        Measure.PLAIN,
        Scale.NOT_NEGATIVE,
        0,
        1,
        text -> {
          double share = share(text);
          if (share < 0 || share > 1) {
            throw new InputException(rule + " " + Spelling.quote(text) + ".");
          }
          return share;
        });
  }

  <U> ValueType<U> readBy(Function<String, U> other) {
    return new ValueType<>(layout, measure, scale, least, most, other);
  }

  ValueType<T> laidOut(Layout other) {
    return new ValueType<>(other, measure, scale, least, most, reader);
  }

  ValueType<T> dragged(Scale other) {
    return new ValueType<>(layout, measure, other, least, most, reader);
  }

  ValueType<List<T>> list() {
    return laidOut(Layout.NUMBER_LIST)
        .readBy(text -> Lists.split(text).stream().map(reader).toList());
  }

  private static ValueType<Double> number(
      Measure measure, Scale scale, Function<String, Double> reader) {
    return numbers(Layout.NUMBER, measure, scale).readBy(reader);
  }

  private static double share(String text) {
    return text.contains("%") ? Unit.Kind.FRACTION.parse(text) : Numbers.parse(text);
  }

  private static double weight(String text) {
    double weight = Numbers.parse(text);
    if (weight < 0 || weight > LARGEST_WEIGHT) {
      throw new InputException(
          "Must be zero or a positive number of a sensible size, but is "
              + Spelling.quote(text)
              + ".");
    }
    return weight;
  }

  private static double angle(String text) {
    Matcher parts = ANGLE_TEXT.matcher(Spelling.fold(text));
    if (!parts.matches()) {
      throw new InputException(
          "Expected an angle in deg or rad, such as \"90 deg\", but found "
              + Spelling.quote(text)
              + ".");
    }
    double number = Numbers.parse(parts.group(1) + parts.group(2));
    if (Math.abs(number) > Limits.PHASE) {
      throw new InputException(Spelling.quote(text) + " is too large.");
    }
    return parts.group(3).equals("rad") ? number : Math.toRadians(number);
  }

  private static double seconds(String text) {
    Matcher parts = LONG_TIME.matcher(Spelling.fold(text));
    if (!parts.matches()) {
      return Unit.S.fromInternal(Unit.Kind.TIME.parsePositive(text));
    }
    TimeUnit unit = parts.group(2).equals("h") ? TimeUnit.HOURS : TimeUnit.MINUTES;
    return seconds(parts.group(1) + " s") * unit.toSeconds(1);
  }

  private static double rate(String text) {
    return Measurement.parse(text)
        .map(Measurement::quantity)
        .filter(rate -> rate.timePower() == Quantity.FREQUENCY && rate.value() > 0)
        .orElseThrow(
            () ->
                new InputException(
                    "Expected a sample rate above zero, such as \"2.4 GS/s\", but found "
                        + Spelling.quote(text)
                        + "."))
        .value();
  }
}
