package org.pulsewright.ui.runs;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.pulsewright.model.Control;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;

/** Carries a pulse over to an edited problem, as the first guess of a run. */
final class Transfer {
  private Transfer() {}

  static boolean isPossible(Problem from, Problem to) {
    return !Collections.disjoint(controlNames(from), controlNames(to));
  }

  /**
   * Controls are matched by name, and new ones are zero. On another grid the shape is stretched and
   * its area kept, so that it still turns a qubit by about the same angle.
   */
  static Pulse of(Pulse pulse, Problem from, Problem to) {
    List<String> known = controlNames(from);
    TimeGrid grid = to.grid();
    double gain = pulse.grid().duration() / grid.duration();
    double stride = (double) pulse.grid().slices() / grid.slices();
    Pulse carried = Pulse.zero(to);
    for (int control = 0; control < to.controls().size(); control++) {
      int source = known.indexOf(to.controls().get(control).name());
      if (source >= 0) {
        double[] waveform = new double[grid.slices()];
        Arrays.setAll(waveform, slice -> gain * pulse.at(source, (int) ((slice + 0.5) * stride)));
        carried = carried.withWaveform(control, waveform);
      }
    }
    return carried;
  }

  static List<String> controlNames(Problem problem) {
    return problem.controls().stream().map(Control::name).toList();
  }
}
