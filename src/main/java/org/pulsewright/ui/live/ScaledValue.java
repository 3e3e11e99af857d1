package org.pulsewright.ui.live;

import java.util.List;
import java.util.Optional;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Formulas;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.TimeGrids;
import org.pulsewright.text.Numbers;

/**
 * Keys of a problem that hold numbers, and that one slider scales. Values are magnitudes in the
 * internal units.
 *
 * @param places the keys that are scaled together, such as T1 and T2
 * @param reach a slider spans this factor to either side of where it began
 * @param unlimited from this value on, the key is left out; infinite where it is required
 */
record ScaledValue(
    String id,
    String label,
    Formulas formulas,
    List<Place> places,
    Unit.Kind kind,
    double value,
    double reach,
    double unlimited)
    implements SliderValue {
  @Override
  public String text() {
    double signed = SliderValues.read(formulas.spec(), places.get(0), kind).orElse(value);
    return value >= unlimited
        ? "none"
        : isDuration() ? SliderValues.duration(formulas) : kind.format(signed);
  }

  @Override
  public String help() {
    String fields = String.join(", ", places.stream().map(Place::key).distinct().toList());
    return (places.size() > 1 ? "Scales every " + fields + " together. " : "")
        + "Any other number can be dragged by its label on the left.";
  }

  @Override
  public SliderRange range() {
    double least = value >= unlimited ? unlimited / (reach * reach) : value / reach;
    return new SliderRange(least, Math.min(unlimited, value * reach), 0, false);
  }

  @Override
  public boolean hasScaleOf(SliderValue other) {
    return other instanceof ScaledValue scaled && scaled.unlimited == unlimited;
  }

  @Override
  public ProblemSpec movedTo(double wanted) {
    double target = wanted >= unlimited * (1 - 1e-9) ? unlimited : round(wanted);
    ProblemSpec moved = formulas.spec();
    for (Place place : places) {
      Optional<Double> own = SliderValues.read(formulas.spec(), place, kind);
      double scaled = own.map(number -> number * target / value).orElse(target);
      moved = moved.with(place, target >= unlimited ? "" : write(scaled, target));
    }
    return moved;
  }

  private String write(double number, double target) {
    Unit unit = Unit.suiting(kind, number);
    // T2 is rounded down, so that it stays within 2·T1.
    boolean follows = Math.abs(Math.abs(number) / target - 1) > 1e-9;
    return unit.exact(follows ? Math.signum(number) * floor(Math.abs(number), unit) : number);
  }

  private static double floor(double number, Unit unit) {
    double shown = unit.fromInternal(number) * (1 + 1e-12);
    double last = Math.pow(10, Math.floor(Math.log10(shown)) - 2);
    return unit.toInternal(Math.floor(shown / last) * last);
  }

  private boolean isDuration() {
    return places.get(0).is(Keys.DURATION);
  }

  private double round(double wanted) {
    Unit unit = Unit.suiting(kind, wanted);
    double shown = unit.fromInternal(wanted);
    return unit.toInternal(
        isDuration() && TimeGrids.fixedStep(formulas).isPresent()
            ? Numbers.parse(TimeGrids.nearestDuration(formulas, shown, unit.toInternal(1)))
            : SliderRange.rounded(shown));
  }
}
