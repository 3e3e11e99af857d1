package org.pulsewright.dynamics.generator;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pulsewright.model.Problem;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.numerics.expression.Quadrature;

/**
 * The steps in which a pulse and its settling time are propagated. Each slice is cut into equal
 * intervals, which go on through the settling time; the last may be shorter.
 *
 * <p>A coefficient f(t) is held at its mean ⟨f⟩ in an interval of one step. With {@code magnus}, an
 * interval is two steps of the fourth-order commutator-free Magnus method (Blanes and Moan, 2006):
 * with x running from −1 to 1, f is held at ⟨f⟩ − 2⟨xf⟩ in the first and at ⟨f⟩ + 2⟨xf⟩ in the
 * second.
 */
public record StepGrid(TimeGrid pulse, double settle, int stepsPerSlice, boolean magnus) {
  /** As a share of an interval. */
  private static final double ROUND_OFF = 1e-7;

  public StepGrid(Problem problem, int stepsPerSlice, boolean magnus) {
    this(problem.grid(), problem.settle(), stepsPerSlice, magnus);
  }

  int stepsPerInterval() {
    return magnus ? 2 : 1;
  }

  int intervalsPerSlice() {
    return stepsPerSlice / stepsPerInterval();
  }

  private double settling() {
    return settle / pulse.step() * intervalsPerSlice();
  }

  int intervals() {
    return pulse.slices() * intervalsPerSlice() + (int) Math.ceil(settling() - ROUND_OFF);
  }

  public int steps() {
    return intervals() * stepsPerInterval();
  }

  /** The length of a whole step. */
  public double step() {
    return pulse.duration() / (pulse.slices() * stepsPerSlice);
  }

  /** The length of the last interval, as a share of a whole one. */
  public double lastShare() {
    double share = settling() - Math.ceil(settling() - ROUND_OFF) + 1;
    return share > 1 - ROUND_OFF ? 1 : share;
  }

  /** The length of a step, as a share of a whole one. */
  public double share(int step) {
    return step < steps() - stepsPerInterval() ? 1 : lastShare();
  }

  /** When an interval begins. One past the last gives the end. */
  double start(int interval) {
    return (interval < intervals() ? interval : interval - 1 + lastShare())
        * stepsPerInterval()
        * step();
  }

  /** Nodes on some of the intervals, counted from the first of them. */
  Quadrature quadrature(int from, int to, double[] corners) {
    double[] edges = IntStream.rangeClosed(from, to).mapToDouble(this::start).toArray();
    return new Quadrature(
        Arrays.copyOf(edges, to - from), Arrays.copyOfRange(edges, 1, edges.length), corners);
  }

  /** The weight that a node has in one of its interval's steps. */
  double weight(Quadrature nodes, int node, int step) {
    return nodes.weight(node) * (magnus ? 1 + (4 * step - 2) * nodes.position(node) : 1);
  }

  /** The steps in each cell of a noise's trace, which has so many over {@link Problem#span}. */
  public int stepsPerCell(int cells) {
    return Math.max(1, (int) ((long) pulse.extendedBy(settle).slices() * stepsPerSlice / cells));
  }
}
