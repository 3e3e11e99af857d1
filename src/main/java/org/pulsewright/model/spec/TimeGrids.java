package org.pulsewright.model.spec;

import java.util.ArrayList;
import java.util.Optional;
import java.util.Set;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.Unit;
import org.pulsewright.model.formula.Formula;
import org.pulsewright.text.Numbers;

/**
 * Reads and changes the time grid of a problem as written, whatever faults its other tables have.
 */
public final class TimeGrids {
  /** Enough that a duration stays a whole number of steps. */
  private static final int DIGITS = 14;

  private TimeGrids() {}

  public static Optional<TimeGrid> of(ProblemSpec evaluated) {
    return PulseRules.grid(new Fields(evaluated.table(Section.PULSE, 0), 0, new ArrayList<>()));
  }

  /**
   * The problem on another grid. Its step, rate or slices stay as written if they give that grid.
   */
  public static ProblemSpec with(ProblemSpec spec, TimeGrid grid) {
    String duration = Unit.suiting(Unit.Kind.TIME, grid.duration()).exact(grid.duration());
    ProblemSpec changed = new Formulas(spec).withNumber(Place.of(Keys.DURATION), duration);
    boolean fits =
        of(changed.evaluated())
            .filter(
                given ->
                    given.slices() == grid.slices()
                        && Math.abs(given.duration() / grid.duration() - 1) < 1e-9)
            .isPresent();
    return fits
        ? changed
        : new Formulas(changed.with(Keys.STEP, "").with(Keys.RATE, ""))
            .withNumber(Place.of(Keys.SLICES), Integer.toString(grid.slices()));
  }

  /**
   * The sample or the step, in ns, that the duration must be a multiple of. Empty if it is free.
   */
  public static Optional<Double> fixedStep(Formulas formulas) {
    Table pulse = formulas.evaluated().table(Section.PULSE, 0);
    Set<String> used = formulas.dependencies(Place.of(Keys.STEP));
    boolean follows =
        used.contains(Formula.DURATION)
            || used.contains(formulas.spec().get(Keys.DURATION).strip());
    return pulse
        .value(Keys.RATE)
        .map(rate -> 1 / rate)
        .or(() -> pulse.value(Keys.STEP).filter(step -> !follows));
  }

  /**
   * The number to write for the allowed duration that is nearest to one wanted.
   *
   * @param unit of both numbers, in ns
   */
  public static String nearestDuration(Formulas formulas, double wanted, double unit) {
    Optional<Double> step = fixedStep(formulas);
    if (step.isEmpty()) {
      return Numbers.rounded(wanted, DIGITS);
    }
    double slices = Math.max(1, Math.rint(wanted * unit / step.get()));
    // A rate rounds the duration, so a few digits tell the number of samples.
    int digits =
        formulas.spec().get(Keys.RATE).isEmpty()
            ? DIGITS
            : Math.min(DIGITS, 4 + (int) Math.log10(slices));
    return Numbers.rounded(slices * step.get() / unit, digits);
  }
}
