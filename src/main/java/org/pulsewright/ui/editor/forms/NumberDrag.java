package org.pulsewright.ui.editor.forms;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Unit;
import org.pulsewright.model.formula.Formula;
import org.pulsewright.model.spec.Formulas;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Lenient;
import org.pulsewright.model.spec.ParameterValues;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.TimeGrids;
import org.pulsewright.model.spec.ValueType.Scale;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/**
 * The text of a field as its number is dragged. Distances are in pixels from where the drag began.
 * The unit stays as it was written, and every number of a list moves together.
 */
public final class NumberDrag {
  /** The distance of one press of an arrow key: 1 for a small count, and about 10 % otherwise. */
  public static final double KEY_STEP = 10;

  private static final double PIXELS_PER_DECADE = 240;

  /** On a linear scale, the distance that changes a value by its own size. */
  private static final double PIXELS_PER_SIZE = 100;

  private static final int DIGITS = 3;
  private static final Pattern NUMBER = Pattern.compile("[-+]?" + Numbers.UNSIGNED);

  private static final Pattern LONE_NUMBER =
      Pattern.compile("[-+]? *+[.,]?+\\d[\\d.,]*+(?:[eE][-+]?\\d++)? *+[\\p{L}%°/ ]*+");

  private final Formulas formulas;
  private final Place place;
  private final NumberRange range;
  private final String start;

  /** From the text of the number to that of the field. */
  private final UnaryOperator<String> written;

  /** The formula that is dragged by way of the parameter at {@link #place}, or the empty text. */
  private final String formula;

  private NumberDrag(
      Formulas formulas,
      Place place,
      NumberRange range,
      String start,
      UnaryOperator<String> written,
      String formula) {
    this.formula = formula;
    this.formulas = formulas;
    this.place = place;
    this.range = range;
    this.start = start;
    this.written = written;
  }

  /**
   * A drag of the number at a place. A formula is never replaced: where it follows from one number
   * among the parameters, the drag moves that, in the direction that raises the formula, and
   * otherwise there is none. But that of the duration gains a factor.
   *
   * @param fallback what the field comes to while it is empty
   */
  public static Optional<NumberDrag> of(Formulas formulas, Place place, String fallback) {
    Optional<DurationFactor> duration =
        place.is(Keys.DURATION) ? DurationFactor.of(formulas) : Optional.empty();
    if (duration.isPresent()) {
      NumberRange factors =
          new NumberRange(Optional.empty(), Scale.LOGARITHMIC, 0, Double.MAX_VALUE);
      return Optional.of(
          new NumberDrag(
              formulas,
              place,
              factors,
              Numbers.exact(duration.get().factor()),
              factor -> duration.get().times(Numbers.parse(factor)),
              ""));
    }
    if (formulas.isFormula(place)) {
      List<Place> numbers =
          formulas.dependencies(place).stream()
              .map(Place::parameter)
              .filter(at -> at.key().equals(Formula.DURATION) || !formulas.isFormula(at))
              .toList();
      boolean notation =
          place.declaration().filter(key -> key.type().scale() == Scale.FIXED).isPresent();
      return numbers.size() != 1 || notation
          ? Optional.empty()
          : of(formulas, numbers.get(0), "")
              .map(
                  drag ->
                      new NumberDrag(
                          formulas,
                          drag.place,
                          drag.range,
                          drag.start,
                          drag.written,
                          formulas.spec().get(place)));
    }
    String text = formulas.spec().get(place);
    NumberRange range = NumberRange.of(formulas, place);
    if (range.scale() == Scale.FIXED) {
      return Optional.empty();
    }
    String written = Spelling.plain(text.isEmpty() ? fallback : text);
    boolean list =
        place.declaration().filter(key -> key.type().layout().holdsNumbers()).isPresent();
    List<String> items = list ? Lenient.items(written) : List.of(written);
    return items.isEmpty() || !items.stream().allMatch(LONE_NUMBER.asMatchPredicate())
        ? Optional.empty()
        : Optional.of(
            new NumberDrag(
                formulas,
                place,
                range,
                list ? written : written.replace(',', '.'),
                number -> number,
                ""));
  }

