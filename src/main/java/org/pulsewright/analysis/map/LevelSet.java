package org.pulsewright.analysis.map;

import java.util.List;

/**
 * The part of a map where the fidelity is at least a level.
 *
 * @param lines its boundary; none for a curve
 * @param area in the product of the axes' units; for a curve, a width
 * @param clipped whether the set runs off the grid, so that the area is only a lower bound
 */
public record LevelSet(double level, List<Polyline> lines, double area, boolean clipped) {
  public static final List<Double> DEFAULT_LEVELS = List.of(0.99, 0.98, 0.95);

  public LevelSet {
    lines = List.copyOf(lines);
  }
}
