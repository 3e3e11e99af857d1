package org.pulsewright.numerics.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/**
 * Three-point Gauss-Legendre nodes on some intervals. Each interval is cut at given corners, and
 * its pieces are then halved until a function is resolved, be it fast, kinked or broken by jumps.
 */
public final class Quadrature {
  /** On [−1, 1]. Gauss's three are followed by Lobatto's four, which also see the ends. */
  private static final double[] NODES = {
    -Math.sqrt(0.6), 0, Math.sqrt(0.6), -1 + 1e-11, -Math.sqrt(0.2), Math.sqrt(0.2), 1 - 1e-11
  };

  /** For a mean. With Lobatto's negative, they add up to the difference of the two rules. */
  private static final double[] WEIGHTS = {
    5.0 / 18, 8.0 / 18, 5.0 / 18, -1.0 / 12, -5.0 / 12, -5.0 / 12, -1.0 / 12
  };

  private static final int GAUSS = 3;

  /** On each piece's part of its interval's mean, relative to the function's peak. */
  private static final double TOLERANCE = 1e-10;

  /** A change by this share of the peak, within this share of an interval, is a jump. */
  private static final double JUMP_HEIGHT = 1e-5;

  private static final double JUMP_WIDTH = 1e-6;
  private static final int MOST_PIECES = 1 << 22;

  private record Piece(int interval, double from, double to) {
    double node(int k) {
      return (from + to + NODES[k] * (to - from)) / 2;
    }
  }

  private final double[] starts;
  private final double[] ends;
  private final List<Piece> pieces = new ArrayList<>();
  private final TreeSet<Double> jumps = new TreeSet<>();

  /**
   * @param corners rising
   */
  public Quadrature(double[] starts, double[] ends, double[] corners) {
    this.starts = starts;
    this.ends = ends;
    for (int i = 0; i < starts.length; i++) {
      double from = starts[i];
      double margin = TOLERANCE * (ends[i] - from);
      int found = Arrays.binarySearch(corners, from + margin);
      for (int k = found < 0 ? -found - 1 : found;
          k < corners.length && corners[k] < ends[i] - margin;
          k++) {
        pieces.add(new Piece(i, from, corners[k]));
        from = corners[k];
      }
      pieces.add(new Piece(i, from, ends[i]));
    }
  }

  /**
   * Halves pieces until the two rules agree on a function, which is given many points at a time.
   *
   * @throws ArithmeticException where that takes millions of pieces
   */
  public Quadrature resolve(UnaryOperator<double[]> function) {
    List<Piece> open = List.copyOf(pieces);
    pieces.clear();
    double peak = 0;
    while (!open.isEmpty()) {
      double[] values = function.apply(points(open, NODES.length));
      for (double value : values) {
        peak = Math.abs(value) > peak ? Math.abs(value) : peak;
      }
      List<Piece> halves = new ArrayList<>();
      for (int p = 0; p < open.size(); p++) {
        Piece piece = open.get(p);
        double gap = 0;
        for (int k = 0; k < NODES.length; k++) {
          gap += WEIGHTS[k] * values[p * NODES.length + k];
        }
        double middle = piece.node(1);
        if (Math.abs(gap) * share(piece) > TOLERANCE * peak
            && piece.from < middle
            && middle < piece.to) {
          halves.add(new Piece(piece.interval, piece.from, middle));
          halves.add(new Piece(piece.interval, middle, piece.to));
          continue;
        }
        pieces.add(piece);
        if (share(piece) < JUMP_WIDTH && Math.abs(gap) > JUMP_HEIGHT * peak) {
          jumps.add(middle);
        }
      }
      if (halves.size() > MOST_PIECES) {
        throw new ArithmeticException("The function changes too fast");
      }
      open = halves;
    }
    return this;
  }

  private double share(Piece piece) {
    return (piece.to - piece.from) / (ends[piece.interval] - starts[piece.interval]);
  }

  private static double[] points(List<Piece> some, int each) {
    double[] points = new double[each * some.size()];
    Arrays.setAll(points, node -> some.get(node / each).node(node % each));
    return points;
  }

  /** The nodes, in no particular order. */
  public double[] points() {
    return points(pieces, GAUSS);
  }

  public int interval(int node) {
    return pieces.get(node / GAUSS).interval;
  }

  /** A node's weight in the mean over its interval. */
  public double weight(int node) {
    return WEIGHTS[node % GAUSS] * share(pieces.get(node / GAUSS));
  }

  /** A node's place in its interval, from −1 to 1. */
  public double position(int node) {
    Piece piece = pieces.get(node / GAUSS);
    double start = starts[piece.interval];
    return 2 * (piece.node(node % GAUSS) - start) / (ends[piece.interval] - start) - 1;
  }

  /** Where the functions that were resolved jump within an interval, rising. */
  public List<Double> jumps() {
    return List.copyOf(jumps);
  }
}
