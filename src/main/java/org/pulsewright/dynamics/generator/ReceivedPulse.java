package org.pulsewright.dynamics.generator;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pulsewright.model.Input;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.numerics.expression.Expression;

/**
 * What the system receives of a pulse with every error at zero, through the settling time.
 *
 * @param times in ns: the centres of short, equal intervals
 * @param signals the mean in each interval, by control; only of those that have a line
 */
@SuppressWarnings("ArrayRecordComponent")
public record ReceivedPulse(double[] times, Map<Integer, double[]> signals) {
  /** About so many intervals, and at least one to a slice. */
  private static final int INTERVALS = 2000;

  /** The pulse may have other slices than the problem. */
  public static ReceivedPulse of(Problem problem, Pulse pulse) {
    if (problem.lines().isEmpty()) {
      return new ReceivedPulse(new double[0], Map.of());
    }
    Problem played = problem.withGrid(pulse.grid());
    int perSlice = Math.max(1, INTERVALS / played.span().slices());
    SignalPieces pieces = new SignalPieces(played, new StepGrid(played, perSlice, false));
    Set<Expression.Variable> wanted =
        IntStream.range(0, pulse.controls())
            .filter(control -> problem.lineOf(control).isPresent())
            .mapToObj(Input.Signal::new)
            .collect(Collectors.toSet());
    Map<Integer, double[]> signals = new HashMap<>();
    new ReceivedSignals(played, pieces, wanted, new double[0])
        .apply(pulse.toArray())
        .forEach((signal, means) -> signals.put(((Input.Signal) signal).control(), means));
    double[] edges = pieces.edges();
    return new ReceivedPulse(
        IntStream.range(0, pieces.count())
            .mapToDouble(k -> (edges[k] + edges[k + 1]) / 2)
            .toArray(),
        signals);
  }
}