  /** Where the number that moves is written. */
  public Place place() {
    return place;
  }

  /** The field's text after a drag by so many pixels. */
  public String at(double pixels) {
    return movedBy(formulaFalls() ? -pixels : pixels);
  }

  /**
   * Whether the formula falls as its parameter moves right. A rounded one needs the longer move.
   */
  private boolean formulaFalls() {
    return !formula.isEmpty()
        && DoubleStream.of(KEY_STEP, PIXELS_PER_SIZE / 2)
                .map(pixels -> formulaAt(pixels) - formulaAt(-pixels))
                .filter(rise -> Math.abs(rise) > 0)
                .findFirst()
                .orElse(0)
            < 0;
  }

  /** NaN where the formula has no single value. */
  private double formulaAt(double pixels) {
    ParameterValues moved = new ParameterValues(formulas.spec().with(place, movedBy(pixels)));
    return Lenient.read(() -> moved.evaluate(formula).value()).orElse(Double.NaN);
  }

  private String movedBy(double pixels) {
    if (pixels == 0) {
      return written.apply(start);
    }
    String moved =
        NUMBER
            .matcher(start)
            .replaceAll(
                number ->
                    Lenient.read(() -> moved(Numbers.parse(number.group()), pixels))
                        .orElse(number.group()));
    return written.apply(
        onTheGrid(
            formulas,
            place,
            range,
            Lenient.read(() -> oneStepAtLeast(moved, pixels)).orElse(moved)));
  }

  /**
   * After a T1 or a T2 has moved, moves the other as far as keeps T2 within 2·T1, unless that is a
   * formula.
   *
   * @param before the problem when the drag began
   */
  public static ProblemSpec withCoherenceKept(Formulas before, ProblemSpec moved, Place dragged) {
    ProblemSpec spec = moved;
    for (int index = 0; index < moved.tables(Section.DECOHERENCE).size(); index++) {
      Optional<Place> t1 = before.holder(new Place(Section.DECOHERENCE, index, Keys.T1));
      Optional<Place> t2 = before.holder(new Place(Section.DECOHERENCE, index, Keys.T2));
      if (t1.isPresent() && t2.isPresent() && t1.get().equals(dragged)) {
        spec = bounded(spec, t2.get(), dragged, 2);
      } else if (t1.isPresent() && t2.isPresent() && t2.get().equals(dragged)) {
        spec = bounded(spec, t1.get(), dragged, 0.5);
      }
    }
    return spec;
  }

  /** Keeps a time on the same side of factor · dragged as the dragged time itself is. */
  private static ProblemSpec bounded(ProblemSpec spec, Place other, Place dragged, double factor) {
    return Lenient.read(
            () -> {
              double bound = factor * Unit.Kind.TIME.parsePositive(spec.get(dragged));
              double now = Unit.Kind.TIME.parsePositive(spec.get(other));
              String text =
                  NUMBER
                      .matcher(spec.get(dragged))
                      .replaceFirst(
                          number -> Numbers.exact(factor * Numbers.parse(number.group())));
              return (factor > 1 ? now > bound : now < bound) ? spec.with(other, text) : spec;
            })
        .orElse(spec);
  }

  private String moved(double value, double pixels) {
    double factor = Math.pow(10, pixels / PIXELS_PER_DECADE);
    double whole = start.contains("%") ? 100 : 1;
    return switch (range.scale()) {
      case FIXED -> Numbers.exact(value);
      case LOGARITHMIC ->
          value == 0 && (range.is(Keys.LIMIT) || place.section() == Section.PARAMETERS)
              ? linear(0, Math.max(0, pixels))
              : Numbers.rounded(value * factor, DIGITS);
      case SIGNED -> linear(value, pixels);
      case NOT_NEGATIVE ->
          Numbers.exact(
              Math.max(0, Math.min(whole * range.most(), Numbers.parse(linear(value, pixels)))));
      case WHOLE -> String.valueOf(whole(Math.round(value), pixels, factor));
      case FIDELITY ->
          BigDecimal.valueOf(whole)
              .subtract(
                  new BigDecimal(Numbers.rounded(Math.min(whole, (whole - value) / factor), 2)))
              .stripTrailingZeros()
              .toPlainString();
    };
  }

