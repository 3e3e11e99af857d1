package org.pulsewright.ui.workspace;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.pulsewright.design.constraints.PulseEdits;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;

/** Carries a pulse over to an edited problem, as the first guess of a run. */
public final class Transfer {
  /** A frequency and a plain number are different controls, whatever their names. */
  private record Key(String name, boolean plain) {}

  private Transfer() {}

  public static boolean isPossible(Problem from, Problem to) {
    return !Collections.disjoint(keys(from), keys(to));
  }

  /** Whether each control of one problem can share an axis with that of the other. */
  public static boolean haveSameControls(Problem one, Problem other) {
    return keys(one).equals(keys(other));
  }

  /**
   * Controls are matched by name, and new ones are idle. On another grid the shape is stretched;
   * see {@link PulseEdits#withAreasOf}.
   */
  public static Pulse of(Pulse pulse, Problem from, Problem to) {
    List<Key> known = keys(from);
    List<Key> wanted = keys(to);
    TimeGrid grid = to.grid();
    double stride = (double) pulse.grid().slices() / grid.slices();
    Pulse carried = Pulse.idle(to);
    for (int control = 0; control < wanted.size(); control++) {
      int source = known.indexOf(wanted.get(control));
      if (source >= 0) {
        double[] given = pulse.waveform(source);
        double[] waveform = new double[grid.slices()];
        Arrays.setAll(waveform, slice -> interpolate(given, (slice + 0.5) * stride - 0.5));
        carried = carried.withWaveform(control, waveform);
      }
    }
    return new PulseEdits(to).withAreasOf(pulse.grid().duration(), carried);
  }

  /** Linear, since repeating or dropping slices at every move of a drag would leave steps. */
  private static double interpolate(double[] values, double position) {
    double at = Math.max(0, Math.min(values.length - 1, position));
    int below = (int) at;
    int above = Math.min(below + 1, values.length - 1);
    return values[below] + (at - below) * (values[above] - values[below]);
  }

  private static List<Key> keys(Problem problem) {
    return problem.controls().stream()
        .map(control -> new Key(control.name(), control.isPlain()))
        .toList();
  }
}
