package org.pulsewright.ui.workspace;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.pulsewright.model.Control;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;

/** Carries a pulse over to an edited problem, as the first guess of a run. */
public final class Transfer {
  private Transfer() {}

  public static boolean isPossible(Problem from, Problem to) {
    return !Collections.disjoint(controlNames(from), controlNames(to));
  }

  /**
   * Controls are matched by name, and new ones are zero. On another grid the shape is stretched and
   * its area kept, so that it still turns a qubit by about the same angle.
   */
  public static Pulse of(Pulse pulse, Problem from, Problem to) {
    List<String> known = controlNames(from);
    TimeGrid grid = to.grid();
    double gain = pulse.grid().duration() / grid.duration();
    double stride = (double) pulse.grid().slices() / grid.slices();
    Pulse carried = Pulse.zero(to);
    for (int control = 0; control < to.controls().size(); control++) {
      int source = known.indexOf(to.controls().get(control).name());
      if (source >= 0) {
        double[] given = pulse.waveform(source);
        double[] waveform = new double[grid.slices()];
        Arrays.setAll(waveform, slice -> gain * interpolate(given, (slice + 0.5) * stride - 0.5));
        carried = carried.withWaveform(control, waveform);
      }
    }
    return carried;
  }

  /** Linear, since repeating or dropping slices at every move of a drag would leave steps. */
  private static double interpolate(double[] values, double position) {
    double at = Math.max(0, Math.min(values.length - 1, position));
    int below = (int) at;
    int above = Math.min(below + 1, values.length - 1);
    return values[below] + (at - below) * (values[above] - values[below]);
  }

  public static List<String> controlNames(Problem problem) {
    return problem.controls().stream().map(Control::name).toList();
  }
}
