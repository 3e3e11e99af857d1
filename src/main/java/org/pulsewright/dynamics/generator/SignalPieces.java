package org.pulsewright.dynamics.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.pulsewright.model.Line;
import org.pulsewright.model.Problem;
import org.pulsewright.model.StepResponse;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.numerics.expression.Quadrature;

/**
 * The stretches of time in each of which a received signal is held as one polynomial: the intervals
 * of a {@link StepGrid}, cut where a line's response jumps. They repeat from slice to slice, so a
 * line acts on them by a convolution. Only the last piece may be cut short.
 *
 * <p>A signal holds, piece by piece, the Legendre coefficients of its best fit. Its means against
 * 1, x and x² are then exact however fast the line is.
 */
final class SignalPieces {
  private static final int MOST_JUMPS = 16;

  /** Edges nearer than this share of an interval are one. */
  private static final double NEAR = 1e-7;

  private final StepGrid grid;
  private final double[] offsets;
  private final double[] edges;
  private final boolean endsShort;

  SignalPieces(Problem problem, StepGrid grid) {
    this.grid = grid;
    double slice = grid.pulse().step();
    double near = NEAR * slice / grid.intervalsPerSlice();
    TreeSet<Double> within = new TreeSet<>();
    for (int k = 0; k <= grid.intervalsPerSlice(); k++) {
      within.add(slice * k / grid.intervalsPerSlice());
    }
    for (double jump : grid.magnus() ? jumps(problem, grid) : List.<Double>of()) {
      if (within.subSet(jump % slice - near, jump % slice + near).isEmpty()) {
        within.add(jump % slice);
      }
    }
    offsets = within.stream().mapToDouble(offset -> offset).toArray();
    double end = grid.start(grid.intervals());
    double[] starts =
        IntStream.iterate(0, piece -> start(piece) < end - near, piece -> piece + 1)
            .mapToDouble(this::start)
            .toArray();
    endsShort = start(starts.length) > end + near;
    edges = Arrays.copyOf(starts, starts.length + 1);
    edges[starts.length] = end;
  }

  private static List<Double> jumps(Problem problem, StepGrid grid) {
    List<Double> jumps = new ArrayList<>();
    for (Line line : problem.lines()) {
      if (line.response() instanceof StepResponse.Analytic response) {
        Quadrature nodes = grid.quadrature(0, grid.intervals(), new double[0]);
        for (boolean imaginary : List.of(false, true)) {
          LineFilter.resolve(nodes, times -> response.at(times, imaginary, shift -> 0));
        }
        jumps.addAll(nodes.jumps());
      }
    }
    return jumps.subList(0, Math.min(MOST_JUMPS, jumps.size()));
  }

  TimeGrid pulse() {
    return grid.pulse();
  }

  /** The coefficients of a piece. Steps that hold a mean need only that. */
  int terms() {
    return grid.magnus() ? 3 : 1;
  }

  static double legendre(int degree, double x) {
    return degree == 0 ? 1 : degree == 1 ? x : 1.5 * x * x - 0.5;
  }

  int perSlice() {
    return offsets.length - 1;
  }

  int count() {
    return edges.length - 1;
  }

  boolean endsShort() {
    return endsShort;
  }

  /** When a piece begins, were the pieces to go on without end in both directions. */
  double start(int piece) {
    return Math.floorDiv(piece, perSlice()) * grid.pulse().step()
        + offsets[Math.floorMod(piece, perSlice())];
  }

  /** The start of each piece, and then the end of the last. */
  double[] edges() {
    return edges;
  }

  int pieceAt(double time) {
    int found = Arrays.binarySearch(edges, time);
    return Math.max(0, Math.min(count() - 1, found < 0 ? -found - 2 : found));
  }

  /** A time's place in a piece, from −1 to 1. */
  double position(int piece, double time) {
    return 2 * (time - edges[piece]) / (edges[piece + 1] - edges[piece]) - 1;
  }
}
