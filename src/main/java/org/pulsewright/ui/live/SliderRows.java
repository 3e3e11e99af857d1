package org.pulsewright.ui.live;

import java.util.Arrays;
import javafx.geometry.Orientation;
import javafx.scene.layout.Pane;

/** Lays sliders out in columns, on as few rows as leave each enough room for its name. */
final class SliderRows extends Pane {
  /** A column is at least this share of a slider's preferred width. */
  private static final double NARROWEST = 0.6;

  /** The space between columns, as a share of the same. */
  private static final double GAP = 0.09;

  /** The seven sliders of a problem without parameters always share one row. */
  private static final int FEWEST_COLUMNS = 7;

  /** The space between rows, as a share of a slider's height. */
  private static final double ROW_GAP = 0.2;

  /** A name that is wider than this share widens its column, by at most twice as much. */
  private static final double USUAL_NAME = 0.15;

  private int room;

  /**
   * Within one problem the rows do not become fewer, or a half-typed number would move the window.
   */
  void keepRoomFor(int sliders, boolean anotherProblem) {
    room = anotherProblem ? sliders : Math.max(room, sliders);
  }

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
    return snapSizeY(
        ((1 + ROW_GAP) * rows(width < 0 ? getWidth() : width) - ROW_GAP) * rowHeight());
  }

  @Override
  protected void layoutChildren() {
    int count = getChildren().size();
    int columns = (int) Math.ceil((double) count / rows(getWidth()));
    double gap = GAP * preferred();
    double usual = USUAL_NAME * preferred();
    double[] extra = new double[columns];
    for (int k = 0; k < count; k++) {
      double name = ((ValueSlider) getChildren().get(k)).nameWidth();
      extra[k % columns] = Math.max(extra[k % columns], Math.min(2 * usual, name - usual));
    }
    double pitch =
        Math.min(preferred() + gap, (getWidth() + gap - Arrays.stream(extra).sum()) / columns);
    double height = rowHeight();
    for (int k = 0; k < count; k++) {
      int row = k / columns;
      int column = k % columns;
      getChildren()
          .get(k)
          .resizeRelocate(
              snapPositionX(column * pitch + Arrays.stream(extra, 0, column).sum()),
              snapPositionY(row * (1 + ROW_GAP) * height),
              snapSizeX(Math.max(0, pitch + extra[column] - gap)),
              height);
    }
  }

  private int rows(double width) {
    int fitting = (int) (width / ((NARROWEST + GAP) * preferred()));
    return Math.max(1, (int) Math.ceil((double) room / Math.max(FEWEST_COLUMNS, fitting)));
  }

  private double preferred() {
    return getChildren().stream().mapToDouble(node -> node.prefWidth(-1)).max().orElse(1);
  }

  private double rowHeight() {
    return snapSizeY(
        getChildren().stream().mapToDouble(node -> node.prefHeight(-1)).max().orElse(0));
  }
}
