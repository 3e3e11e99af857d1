package org.pulsewright.figures;

import java.util.List;
import org.pulsewright.design.HistoryPoint;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;

/** The plots of runs: their convergence, their pulses, and sweeps of them. */
public final class RunPlots {
  private RunPlots() {}

  /** What convergence is drawn against. */
  public enum Against {
    ITERATIONS,
    TIME
  }

  /** One design of a sweep: its duration in ns and its error. */
  public record SweepPoint(double duration, double error) {}

  /** 1 − objective on a log axis: the estimate as a line and the exact checks as points. */
  public static Plot convergence(List<Named<List<HistoryPoint>>> runs, Against against) {
    throw new UnsupportedOperationException();
  }

  /** The controls in each lane of {@link #pulses}: those of one site, or of one set of sites. */
  public static List<List<Integer>> lanes(Problem problem) {
    throw new UnsupportedOperationException();
  }

  /** A lane per site with its limits. Colours tell controls apart for one pulse, else pulses. */
  public static Plot pulses(Problem problem, List<Named<Pulse>> pulses) {
    throw new UnsupportedOperationException();
  }

  /** Every design as a point, in the order given, and a line through the best of each duration. */
  public static Plot sweep(Problem problem, List<Named<List<SweepPoint>>> groups) {
    throw new UnsupportedOperationException();
  }
}
