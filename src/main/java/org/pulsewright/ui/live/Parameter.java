package org.pulsewright.ui.live;

import java.util.List;
import java.util.Optional;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.text.Numbers;

/**
 * A number of a problem that a slider moves. Values are magnitudes in the internal units.
 *
 * @param id names the slider, and stays the same while the number moves
 * @param places the keys that are scaled together, such as T1 and T2
 * @param reach a slider spans this factor to either side of where it began
 * @param grain the value is a whole multiple of this; 0 for two or three significant digits
 * @param unlimited from this value on, the key is left out; infinite where it is required
 */
record Parameter(
    String id,
    String label,
    ProblemSpec spec,
    List<Place> places,
    Unit.Kind kind,
    double value,
    double reach,
    double grain,
    double unlimited) {
  /** The value as the slider shows it. */
  String text() {
    double signed = Parameters.read(spec, places.get(0), kind).orElse(value);
    return value >= unlimited ? "none" : kind.format(signed);
  }

  /** The lower end of a slider that begins at this value. */
  double least() {
    return value >= unlimited ? unlimited / (reach * reach) : Math.max(grain, value / reach);
  }

  double most() {
    return Math.min(unlimited, value * reach);
  }

  /** The problem with the number moved to the round value nearest to the one wanted. */
  ProblemSpec movedTo(double wanted) {
    double target = wanted >= unlimited * (1 - 1e-9) ? unlimited : round(wanted);
    ProblemSpec moved = spec;
    for (Place place : places) {
      Optional<Double> own = Parameters.read(spec, place, kind);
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

  private double round(double wanted) {
    if (grain > 0) {
      return Math.max(1, Math.round(wanted / grain)) * grain;
    }
    Unit unit = Unit.suiting(kind, wanted);
    double shown = unit.fromInternal(wanted);
    double leading = shown / Math.pow(10, Math.floor(Math.log10(shown)));
    return unit.toInternal(Numbers.parse(Numbers.rounded(shown, leading < 2 ? 3 : 2)));
  }
}
