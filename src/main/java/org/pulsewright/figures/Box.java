package org.pulsewright.figures;

import org.pulsewright.analysis.Polyline;

/** A rectangle in pixels, with y pointing down. */
record Box(double left, double top, double right, double bottom) {
  static Box around(double x, double y, double width, double height) {
    return new Box(x - width / 2, y - height / 2, x + width / 2, y + height / 2);
  }

  /** The box between two opposite corners. */
  static Box spanning(double x1, double y1, double x2, double y2) {
    return new Box(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
  }

  double width() {
    return right - left;
  }

  double height() {
    return bottom - top;
  }

  double centreX() {
    return (left + right) / 2;
  }

  double centreY() {
    return (top + bottom) / 2;
  }

  boolean holds(Box other) {
    return left <= other.left && other.right <= right && top <= other.top && other.bottom <= bottom;
  }

  boolean overlaps(Box other) {
    return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
  }

  Polyline outline() {
    return new Polyline(
        new double[] {left, right, right, left, left},
        new double[] {top, top, bottom, bottom, top});
  }
}
