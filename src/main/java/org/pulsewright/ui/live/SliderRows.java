package org.pulsewright.ui.live;

import javafx.geometry.Orientation;
import javafx.scene.layout.Pane;

/** Lays sliders out in equal columns, on as few rows as leave each enough room for its name. */
final class SliderRows extends Pane {
  /** A column is at least this share of a slider's preferred width. */
  private static final double NARROWEST = 0.6;

  /** The space between columns, as a share of the same. */
  private static final double GAP = 0.09;

  /** The six sliders of a problem without parameters always share one row. */
  private static final int FEWEST_COLUMNS = 6;

  @Override
  public Orientation getContentBias() {
    return Orientation.HORIZONTAL;
  }

  @Override
  protected double computeMinWidth(double height) {
    return 0;
  }

  @Override
  protected double computePrefWidth(double height) {
    return 0;
  }

  @Override
  protected double computeMinHeight(double width) {
    return computePrefHeight(width);
  }

  @Override
  protected double computePrefHeight(double width) {
    return rows(width < 0 ? getWidth() : width) * rowHeight();
  }

  @Override
  protected void layoutChildren() {
    int count = getChildren().size();
    int columns = (int) Math.ceil((double) count / rows(getWidth()));
    double gap = GAP * preferred();
    double pitch = Math.min(preferred() + gap, (getWidth() + gap) / columns);
    double height = rowHeight();
    for (int k = 0; k < count; k++) {
      int row = k / columns;
      getChildren()
          .get(k)
          .resizeRelocate(
              snapPositionX(k % columns * pitch),
              row * height,
              snapSizeX(Math.max(0, pitch - gap)),
              height);
    }
  }

  private int rows(double width) {
    int fitting = (int) (width / ((NARROWEST + GAP) * preferred()));
    return Math.max(
        1, (int) Math.ceil((double) getChildren().size() / Math.max(FEWEST_COLUMNS, fitting)));
  }

  private double preferred() {
    return getChildren().stream().mapToDouble(node -> node.prefWidth(-1)).max().orElse(1);
  }

  private double rowHeight() {
    return snapSizeY(
        getChildren().stream().mapToDouble(node -> node.prefHeight(-1)).max().orElse(0));
  }
}
