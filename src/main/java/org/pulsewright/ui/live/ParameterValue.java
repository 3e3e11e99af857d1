package org.pulsewright.ui.live;

import java.util.Optional;
import java.util.regex.Pattern;
import org.pulsewright.model.formula.Formula;
import org.pulsewright.model.formula.Measurement;
import org.pulsewright.model.formula.Quantity;
import org.pulsewright.model.spec.Formulas;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.TimeGrids;
import org.pulsewright.model.spec.ValueType;
import org.pulsewright.text.Numbers;
import org.pulsewright.ui.caption.FieldNames;
import org.pulsewright.ui.editor.forms.NumberDrag;
import org.pulsewright.ui.editor.forms.NumberRange;

/**
 * A parameter that is a number, or a formula of no other name. Values are in the unit that it is
 * written in.
 */
record ParameterValue(Formulas formulas, String label, Measurement number, NumberRange limits)
    implements SliderValue {
  private static final double REACH = 3;
  private static final double LIFETIME_REACH = 100;
  private static final int DIGITS = 12;
  private static final Pattern PI = Pattern.compile("\\bpi\\b|π");

  /** A formula with pi moves in multiples of pi, and any other as the number that it comes to. */
  static Optional<ParameterValue> of(Formulas formulas, String name) {
    Place place = Place.parameter(name);
    if (!formulas.isFormula(place)) {
      return formulas
          .number(place)
          .map(
              number ->
                  new ParameterValue(formulas, name, number, NumberRange.of(formulas, place)));
    }
    Optional<Quantity> constant =
        formulas.dependencies(place).isEmpty() ? formulas.value(name) : Optional.empty();
    return constant.flatMap(
        value -> {
          Formulas plain = new Formulas(formulas.spec().with(place, value.toString()));
          Optional<Measurement> number =
              value.isPlain() && PI.matcher(formulas.spec().get(place)).find()
                  ? Optional.of(
                      new Measurement(
                          value.value() / Math.PI, "* pi", new Quantity(Math.PI, 0, true)))
                  : plain.number(place);
          return number.map(
              known -> new ParameterValue(formulas, name, known, NumberRange.of(plain, place)));
        });
  }

  @Override
  public String id() {
    return "parameter-" + label;
  }

  @Override
  public String text() {
    return limits.is(Keys.DURATION) && !formulas.spec().get(Keys.RATE).isEmpty()
        ? formulas.value(Formula.DURATION).map(Quantity::toString).orElse("")
        : written(Numbers.rounded(value(), 6)).replace(" us", " µs");
  }

  @Override
  public String help() {
    return FieldNames.describeParameter(formulas, label);
  }

  @Override
  public double value() {
    return number.number();
  }

  /** Counts, angles, fidelities and zero have linear sliders. */
  @Override
  public SliderRange range() {
    double value = value();
    double whole = number.symbol().equals("%") ? 100 : 1;
    if (limits.scale() == ValueType.Scale.WHOLE) {
      double reach = Math.max(3, Math.floor(Math.abs(value) / 2));
      double left = Math.min(value, Math.max(limits.least(), value - reach));
      return SliderRange.linear(
          left, Math.max(left + 1, Math.min(limits.most(), value + reach)), 1);
    }
    if (limits.scale() == ValueType.Scale.FIDELITY && value > 0 && value < whole) {
      double step = Math.pow(10, Math.floor(Math.log10(whole - value) + 1e-9) - 1);
      return SliderRange.linear(
          Math.max(step, whole - REACH * (whole - value)), whole - step, step);
    }
    if (number.unit().angle()) {
      double half = Math.PI / number.unit().value();
      double centre = Math.abs(value) < half ? 0 : value;
      return SliderRange.linear(centre - half, centre + half, half > 100 ? 1 : 0.01);
    }
    if (value == 0) {
      double reach = number.symbol().isEmpty() ? 1 : 10;
      boolean signed = limits.scale() == ValueType.Scale.SIGNED && number.unit().timePower() <= 0;
      return SliderRange.linear(signed ? -reach : 0, reach, reach / 100);
    }
    double reach =
        limits.is(Keys.T1) || limits.is(Keys.T2) || limits.is(Keys.TIME) ? LIFETIME_REACH : REACH;
    double far =
        limits.scale() == ValueType.Scale.NOT_NEGATIVE && value <= whole * limits.most()
            ? Math.min(whole * limits.most(), value * reach)
            : value * reach;
    return new SliderRange(
        value / reach,
        far,
        0,
        !limits.is(Keys.DURATION) || TimeGrids.fixedStep(formulas).isEmpty());
  }

  @Override
  public boolean hasScaleOf(SliderValue other) {
    return other instanceof ParameterValue parameter
        && parameter.number.unit().equals(number.unit())
        && parameter.limits.scale() == limits.scale();
  }

  @Override
  public ProblemSpec movedTo(double wanted) {
    Place place = Place.parameter(label);
    String moved =
        NumberDrag.onTheGrid(formulas, place, limits, written(Numbers.rounded(wanted, DIGITS)));
    return NumberDrag.withCoherenceKept(formulas, formulas.spec().with(place, moved), place);
  }

  private String written(String digits) {
    return (digits + " " + number.symbol()).strip();
  }
}
