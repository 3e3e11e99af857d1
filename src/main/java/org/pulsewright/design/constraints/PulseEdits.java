package org.pulsewright.design.constraints;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.pulsewright.analysis.PulseLimits;
import org.pulsewright.model.Control;
import org.pulsewright.model.DisplayUnits;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Shaping;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.text.InputException;

/**
 * Changes that users make to a pulse by hand. Each keeps the control that it changes within its
 * limits and touches no other; {@link PulseParameterization#playable} then sees to the bandwidth
 * and the slew. A constant control moves as a whole.
 */
public final class PulseEdits {
  private final Problem problem;

  /** The slices of one control from {@code first} to {@code last}, both included. */
  public record Span(int control, int first, int last) {
    /** The slices between two, given in either order. */
    public static Span between(int control, int one, int other) {
      return new Span(control, Math.min(one, other), Math.max(one, other));
    }

    public boolean contains(int slice) {
      return first <= slice && slice <= last;
    }
  }

  public PulseEdits(Problem problem) {
    this.problem = problem;
  }

  /** The slice that holds a time, or the nearer end. */
  public int sliceAt(double time) {
    TimeGrid grid = problem.grid();
    return (int) Math.max(0, Math.min(grid.slices() - 1, Math.floor(time / grid.step())));
  }

  public Span whole(int control) {
    return new Span(control, 0, problem.grid().slices() - 1);
  }

  /** Draws a straight line, so that a quick stroke leaves no slice out. */
  public Pulse draw(Pulse pulse, int control, int from, double fromValue, int to, double toValue) {
    double slope = from == to ? 0 : (toValue - fromValue) / (to - from);
    if (problem.controls().get(control).constant()) {
      return change(pulse, whole(control), k -> toValue);
    }
    return change(pulse, Span.between(control, from, to), k -> toValue + slope * (k - to));
  }

  public Pulse shift(Pulse pulse, Span span, double offset) {
    return change(pulse, span, k -> pulse.at(span.control(), k) + offset);
  }

  /** Multiplies the distance from the idle value. */
  public Pulse scale(Pulse pulse, Span span, double factor) {
    return change(pulse, span, k -> scaled(pulse, span.control(), k, factor));
  }

  /**
   * Gives a pulse that was stretched from another duration its former areas, whatever the limits
   * say. A control that H is not linear in, such as a flux or a phase, has no such area and stays.
   */
  public Pulse withAreasOf(double formerDuration, Pulse stretched) {
    double factor = formerDuration / stretched.grid().duration();
    double[] amplitudes = stretched.toArray();
    int slices = stretched.grid().slices();
    for (int control = 0; control < stretched.controls(); control++) {
      if (factor != 1 && problem.isLinearIn(control)) {
        for (int k = 0; k < slices; k++) {
          amplitudes[control * slices + k] = scaled(stretched, control, k, factor);
        }
      }
    }
    return new Pulse(stretched.grid(), amplitudes);
  }

  private double scaled(Pulse pulse, int control, int slice, double factor) {
    double idle = problem.controls().get(control).idle();
    return idle + factor * (pulse.at(control, slice) - idle);
  }

  /** One pass of the filter ¼, ½, ¼. The ends reflect, so a whole waveform keeps its area. */
  public Pulse smooth(Pulse pulse, Span span) {
    double[] u = pulse.waveform(span.control());
    int last = u.length - 1;
    return change(
        pulse, span, k -> (u[Math.max(0, k - 1)] + 2 * u[k] + u[Math.min(last, k + 1)]) / 4);
  }

  /**
   * Sets slices to a typed value, or as near as a ramp or a pair allows.
   *
   * @throws InputException where the value lies outside the control's range
   */
  public Pulse set(Pulse pulse, Span span, double value) {
    Control control = problem.controls().get(span.control());
    double slack = 1e-12 * control.limit();
    if (!(value >= control.min() - slack && value <= control.max() + slack)) {
      DisplayUnits units = DisplayUnits.of(problem);
      String range =
          control.isUnlimited(control.min()) || control.isUnlimited(control.max())
              ? "be " + (value > control.max() ? "smaller" : "larger")
              : "lie between %s and %s"
                  .formatted(
                      units.format(control, control.min()), units.format(control, control.max()));
      throw new InputException(
          "%s must %s, but is %s.".formatted(control.name(), range, units.format(control, value)));
    }
    return change(pulse, span, k -> value);
  }

  private Pulse change(Pulse pulse, Span span, IntToDoubleFunction wanted) {
    int control = span.control();
    double[] lower = PulseLimits.lower(problem, control);
    double[] upper = PulseLimits.upper(problem, control);
    double[] room = roomInPair(pulse, control);
    double[] waveform = pulse.waveform(control);
    if (problem.controls().get(control).constant()) {
      double least = Arrays.stream(room).min().orElseThrow();
      Arrays.fill(waveform, clamp(wanted.applyAsDouble(span.first()), least, lower[0], upper[0]));
    } else {
      for (int k = span.first(); k <= span.last(); k++) {
        waveform[k] = clamp(wanted.applyAsDouble(k), room[k], lower[k], upper[k]);
      }
    }
    return pulse.withWaveform(control, waveform);
  }

  private static double clamp(double amplitude, double magnitude, double lower, double upper) {
    return Math.max(lower, Math.min(upper, Math.max(-magnitude, Math.min(magnitude, amplitude))));
  }

  /** The largest magnitude that the control's partner leaves it in each slice. */
  private double[] roomInPair(Pulse pulse, int control) {
    double[] room = new double[pulse.grid().slices()];
    Arrays.fill(room, Double.POSITIVE_INFINITY);
    for (Shaping.Pair pair : problem.shaping().pairs()) {
      if (pair.inPhase() == control || pair.quadrature() == control) {
        double[] limits = PulseLimits.upper(problem, pair);
        double[] partner = pulse.waveform(pair.inPhase() + pair.quadrature() - control);
        Arrays.setAll(
            room, k -> Math.sqrt(Math.max(0, limits[k] * limits[k] - partner[k] * partner[k])));
      }
    }
    return room;
  }
}
