package org.pulsewright.ui.editor.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Places the sites so that the shape of their couplings shows: a chain as a row, sites that are all
 * coupled as a polygon, and any other graph (a ring, a star, a grid) with distances in the plane as
 * near as may be to those along its edges.
 *
 * @param points one per site, centred on the origin, with neighbours about 1 apart
 */
public record SiteLayout(List<Point> points) {
  private static final int STARTS = 8;
  private static final int SWEEPS = 80;

  /** A position in the plane. */
  public record Point(double x, double y) {}

  /** Only couplings of two sites shape the layout. */
  public static SiteLayout of(int count, List<List<Integer>> couplings) {
    List<List<Integer>> edges = couplings.stream().filter(sites -> sites.size() == 2).toList();
    if (edges.stream().allMatch(edge -> edge.get(1) - edge.get(0) == 1)) {
      return centred(IntStream.range(0, count).mapToObj(site -> new Point(site, 0)).toList());
    }
    if (edges.size() == count * (count - 1) / 2) {
      return centred(polygon(count));
    }
    int[][] hops = hops(count, edges);
    for (int[] fromEnd : hops) {
      // From the end of a chain, no two sites are equally far.
      if (edges.size() == count - 1 && Arrays.stream(fromEnd).distinct().count() == count) {
        return centred(Arrays.stream(fromEnd).mapToObj(place -> new Point(place, 0)).toList());
      }
    }
    SplittableRandom random = new SplittableRandom(1);
    List<Point> best = relaxed(polygon(count), hops);
    for (int start = 1; start < STARTS; start++) {
      List<Point> other =
          relaxed(
              IntStream.range(0, count)
                  .mapToObj(site -> new Point(random.nextDouble(), random.nextDouble()))
                  .toList(),
              hops);
      best = stress(other, hops) < 0.95 * stress(best, hops) ? other : best;
    }
    return flattest(best, edges.get(0));
  }

  public double width() {
    return 2 * points.stream().mapToDouble(Point::x).max().orElse(0);
  }

  public double height() {
    return 2 * points.stream().mapToDouble(Point::y).max().orElse(0);
  }

  public boolean isRow() {
    return height() < 1e-6;
  }

  /** With sides of 1, clockwise from the upper left, and a level side on top. */
  private static List<Point> polygon(int count) {
    double radius = 0.5 / Math.sin(Math.PI / count);
    return IntStream.range(0, count)
        .mapToDouble(site -> Math.PI * (2 * site - 1) / count)
        .mapToObj(angle -> new Point(radius * Math.sin(angle), -radius * Math.cos(angle)))
        .toList();
  }

  /**
   * The edges on the shortest path between two sites; one more than the most where there is none.
   */
  private static int[][] hops(int count, List<List<Integer>> edges) {
    int[][] hops = new int[count][count];
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < count; b++) {
        hops[a][b] =
            a == b ? 0 : edges.contains(List.of(Math.min(a, b), Math.max(a, b))) ? 1 : count;
      }
    }
    for (int via = 0; via < count; via++) {
      for (int[] row : hops) {
        for (int b = 0; b < count; b++) {
          row[b] = Math.min(row[b], row[via] + hops[via][b]);
        }
      }
    }
    int apart =
        1 + Arrays.stream(hops).flatMapToInt(Arrays::stream).filter(n -> n < count).max().orElse(0);
    for (int[] row : hops) {
      Arrays.setAll(row, b -> Math.min(row[b], apart));
    }
    return hops;
  }

  /** Lowers the stress by majorisation, one site at a time. */
  private static List<Point> relaxed(List<Point> start, int[][] hops) {
    List<Point> points = new ArrayList<>(start);
    for (int move = 0; move < SWEEPS * hops.length; move++) {
      int a = move % hops.length;
      Point own = points.get(a);
      double x = 0;
      double y = 0;
      double weights = 0;
      for (int b = 0; b < hops.length; b++) {
        Point other = points.get(b);
        double weight = a == b ? 0 : 1.0 / (hops[a][b] * hops[a][b]);
        double stretch = hops[a][b] / Math.max(1e-9, distance(own, other));
        x += weight * (other.x + stretch * (own.x - other.x));
        y += weight * (other.y + stretch * (own.y - other.y));
        weights += weight;
      }
      points.set(a, new Point(x / weights, y / weights));
    }
    return points;
  }

  /** Σ (distance / hops − 1)² over pairs of sites. */
  private static double stress(List<Point> points, int[][] hops) {
    double sum = 0;
    for (int a = 0; a < hops.length; a++) {
      for (int b = 0; b < a; b++) {
        sum += Math.pow(distance(points.get(a), points.get(b)) / hops[a][b] - 1, 2);
      }
    }
    return sum;
  }

  /** Turned to be as flat as it can, in steps of 15° from where an edge is level. */
  private static SiteLayout flattest(List<Point> points, List<Integer> edge) {
    Point from = points.get(edge.get(0));
    Point to = points.get(edge.get(1));
    double level = Math.atan2(to.y - from.y, to.x - from.x);
    SiteLayout best = turned(points, level);
    for (int degrees = 15; degrees < 180; degrees += 15) {
      SiteLayout other = turned(points, level + Math.toRadians(degrees));
      best = other.height() < 0.97 * best.height() ? other : best;
    }
    return best;
  }

  private static SiteLayout turned(List<Point> points, double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return centred(
        points.stream()
            .map(at -> new Point(cos * at.x + sin * at.y, cos * at.y - sin * at.x))
            .toList());
  }

  private static SiteLayout centred(List<Point> points) {
    var xs = points.stream().mapToDouble(Point::x).summaryStatistics();
    var ys = points.stream().mapToDouble(Point::y).summaryStatistics();
    return new SiteLayout(
        points.stream()
            .map(
                at ->
                    new Point(
                        at.x - (xs.getMin() + xs.getMax()) / 2,
                        at.y - (ys.getMin() + ys.getMax()) / 2))
            .toList());
  }

  private static double distance(Point a, Point b) {
    return Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
  }
}
