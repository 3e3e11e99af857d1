package org.pulsewright.analysis.map;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Traces a level set through the cells of a map, taking the fidelity as linear along each edge. */
final class MarchingSquares {
  /** The corners of a cell, anticlockwise, as steps along x and y. */
  private static final int[] CORNER_X = {0, 1, 1, 0};

  private static final int[] CORNER_Y = {0, 0, 1, 1};

  /** A place in units of grid steps. */
  private record Point(double i, double j) {}

  /** The edge from a grid point to its next neighbour along x or y. */
  private record Edge(int i, int j, boolean alongX) {}

  private final double[][] values;
  private final double level;

  /** The boundary, from each crossed edge to the next, with the set on its left. */
  private final Map<Edge, Edge> successors = new LinkedHashMap<>();

  private MarchingSquares(double[][] values, double level) {
    this.values = values;
    this.level = level;
  }

  static LevelSet trace(FidelityMap map, double level) {
    MarchingSquares squares = new MarchingSquares(map.values(), level);
    MapAxis x = map.region().x();
    return map.region().y().map(y -> squares.plane(x, y)).orElseGet(() -> squares.curve(x));
  }

  private LevelSet curve(MapAxis x) {
    double steps = 0;
    for (int i = 0; i + 1 < x.points(); i++) {
      double from = inside(i, 0) ? i : crossing(new Edge(i, 0, true)).i();
      double to = inside(i + 1, 0) ? i + 1 : crossing(new Edge(i, 0, true)).i();
      steps += inside(i, 0) || inside(i + 1, 0) ? to - from : 0;
    }
    boolean clipped = inside(0, 0) || inside(x.points() - 1, 0);
    return new LevelSet(level, List.of(), steps * x.step(), clipped);
  }

  private LevelSet plane(MapAxis x, MapAxis y) {
    int lastI = x.points() - 1;
    int lastJ = y.points() - 1;
    double cells = 0;
    for (int i = 0; i < lastI; i++) {
      for (int j = 0; j < lastJ; j++) {
        cells += cell(i, j);
      }
    }
    boolean clipped =
        IntStream.rangeClosed(0, lastI).anyMatch(i -> inside(i, 0) || inside(i, lastJ))
            || IntStream.rangeClosed(0, lastJ).anyMatch(j -> inside(0, j) || inside(lastI, j));
    List<Polyline> lines =
        lines().stream()
            .map(line -> line.converted(i -> x.min() + i * x.step(), j -> y.min() + j * y.step()))
            .toList();
    return new LevelSet(level, lines, cells * x.step() * y.step(), clipped);
  }

  /** Records the boundary within a cell, and returns the share of the cell that is inside. */
  private double cell(int i, int j) {
    int count = 0;
    double mean = 0;
    for (int corner = 0; corner < 4; corner++) {
      count += inside(i + CORNER_X[corner], j + CORNER_Y[corner]) ? 1 : 0;
      mean += values[i + CORNER_X[corner]][j + CORNER_Y[corner]] / 4;
    }
    if (count == 0 || count == 4) {
      return count / 4.0;
    }
    List<Point> polygon = new ArrayList<>();
    List<Edge> crossed = new ArrayList<>();
    for (int corner = 0; corner < 4; corner++) {
      int fromI = i + CORNER_X[corner];
      int fromJ = j + CORNER_Y[corner];
      int toI = i + CORNER_X[(corner + 1) % 4];
      int toJ = j + CORNER_Y[(corner + 1) % 4];
      if (inside(fromI, fromJ)) {
        polygon.add(new Point(fromI, fromJ));
      }
      if (inside(fromI, fromJ) != inside(toI, toJ)) {
        Edge edge = new Edge(Math.min(fromI, toI), Math.min(fromJ, toJ), fromJ == toJ);
        crossed.add(edge);
        polygon.add(crossing(edge));
      }
    }
    // At a saddle, the mean of the corners decides whether the two inner corners are joined.
    int size = crossed.size();
    boolean parted = size == 4 && mean < level;
    for (int exit = inside(i, j) ? 0 : 1; exit < size; exit += 2) {
      successors.put(crossed.get(exit), crossed.get(Math.floorMod(exit + (parted ? -1 : 1), size)));
    }
    return area(polygon) - (parted ? area(crossed.stream().map(this::crossing).toList()) : 0);
  }

  /** Follows open lines from their beginnings first; what remains are loops. */
  private List<Polyline> lines() {
    Set<Edge> beginnings = new LinkedHashSet<>(successors.keySet());
    successors.values().forEach(beginnings::remove);
    beginnings.addAll(successors.keySet());
    List<Polyline> lines = new ArrayList<>();
    for (Edge beginning : beginnings) {
      List<Point> points = new ArrayList<>();
      for (Edge edge = beginning; edge != null; edge = successors.remove(edge)) {
        points.add(crossing(edge));
      }
      if (points.size() > 1) {
        lines.add(
            new Polyline(
                points.stream().mapToDouble(Point::i).toArray(),
                points.stream().mapToDouble(Point::j).toArray()));
      }
    }
    return lines;
  }

  private boolean inside(int i, int j) {
    return values[i][j] >= level;
  }

  private Point crossing(Edge edge) {
    int i = edge.i();
    int j = edge.j();
    double far = edge.alongX() ? values[i + 1][j] : values[i][j + 1];
    double share = (level - values[i][j]) / (far - values[i][j]);
    return edge.alongX() ? new Point(i + share, j) : new Point(i, j + share);
  }

  /** The shoelace formula. */
  private static double area(List<Point> polygon) {
    double twice = 0;
    for (int k = 0; k < polygon.size(); k++) {
      Point from = polygon.get(k);
      Point to = polygon.get((k + 1) % polygon.size());
      twice += (from.i() - to.i()) * (from.j() + to.j());
    }
    return twice / 2;
  }
}