  /**
   * In steps of a hundredth of the value, rounded to the decimal place that such a step reaches.
   */
  private String linear(double value, double pixels) {
    double size =
        start.contains("deg")
            ? 100
            : value != 0
                ? Math.abs(value)
                : range.is(Keys.POWER_PENALTY)
                    ? 0.01
                    : Numbers.isDecimal(start) && range.key().isEmpty() ? 1 : 10;
    double step = size / PIXELS_PER_SIZE;
    int decimals = (int) -Math.floor(Math.log10(step) + 1e-9);
    return Numbers.exact(Numbers.parse(Numbers.fixed(value + pixels * step, decimals)));
  }

  /** Small counts go by ones and large ones by factors. */
  private long whole(long value, double pixels, double factor) {
    boolean small = range.most() <= Limits.LEVELS;
    double byOnes = pixels / KEY_STEP;
    double byFactor = small || range.is(Keys.SEED) ? 0 : value * (factor - 1);
    long moved =
        value
            + Math.round(
                Math.abs(byFactor) > Math.abs(byOnes)
                        || (pixels < 0 && value > 100 && byFactor != 0)
                    ? byFactor
                    : byOnes);
    return (long) Math.max(range.least(), Math.min(range.most(), (double) moved));
  }

  /** A key press moves a duration of few steps or samples by one. */
  private String oneStepAtLeast(String text, double pixels) {
    if (!range.is(Keys.DURATION) || Math.abs(pixels) < KEY_STEP) {
      return text;
    }
    double from = Unit.Kind.TIME.parsePositive(start);
    double step = TimeGrids.fixedStep(formulas).orElse(0.0);
    double next = from + Math.signum(pixels) * step;
    return Math.abs(Unit.Kind.TIME.parsePositive(text) - from) < step && next > 0
        ? NUMBER.matcher(text).replaceFirst(Numbers.exact(next / unitOf(text)))
        : text;
  }

  /**
   * Moves a duration or a step to the nearest value at which the duration is whole steps or
   * samples.
   */
  public static String onTheGrid(Formulas formulas, Place place, NumberRange range, String text) {
    boolean divides =
        range.is(Keys.STEP)
            && !formulas.dependencies(Place.of(Keys.DURATION)).contains(place.key());
    if (!range.is(Keys.DURATION) && !divides) {
      return text;
    }
    return Lenient.read(
            () -> {
              double unit = unitOf(text);
              double wanted = Unit.Kind.TIME.parsePositive(text) / unit;
              return NUMBER
                  .matcher(text)
                  .replaceFirst(
                      divides
                          ? Numbers.rounded(
                              shortDivisor(
                                  Keys.DURATION.read(formulas.evaluated().get(Keys.DURATION))
                                      / unit,
                                  wanted),
                              14)
                          : TimeGrids.nearestDuration(formulas, wanted, unit));
            })
        .orElse(text);
  }

  /** In ns. */
  private static double unitOf(String time) {
    return Unit.Kind.TIME.parsePositive(NUMBER.matcher(time).replaceFirst("1"));
  }

  /** The divisor of a duration near a step that can be written in a few digits, if there is one. */
  private static double shortDivisor(double duration, double step) {
    double near = Math.max(1, Math.rint(duration / step));
    for (int tried = 0; tried < Math.min(near, 1000); tried++) {
      int away = (tried + 1) / 2;
      double slices = tried % 2 == 0 ? near + away : near - away;
      double divisor = Numbers.parse(Numbers.rounded(duration / slices, DIGITS + 1));
      if (Math.abs(divisor * slices / duration - 1) < 1e-12) {
        return divisor;
      }
    }
    return duration / near;
  }
}
