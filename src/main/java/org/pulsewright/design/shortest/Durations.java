package org.pulsewright.design.shortest;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;

/** A problem at shorter durations. It keeps its number of slices if it gives one, else its step. */
public final class Durations {
  private static final MathContext FREE_DIGITS = new MathContext(4);

  /** Enough for any multiple of a step, and few enough to drop round-off. */
  private static final MathContext WRITTEN_DIGITS = new MathContext(13);

  private final ProblemSpec spec;
  private final Problem problem;
  private final boolean keepsSlices;

  public Durations(ProblemSpec spec, Problem problem) {
    this.spec = spec;
    this.problem = problem;
    keepsSlices = !spec.get(Keys.SLICES).isEmpty();
  }

  /** The problem as written, with another duration in ns. */
  public ProblemSpec at(double duration) {
    if (duration == longest()) {
      return spec;
    }
    String written =
        Unit.suiting(Unit.Kind.TIME, longest()).exact(rounded(duration, WRITTEN_DIGITS));
    ProblemSpec changed = spec.with(Keys.DURATION, written);
    return keepsSlices ? changed.with(Keys.STEP, "") : changed;
  }

  double longest() {
    return problem.grid().duration();
  }

  /** Whether errors gather with time, so that a shorter pulse may meet a goal that this misses. */
  boolean longerCanBeWorse() {
    return !problem.jumps().isEmpty() || !problem.errorCouplings().isEmpty();
  }

  /** A duration near the one wanted and strictly between two others, if there is one. */
  Optional<Double> between(double lower, double upper, double wanted) {
    if (keepsSlices) {
      return Optional.of(rounded(wanted, FREE_DIGITS)).filter(time -> lower < time && time < upper);
    }
    double step = problem.grid().step();
    long least = Math.round(lower / step) + 1;
    long most = Math.round(upper / step) - 1;
    long slices = Math.max(least, Math.min(most, Math.round(wanted / step)));
    return least <= most ? Optional.of(rounded(slices * step, WRITTEN_DIGITS)) : Optional.empty();
  }

  /** The same shape on another grid. Each slice takes the mean that it covers. */
  static Pulse stretched(Pulse pulse, TimeGrid grid) {
    int before = pulse.grid().slices();
    int after = grid.slices();
    double[] amplitudes = new double[pulse.controls() * after];
    for (int control = 0; control < pulse.controls(); control++) {
      for (int k = 0; k < after; k++) {
        // In units of 1 / (before · after) of the pulse, all edges are whole numbers.
        long from = (long) k * before;
        long to = from + before;
        for (long old = from / after; old * after < to; old++) {
          long overlap = Math.min(to, (old + 1) * after) - Math.max(from, old * after);
          amplitudes[control * after + k] += pulse.at(control, (int) old) * overlap / before;
        }
      }
    }
    return new Pulse(grid, amplitudes);
  }

  private static double rounded(double value, MathContext digits) {
    return BigDecimal.valueOf(value).round(digits).doubleValue();
  }
}
