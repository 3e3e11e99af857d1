package org.pulsewright.figures.render;

import org.pulsewright.analysis.map.Polyline;

/** A rectangle in pixels, with y pointing down. */
public record Box(double left, double top, double right, double bottom) {
  public static Box around(double x, double y, double width, double height) {
    return new Box(x - width / 2, y - height / 2, x + width / 2, y + height / 2);
  }

  /** The box between two opposite corners. */
  public static Box spanning(double x1, double y1, double x2, double y2) {
    return new Box(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
  }

  public double width() {
    return right - left;
  }

  public double height() {
    return bottom - top;
  }

  public double centreX() {
    return (left + right) / 2;
  }

  public double centreY() {
    return (top + bottom) / 2;
  }

  public boolean holds(Box other) {
    return left <= other.left && other.right <= right && top <= other.top && other.bottom <= bottom;
  }

  public boolean overlaps(Box other) {
    return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
  }

  public Polyline outline() {
    return new Polyline(
        new double[] {left, right, right, left, left},
        new double[] {top, top, bottom, bottom, top});
  }
}
